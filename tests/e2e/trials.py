"""Trials that the tests run a part of, and "make sweep" runs in full."""
import random
import time

from harness import BOARD, MODULES, OFF, QG, SIZES, faults, wait_for

NAMED = {"meter": "meter", "supply": "supply", "voltmeter": "voltmeter", "analyzer": "analyzer",
         "usb": "USB bridge", "lid": "lid"}
BENCH_FAULTS = """meter-close meter-hang meter-overload meter-split meter-empty
    supply-close supply-hang supply-split supply-empty supply-reset supply-deaf supply-drop
    voltmeter-close analyzer-close analyzer-hang analyzer-odd usb-unplug usb-silent lid-open""".split()

# What each bench tests, and a fault that only a right reading finds.
BENCHES = {"virtual": (QG, "idd-sleep=0.000006"), "virtual-lab": (QG, "idd-sleep=0.000006"),
           "virtual-desk": (BOARD, "open-column=9")}


def faults_of(bench):
    """Only the reference bench has a voltmeter, a lid switch, and an analyzer whose packets can have an odd length."""
    absent = () if bench == "virtual" else ("voltmeter", "lid", "analyzer-odd")
    return [name for name in BENCH_FAULTS if not name.startswith(absent)]


def bench_fault_trial(station, name, request, bad, bench="virtual", variant=None):
    """Returns whether the fault fired, and how long the command took. A variant is a changed copy of the bench."""
    words = ["--supply", "pump"] if name.startswith("voltmeter") else []
    module, fault = BENCHES[bench]
    words += [*(variant or ["--bench", bench]), "--bench-fault", f"{name}@{request}", *faults(*[fault] * bad)]
    began = time.monotonic()
    result = station.test(*words, module=module)
    seconds = time.monotonic() - began
    verdict, where = result.json["verdict"], (name, request, bad, result.err)
    assert (result.code, verdict) in [(1, "fail") if bad else (0, "pass"), (3, "error"), (3, "aborted")], where
    assert result.log["rails"] == OFF and station.processes() == [], where
    assert result.code != 3 or (result.log["bench_fault_fired"] and NAMED[name.split("-")[0]] in result.err), where
    assert result.log["violations"] == [], (where, result.log)
    return result.log["bench_fault_fired"], seconds


def signal_trial(station, lot, number, delay, size=12):
    """Signals a lot at some moment, checks what is left, and resumes it to the end."""
    words = ["inspect", "--lot", lot, "--module", QG, "--lot-size", size, *station.quick(), *faults("3:icc=0.02")]
    child = station.start(*station.bench_words(words))
    wait_for(lambda: len(station.processes()) > 1 or child.poll() is not None, "the bench to start")
    time.sleep(delay)
    child.send_signal(number)
    stopped = station.finish(child)
    wait_for(lambda: not station.processes(), "every process to end")
    if station.log_path.exists():
        assert (station.log()["rails"], station.log()["violations"]) == (OFF, [])
    before = station.records("lots", lot, "--json").json.get("units", [])
    assert ("fail: Excess" in stopped.err) <= any(unit["verdict"] == "fail" for unit in before)
    units = station.bench(*words).json["units"]
    assert units[:len(before)] == before
    assert [(unit["position"], unit["verdict"]) for unit in units if unit["verdict"] != "aborted"] == [
        (position, "fail" if position == 3 else "pass") for position in range(1, size + 1)]
    return stopped, before


def line_scan_trial(station, module, seed, opens, good, *words):
    """Returns the seeded lines that were not named exactly, and the good units that failed."""
    width, height = SIZES[module]
    lines = [("row", y) for y in range(height)] + [("column", x) for x in range(width)]
    seeded = random.Random(seed).sample(lines, min(opens, len(lines)))
    lot = station.bench("line", "--lot", f"{module}-{seed}", "--module", module, "--seed", seed,
                        "--count", len(seeded) + good, *words,
                        *faults(*(f"{i}:open-{axis}={line}" for i, (axis, line) in enumerate(seeded, 1)))).json
    found = [[(d["code"], *((axis, d[axis]) for axis in ("row", "column") if axis in d)) for d in unit["defects"]]
             for unit in lot["units"]]
    assert lot["tested"] == len(found) == len(seeded) + good
    return ([(module, seed, line, seen) for line, seen in zip(seeded, found) if seen != [("missing-line", line)]],
            [(module, seed, seen) for seen in found[len(seeded):] if seen], lot["units"])


def trait_trial(station, seed, opens=10, good=10):
    """The line scan on a module, a sag and an open share that the seed picks, half of them at the worst."""
    draw = random.Random(seed)
    sag, share = (draw.choice([most, draw.uniform(0, most)]) for most in (0.3, 0.6))
    sequence = station.sequence("[step power-up]", "[step line-scan]", "[step shorts]", "[step contrast]")
    traits = ["--trait", f"sag={sag:.4f}", "--trait", f"open-share={share:.4f}"]
    return line_scan_trial(station, MODULES[seed % len(MODULES)], seed, opens, good, *traits, *sequence)
