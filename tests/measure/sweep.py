"""The long trials, of which "make test" runs a seeded part. ONLY=lines or ONLY="faults usb-unplug" picks."""
import os
import random
import signal
import sys
from collections import Counter
from pathlib import Path

from harness import LT, MODULES, QG
from histories import History
from measuring import TINY, in_parallel, main, scratch, sized, table
from monkey import monkey_trial
from one_person import OnePerson
from optics import KINDS, optical_trial
from postgres import Postgres
from trials import BENCH_FAULTS, BENCHES, bench_fault_trial, faults_of, line_scan_trial, signal_trial, trait_trial

# A device that falls silent costs its whole deadline, asleep, so many of these can run at once.
SILENCES = ("meter-hang", "supply-hang", "analyzer-hang", "usb-silent")


def lines():
    """Every row and column of every module open in turn, and good units"""
    cases = [(module, 1, 999, 200) for module in MODULES]
    cases += [(module, 2, 999, 100, "--supply", "pump") for module in (LT, QG)]
    cases = sized(cases, [(QG, 1, 1, 1), (LT, 2, 1, 1, "--supply", "pump")])
    results = in_parallel(line_scan_trial, cases)
    rows = []
    for case, (missed, failed, units) in zip(cases, results):
        scans = [step for unit in units[-case[3]:] for step in unit["steps"] if step["name"] == "line-scan"]
        patterns = sorted(scan["patterns"] for scan in scans)
        readings = round(sum(scan["readings"] for scan in scans) / len(scans))
        rows.append([case[0], "pump" if case[4:] else "external", len(units) - case[3], len(missed),
                     case[3], len(failed), patterns[len(patterns) // 2], patterns[-1], readings])
    table(["Module", "Supply", "Opens", "Not named", "Good", "Failed", "Patterns", "At most", "Readings"], *rows)
    assert not any(missed for missed, _, _ in results), [missed for missed, _, _ in results]
    assert sum(row[5] for row in rows) <= sum(row[4] for row in rows) / 1000


def traits():
    """Sag from 0 to 0.3 and open shares from 0 to 0.6: 1,000 units with an open line, and 1,000 good ones"""
    results = in_parallel(trait_trial, sized([(seed,) for seed in range(100)], [(0, 1, 1)]))
    missed, failed = ([each for result in results for each in result[side]] for side in (0, 1))
    table(["Not named", len(missed)], ["Good units failed", len(failed)])
    assert not missed and len(failed) <= 1, (missed, failed)


def optical():
    """The camera on five modules. Each seed has one unit with each defect, and 25 good ones. SEEDS=n takes fewer"""
    seeds = range(int(os.environ.get("SEEDS", sized(40, 1))))
    kinds, good = sized((KINDS, 25), (KINDS[:1], 1))
    results = in_parallel(optical_trial, [(seed, kinds, good) for seed in seeds])
    missed, failed = ([each for result in results for each in result[side]] for side in (0, 1))
    table(["Defects", len(kinds) * len(seeds)], ["Not named exactly", len(missed)],
          ["Good units", good * len(seeds)], ["Failed", len(failed)])
    assert not missed and len(failed) <= 1, (missed, failed)


def faults():
    """Each bench fault from each request on, with a good unit and a bad one. STEP=n takes every n-th request"""
    def trial(station, name, request, bench):
        runs = [bench_fault_trial(station, name, request, bad, bench) for bad in (False, True)]
        assert station.test(*station.quick(), "--bench", bench, module=BENCHES[bench][0]).code == 0, "the next run"
        return request, sum(fired for fired, _ in runs), max(seconds for _, seconds in runs)

    step = int(os.environ.get("STEP", sized(1, 1000)))
    batch = sized(8, 1)
    print("  Bench, fault, last request, runs in which it fired, longest seconds")
    for bench in [bench for bench in BENCHES if bench in sys.argv] or BENCHES:
        for name in [name for name in BENCH_FAULTS if name in sys.argv] or sized(faults_of(bench), ["supply-close"]):
            sleeps = name in SILENCES or bench == "virtual-desk"
            stride = 1 if name.startswith(("analyzer", "voltmeter")) else step
            results = []
            while not results or any(fired for _, fired, _ in results[-batch:]):
                cases = [(name, (len(results) + i) * stride + 1, bench) for i in range(2 * batch if sleeps else batch)]
                results += in_parallel(trial, cases, len(cases) if sleeps else os.cpu_count() + 1)
            last_request = max((request for request, fired, _ in results if fired), default=0)
            runs_fired, longest = sum(result[1] for result in results), max(result[2] for result in results)
            print(f"  {bench:14}{name:16}{last_request:5}{runs_fired:6}{longest:6.1f}", flush=True)
            assert TINY or longest < (10 if bench == "virtual" else 30)


def kills():
    """Signals at random moments of a lot, which is then resumed"""
    def trial(station, number, seed):
        stopped, before = signal_trial(station, "L", number, random.Random(seed).uniform(0, 0.25), size=20)
        assert station.records("verify").code == 0
        return stopped.code != 1, bool(before)

    rows = []
    for number, count in ((signal.SIGKILL, 200), (signal.SIGINT, 30), (signal.SIGTERM, 30), (signal.SIGHUP, 30)):
        count = sized(count, 1)
        results = in_parallel(trial, [(number, 1000 * number + seed) for seed in range(count)])
        rows.append([number.name, count, *map(sum, zip(*results))])
    table(["Signal", "Runs", "Cut short", "With units stored"], *rows)


def soak():
    """Memory and descriptors of the station and its workers over 1,000 units"""
    def usage(station):
        ours = [Path(f"/proc/{pid}") for pid in station.processes()
                if "bench" not in Path(f"/proc/{pid}/comm").read_text()]
        status = [line for each in ours for line in (each / "status").read_text().splitlines()]
        return [sum(int(line.split()[1]) for line in status if line.startswith("VmRSS")),
                sum(len(os.listdir(each / "fd")) for each in ours)]

    with scratch() as station:
        child = station.start(*station.bench_words(["line", "--lot", "L", "--module", QG, "--handler"]))
        rows = []
        marks = sized((50, 250, 500, 1000), (2, 3))
        for unit in range(1, marks[-1] + 1):
            print('{"command": "start"}', file=child.stdin, flush=True)
            next(line for line in child.stdout if '"result"' in line)
            if unit in marks:
                rows.append([unit, *usage(station)])
        station.finish(child)
    table(["Units", "Resident KiB", "Descriptors"], *rows)
    assert TINY or (rows[-1][2] == rows[0][2] and rows[-1][1] < 1.02 * rows[0][1])


def play_histories(play):
    """HISTORIES=n plays fewer than 10,000, and FIRST=n starts from that seed."""
    def trial(station, seed):
        try:
            return play(station, seed)
        except AssertionError as failure:
            print(f"  Seed {seed} failed: {failure}", flush=True)
            return Counter(failed=1)

    first, count = int(os.environ.get("FIRST", 0)), int(os.environ.get("HISTORIES", sized(10_000, 2)))
    seen = sum(in_parallel(trial, [(seed,) for seed in range(first, first + count)], os.cpu_count() + 1), Counter())
    table(["histories", count], *sorted(seen.items()))
    assert not seen["failed"]


def histories():
    """Random histories of lots, against a separate model of the rules"""
    play_histories(lambda station, seed: History(station, seed).play())


def gate():
    """Random histories in which one person tries everything, at one station or two"""
    with Postgres() as server:
        server.sql("ALTER SYSTEM SET fsync = off")
        server.sql("SELECT pg_reload_conf()")
        play_histories(lambda station, seed: OnePerson(station.folder, station.program, seed, server,
                                                       f"history_{seed}").play())


def mistakes():
    """Doubled, held and mistimed keys and clicks in the window, on bad units. SEEDS=n takes fewer"""
    seeds = range(int(os.environ.get("SEEDS", sized(40, 1))))
    seen = sum(in_parallel(monkey_trial, [(seed, sized(12, 1)) for seed in seeds]), Counter())
    table(*sorted(seen.items()))


main(lines, traits, optical, kills, soak, histories, gate, mistakes, faults, other_words=[*BENCHES, *BENCH_FAULTS])
