"""The desk and lab benches, benches with parts left out, and those that cannot work."""
import random
import re

import pytest

from harness import BOARD, BUILD, DD, HP, LT, MODULES, OFF, QG, ROOT, faults
from test_units import LIMITS
from trials import bench_fault_trial, faults_of, trait_trial

LAB, DESK = ["--bench", "virtual-lab"], ["--bench", "virtual-desk"]


def assert_passes_cleanly(result):
    assert (result.code, result.log["violations"], result.log["rails"]) == (0, [], OFF), result.err


@pytest.mark.parametrize("module,supply", [(module, "external") for module in MODULES] + [(LT, "pump")])
def test_each_module_passes_on_the_lab_bench(station, module, supply):
    result = station.test(*LAB, "--supply", supply, module=module)
    assert_passes_cleanly(result)
    assert "violated" not in {timing["outcome"] for timing in result.json["timings"]} != set()


@pytest.mark.parametrize("module", MODULES)
def test_the_lab_bench_parts_98_from_102_percent_of_each_limit(station, module):
    cases = [(name, share * limit) for name, limit in LIMITS[module].items() if name != "ibat"
             for share in (0.98, 1.02)]
    seeded = faults(*(f"{number}:{name}={amps}" for number, (name, amps) in enumerate(cases, 1)))
    result = station.bench("line", "--lot", "L", "--module", module, "--count", len(cases), *LAB, *seeded)
    assert [unit["verdict"] for unit in result.json["units"]] == ["pass", "fail"] * (len(cases) // 2)
    assert result.log["violations"] == []


@pytest.mark.parametrize("bus", ["spi4", "i2c"])
def test_the_desk_bench_records_a_boards_currents(station, bus):
    result = station.test(*DESK, "--bus", bus, *faults("iin=0.025", "iin-sleep=0.000012"), module=BOARD)
    assert_passes_cleanly(result)
    assert [(m["name"], m["value"], m["result"]) for m in result.json["measurements"]] == [
        ("iin", pytest.approx(0.025, rel=0.01), "recorded"), ("iin-sleep", pytest.approx(12e-6, rel=0.01), "recorded")]


@pytest.mark.parametrize("axis", ["row", "column"])
def test_the_desk_bench_names_an_open_line(station, axis):
    result = station.test(*DESK, "--sequence", "electrical", *faults(f"open-{axis}=41"), module=BOARD)
    assert [(defect["code"], defect[axis]) for defect in result.json["defects"]] == [("missing-line", 41)]


def test_a_person_is_asked_to_turn_the_dial(station):
    sequence = station.sequence("[step power-up]", "[step sleep]\nkind = current\nmeasure = icc-sleep", "[step light]")
    result = station.test(*DESK, *sequence, "--operator", "terminal", module=BOARD, typed="\ny\ny\ny\n")
    assert_passes_cleanly(result)
    assert re.findall(r"on VIN to (\S+),", result.err) == ["mA", "µA", "mA"]


@pytest.mark.parametrize("bench,module", [(LAB, QG), (DESK, BOARD)])
def test_an_empty_socket_is_no_verdict(station, bench, module):
    result = station.test(*bench, *faults("absent"), module=module)
    assert (result.code, result.json["defects"], result.log["rails"]) == (3, [], OFF)


@pytest.mark.parametrize("bench,module,quirk", [
    ("reference", QG, ""), ("reference", QG, "limit-is-high = yes"), ("lab", QG, ""), ("desk", BOARD, "")])
def test_a_short_is_switched_off_whichever_way_the_supplys_limit_errs(station, bench, module, quirk):
    result = station.test(*station.quirky(quirk, like=bench), *faults("vcc-short"), module=module)
    assert (result.codes, result.log["violations"], result.log["rails"]) == ({"short-circuit"}, [], OFF)


def test_a_blown_fuse_fails_no_unit_on_a_bench_without_a_test_load(station):
    result = station.test(*station.quirky("meter-gain = 0 %", like="lab"))
    assert (result.code, result.json["defects"]) == (3, []) and "fuse" in result.err


@pytest.mark.parametrize("bench,name", [("virtual-lab", name) for name in faults_of("virtual-lab")] + [
    ("virtual-desk", name) for name in ("meter-close", "meter-hang", "supply-close", "supply-deaf", "usb-unplug")])
def test_a_bench_fault_gives_no_wrong_verdict(station, bench, name):
    draw = random.Random(name)
    request = draw.randint(*{"analyzer": (1, 3), "supply": (8, 14)}.get(name.split("-")[0], (15, 60)))
    fired, _ = bench_fault_trial(station, name, request, draw.random() < 0.5, bench)
    assert fired


def test_a_packet_of_odd_length_gives_no_wrong_verdict_on_a_lab_bench_with_a_network_analyzer(station):
    text = (BUILD / "share/oledqc/benches/lab.ini").read_text().partition("[analyzer]")[0]
    (station.folder / "own-lab.ini").write_text(
        text + "[analyzer]\ndriver = beaglelogic\nconn = tcp/analyzer.invalid/5555\nrate = 100 MHz\n"
        "window = 10 ms\nd0 = P8_45\nd1 = P8_46\ncs = P8_43\ndc = P8_44\n")
    fired, _ = bench_fault_trial(station, "analyzer-odd", 1, False, "virtual-lab", ["--bench", "virtual:own-lab.ini"])
    assert fired


def test_a_handler_is_told_that_a_lost_supply_has_left_the_socket_live(station):
    words = ["line", "--lot", "L", "--module", QG, "--handler", *LAB, "--bench-fault", "supply-close@28"]
    result = station.run(*station.bench_words(words), typed='{"command": "start"}\n')
    assert "still live" in result.out + result.err and '"verdict": "pass"' not in result.out
    assert station.log()["violations"] == []


def without(station, *keys):
    text = (BUILD / "share/oledqc/benches/reference.ini").read_text()
    for key in keys:
        text, found = re.subn(rf"(?m)^{key} = (B[CD]\d|\d kohm)\n", "", text)
        assert found
    path = station.folder / "fewer.ini"
    path.write_text(text.replace("[signals]", "[signals]\nshifted = yes"))
    return ["--bench", f"virtual:{path}"]


@pytest.mark.parametrize("parts", ["heartbeat lid", "bleeder", "shifters", "vcc", "vdd vcc vbat test-load"])
def test_a_bench_works_without(station, parts):
    assert_passes_cleanly(station.test(*without(station, *parts.split()), module=DD))


def test_each_rail_may_have_a_supply_of_its_own(station):
    second = "[supply vcc]\ndriver = korad-kaxxxxp\nconn = /dev/ttyACM0\nvcc = 1\nlimit-error = 10 mA\n"
    path = station.edited("benches/lab", "vcc = 2\n", "", second)
    assert_passes_cleanly(station.test("--bench", f"virtual:{path}", *station.quick()))


@pytest.mark.parametrize("bench,old,new,module,words", [
    ("lab", "vcc = 2", "vcc = 1", QG, "a channel of its own"),
    ("lab", "vcc = 2", "vcc = 4", QG, 'no output "4"'),
    ("lab", "E36312A", "korad-kaxxxxp", QG, "has one output"),
    ("reference", "scpi-pps", "korad-kaxxxxp", QG, "has one output"),
    ("lab", "shifted = yes", "", QG, "level shifter"),
    ("lab", "offset = 40 nA", "offset = 2 uA", QG, "finer meter"),
    ("lab", "driver = 34465A", "driver = scpi-dmm\nintegration = 200 ms", QG, "clamp = yes"),
    ("lab", "rails = vdd", "rails = vdd, vcc", QG, "would join them"),
    ("lab", "meter-vcc.invalid", "meter-vdd.invalid", QG, "this connection too"),
    ("lab", "limit-error = 10 mA", "", QG, "from its manual"),
    ("lab", "", "", BOARD, "needs VIN"), ("desk", "", "", QG, "needs VDD"),
    ("reference", "lamp-fail = BD2\nshifters = BD3", "shifters = BD2", QG, "BD0, BD2 and BD4")])
def test_a_bench_that_cannot_work_is_refused_before_anything_is_powered(station, bench, old, new, module, words):
    result = station.test(*station.quirky("", old, new, like=bench), module=module)
    assert result.code == 2 and words in result.err, result.err
    assert not result.log or (result.log["module_bytes"], result.log["violations"]) == (0, [])


def test_an_enable_on_a_pin_that_idles_low_is_refused(station):
    path = station.edited("benches/reference", "lid = BC0\n")
    path.write_text(path.read_text().replace("bleeder = BD1", "bleeder = BC0"))
    result = station.test("--bench", f"virtual:{path}")
    assert result.code == 2 and "BC0 idles low" in result.err


def test_the_released_reference_bench_still_passes_its_selftest_and_a_unit(station):
    station.db.write_bytes((ROOT / "tests/releases/1.0.0/records.db").read_bytes())
    (text,), = station.sql("SELECT text FROM documents WHERE kind = 'bench' AND name = 'reference'")
    (station.folder / "old.ini").write_text(text)
    assert station.bench("selftest", "--bench", "virtual:old.ini").code == 0
    assert_passes_cleanly(station.test("--bench", "virtual:old.ini", "--bus", "8080"))


def test_with_a_leaky_socket_an_empty_one_is_still_no_unit(station):
    result = station.test(*station.quirky("socket-leak = 300 nA"), *faults("absent"))
    assert (result.code, result.json["defects"]) == (3, [])


@pytest.mark.parametrize("leak", ["300 nA", "50 uA"])
def test_an_open_vdd_pin_is_given_no_panel_voltage(station, leak):
    result = station.test(*station.quirky(f"socket-leak = {leak}"), *faults("open-pin=VDD"))
    assert (result.codes, result.log["violations"]) == ({"no-display"}, []) and "VDD" in result.out


def test_an_open_panel_pin_passes_no_sleep_limit_on_the_adapters_current(station):
    sequence = station.sequence("[step power-up]", "[step sleep]\nkind = current\nmeasure = icc-sleep")
    assert station.test(*sequence, *faults("open-pin=VCC")).codes == {"no-display"}


def test_the_selftest_notices_a_unit_that_sleeps_on_less_than_a_socket_may_leak(plain):
    script = f"echo y | {plain.program} selftest --bench ours.ini --json"
    result = plain.within_virtual("reference", script, *faults("idd-sleep=1e-7"))
    assert [check["name"] for check in result.json["checks"] if not check["passed"]] == ["empty"]


def test_a_sleep_reading_allows_for_the_adapters_baseline(station):
    leaky = station.quirky("socket-leak = 300 nA")
    sleeper = [*leaky, *faults("icc-sleep=0.000002")]
    before = station.test(*sleeper, module=DD).value("icc-sleep")
    assert station.bench("selftest", "--module", DD, *leaky).code == 0
    after = station.test(*sleeper, module=DD).value("icc-sleep")
    assert before["value"] > 2.25e-6 and after["value"] == pytest.approx(2e-6, rel=0.01)
    assert 0.3e-6 < after["uncertainty"] < 0.45e-6 and station.records("verify").code == 0


def test_another_adapters_absorption_is_not_taken_off(station):
    assert station.bench("selftest", "--module", DD).code == 0
    assert station.test(*faults("icc-sleep=0.0000102"), module=HP).codes == {"over-current"}


def test_without_a_baseline_the_uncertainty_covers_the_absorption(station):
    measured = station.test(*faults("icc-sleep=0.000002"), module=DD).value("icc-sleep")
    assert 0 < measured["value"] - 2e-6 < measured["uncertainty"]


@pytest.mark.parametrize("seed", range(5))
def test_open_lines_are_named_on_a_panel_that_sags(station, seed):
    assert trait_trial(station, seed, opens=5, good=2)[:2] == ([], [])


def test_a_sagging_panel_takes_no_longer(station):
    linear, sagging = (station.test("--trait", f"sag={sag}").json["seconds"] for sag in (0, 0.3))
    assert sagging < 1.1 * linear


def test_the_next_start_switches_off_what_a_dead_station_left_on(plain):
    test = f"{plain.program} test --module {QG} --bench ours.ini --sequence patterns"
    script = f"""mkfifo keys; {test} <keys 2>first.txt & exec 3>keys; echo >&3
        until grep -q 'Pass' first.txt; do sleep 0.1; done; kill -9 $!; wait $!
        while [ "$(grep -ls OLEDQC_TEST_FOLDER={plain.folder} /proc/*/environ | sed s/environ/comm/ | xargs cat |
                   grep -c oledqc-worker)" != 0 ]; do sleep 0.1; done; {test} </dev/null"""
    assert "Stopped" in plain.within_virtual("lab", script).err
    assert (plain.log()["rails"], plain.log()["violations"]) == (OFF, [])


def test_an_open_first_column_that_draws_much_is_no_wrong_controller(station):
    traits = ["--trait", "sag=0.3", "--trait", "open-share=0.6"]
    assert station.test("--sequence", "electrical", *traits, *faults("open-column=0")).codes == {"missing-line"}


def test_a_baseline_of_another_bench_file_is_not_used(station):
    assert station.bench("selftest", "--module", QG, *station.quirky("socket-leak = 400 nA", like="lab")).code == 0
    assert station.test(*LAB, *faults("idd-sleep=0.0000052")).codes == {"over-current"}


def test_a_live_socket_is_never_called_safe(station):
    words = ["--bench-fault", "supply-deaf@25", "--operator", "terminal", "--sequence", "electrical"]
    result = station.test(*LAB, *words, typed="\nq\n")
    assert result.log["rails"] != OFF and "safe to touch" not in result.err and result.err.count("by hand, and") == 1


def test_a_board_that_sleeps_on_half_a_milliampere_is_not_starved(station):
    sequence = station.sequence("[step power-up]", "[step sleep]\nkind = current\nmeasure = icc-sleep")
    assert_passes_cleanly(station.test(*DESK, *sequence, *faults("iin-sleep=0.0005"), module=BOARD))
