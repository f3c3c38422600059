"""One unit at a time: the datasheets' limits and defects, on every bus and supply."""
import os
import pty
import subprocess
import time

import pytest

from harness import DD, HG, HP, LT, MODULES, OFF, PAIRS, QG, faults
from terminal import BOUNCE_SECONDS

# From the datasheets, not from the profiles.
LIMITS = {
    HP: {"idd": 110e-6, "icc": 32e-3, "idd-sleep": 10e-6, "icc-sleep": 10e-6},
    HG: {"icc": 37e-3, "idd-sleep": 10e-6, "icc-sleep": 10e-6},
    LT: {"idd": 300e-6, "icc": 19.5e-3, "ibat": 45e-3, "idd-sleep": 5e-6, "icc-sleep": 10e-6},
    DD: {"idd": 300e-6, "icc": 35e-3, "icc-half": 25e-3, "idd-sleep": 5e-6, "icc-sleep": 5e-6},
    QG: {"idd": 300e-6, "icc": 15e-3, "ibat": 32e-3, "idd-sleep": 5e-6, "icc-sleep": 10e-6},
}
VISIBLE = {"dead": "no-display", "open-row=17": "missing-line", "pixel-short=41/20": "pixel-short",
           "dark-pixel=9/30": "darker-pixel", "mirrored": "wrong-display", "uneven": "un-uniform"}


@pytest.mark.parametrize("module,bus,supply",
                         [(*pair, "external") for pair in PAIRS] + [(LT, "spi4", "pump"), (QG, "i2c", "pump")])
def test_a_good_unit_passes_with_no_violation(station, module, bus, supply):
    result = station.test("--bus", bus, "--supply", supply, module=module.lower())
    unit = result.json
    assert (result.code, unit["verdict"], unit["module"], unit["simulated"]) == (0, "pass", module, True)
    assert (result.log["violations"], result.log["rails"]) == ([], OFF)
    assert [answer["answer"] for answer in unit["answers"]] == ["none", "pass", "pass", "pass"]
    assert {timing["outcome"] for timing in unit["timings"]} - {"unresolved"} == {"met"}
    assert next(step for step in unit["steps"] if step["name"] == "line-scan")["patterns"] <= 30
    assert ("pump-vcc" in [m["name"] for m in unit["measurements"]]) == (supply == "pump")
    assert station.sql("SELECT value FROM measurements") == [(m["value"],) for m in unit["measurements"]]
    assert station.processes() == []


@pytest.mark.parametrize("module,name", [(module, name) for module in MODULES for name in LIMITS[module]])
def test_each_current_limit_parts_98_from_102_percent(station, module, name):
    limit = LIMITS[module][name]
    supply = "pump" if name == "ibat" else "external"
    seeded = faults(f"1:{name}={0.98 * limit}", f"2:{name}={1.02 * limit}")
    units = station.bench("line", "--lot", "L", "--module", module, "--count", 2, "--sequence", "incoming",
                          "--supply", supply, *seeded).json["units"]
    assert [(unit["verdict"], unit["worst"]) for unit in units] == [("pass", "none"), ("fail", "major")]
    for unit, share in zip(units, (0.98, 1.02)):
        measured = next(m for m in unit["measurements"] if m["name"] == name)
        assert measured["value"] == pytest.approx(share * limit, rel=0.01)
        assert measured["max"] == pytest.approx(limit)
        assert 0 < measured["uncertainty"] < limit / 4


@pytest.mark.parametrize("module", MODULES)
def test_each_visible_defect_is_caught_in_its_datasheets_class(station, module):
    seeded = faults(*(f"{i}:{fault}" for i, fault in enumerate(VISIBLE, 1)))
    result = station.bench("line", "--lot", "L", "--module", module, "--count", len(VISIBLE),
                           "--sequence", "incoming", *seeded)
    for unit, code in zip(result.json["units"], VISIBLE.values(), strict=True):
        expected = "major" if module != DD else "minor" if code in ("darker-pixel", "un-uniform") else "critical"
        assert {(defect["code"], defect["class"]) for defect in unit["defects"]} == {(code, expected)}
    assert result.log["violations"] == []


def test_a_current_without_a_limit_is_recorded(station):
    idd = station.test(*faults("idd=0.005"), module=HG).value("idd")
    assert (idd["result"], idd["max"]) == ("recorded", None)


def test_a_value_at_its_limit_is_measured_longer_and_marked_marginal(station):
    result = station.test(*faults("idd=0.0003"))
    assert result.value("idd")["marginal"] and not result.value("icc")["marginal"]
    readings = {step["name"]: step["readings"] for step in result.json["steps"]}
    assert readings["idd"] > 4 * readings["icc"]


@pytest.mark.parametrize("sequence", ["incoming", "electrical", "patterns"])
def test_an_empty_socket_never_passes(station, sequence):
    result = station.test("--sequence", sequence, *faults("absent"))
    assert (result.code, result.json["verdict"], result.log["rails"]) == (3, "error", OFF)
    assert "socket is empty" in result.err


def test_a_shorted_unit_is_switched_off_at_once(station):
    result = station.test(*faults("vcc-short"))
    assert (result.code, result.codes, result.log["violations"]) == (1, {"short-circuit"}, [])
    assert "pass" not in [step["outcome"] for step in result.json["steps"][1:]]


def test_a_weak_pump_fails(station):
    assert station.test("--supply", "pump", *faults("pump-volts=6.5")).codes == {"pump-voltage"}


def test_qualification_covers_every_supply_and_corner(station):
    result = station.test("--sequence", "qualification", module=LT)
    assert (result.code, result.log["violations"]) == (0, [])
    assert len({step["note"] for step in result.json["steps"] if step["name"] == "power-up"}) == 2 * 9
    assert {timing["bound"] for timing in result.json["timings"] if timing["name"] == "cycle"} == {250e-9, 500e-9}


@pytest.mark.parametrize("module,fault,code", [
    (HG, None, None), (HG, "gauge=luminance/49", "luminance"), (HG, "gauge=luminance-darkest/40", "un-uniform"),
    (QG, "gauge=cie-x-blue/0.19", "colour"), (HP, "gauge=width/42.24", None), (HP, "gauge=width/42.25", "dimension"),
    (HP, "gauge=label/0", "label")])
def test_typed_measurements_are_judged_by_the_profile(station, module, fault, code):
    result = station.test("--sequence", "full", *faults(*filter(None, [fault])), module=module)
    assert (result.code, result.codes) == ((1, {code}) if code else (0, set()))


def test_the_terminal_operator_sees_the_picture_and_what_the_currents_point_to(station):
    result = station.test("--operator", "terminal", *faults("open-row=17"), typed="\np\np\n2\np\n")
    assert "⣿" in result.err and "The currents point to: Missing line, row 17" in result.err


def test_the_terminal_operator_can_retype_an_answer_and_go_back(station):
    typed = "SN-1\nf\nspot:9x\nf\nspot:0.3\np\nb\np\n2\np\n"
    unit = station.test("--operator", "terminal", *faults("open-row=17"), typed=typed).json
    assert unit["serial"] == "SN-1"
    assert [(defect["code"], defect.get("row")) for defect in unit["defects"]] == [("spot", None), ("missing-line", 17)]


def test_at_a_terminal_one_key_answers(station):
    ours, theirs = pty.openpty()
    words = ["test", "--module", QG, "--operator", "terminal", "--sequence", "patterns"]
    child = station.start(*station.bench_words(words), stdin=theirs, stderr=subprocess.PIPE)
    os.write(ours, b"\n")
    answered = 0
    for line in child.stderr:
        if "[p] Pass" in line:
            time.sleep(BOUNCE_SECONDS)
            answered += os.write(ours, b"p")
    assert (station.finish(child, None).code, answered) == (0, 3)


def test_the_end_of_input_aborts_and_passes_nothing(station):
    result = station.test("--operator", "terminal", typed="\np\np\n")
    assert (result.code, result.json["verdict"]) == (3, "aborted")
    assert (result.log["rails"], result.log["violations"]) == (OFF, [])


@pytest.mark.parametrize("bus", ["spi4", "i2c"])
def test_the_breakout_runs_patterns(station, bus):
    result = station.test("--bench", "virtual-breakout", "--bus", bus, "--sequence", "patterns")
    assert (result.code, result.log["violations"]) == (0, [])


def test_the_breakout_refuses_a_sequence_that_needs_a_meter(station):
    refused = station.test("--bench", "virtual-breakout")
    assert refused.code == 2 and "needs a meter" in refused.err
