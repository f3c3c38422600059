"""A lost key, a stray scan or a slip of the hand never passes a unit: in the terminal, and on the line."""

import json
import os
import time

import pytest
from harness import BOARD, HG, HP, LT, QG, faults, wait_for
from terminal import BOUNCE_SECONDS, Terminal
from test_line import LINE, handler, outcomes, start
from test_real_bench import POINT_AT_THE_BENCH

PATTERNS = ["--module", QG, "--sequence", "patterns"]
PASS = "[p] Pass"


def at_a_terminal(station, *words):
    return Terminal(station, *station.bench_words([*words, "--operator", "terminal", "--inspector", "QE", "--json"]))


def pass_patterns(terminal):
    for _ in range(3):
        terminal.answer(PASS, "p")


@pytest.mark.parametrize("scan", ["HP128\n", "P1\n", "p p \n", "y2\n"])
def test_a_scan_answers_no_prompt(station, scan):
    terminal = at_a_terminal(station, "test", *PATTERNS)
    terminal.answer("Load it", "\n")
    terminal.answer(PASS, scan)
    terminal.answer("answers nothing", "q")
    assert terminal.finish().json["answers"] == []


def test_a_piped_word_answers_no_prompt(station):
    result = station.run(*station.bench_words(["test", *PATTERNS, "--operator", "terminal"]), typed="\n" + "P128\n" * 3)
    assert result.code == 3


def test_spare_keys_are_no_serial(station):
    terminal = at_a_terminal(station, "inspect", "--lot", "L", "--lot-size", 2, "--temperature", 23, *PATTERNS)
    terminal.answer("Load it", "\n")
    pass_patterns(terminal)
    terminal.answer("Load it", "pp\n")
    terminal.answer("spare key", "SN-2\n")
    pass_patterns(terminal)
    assert terminal.finish().json["units"][1]["serial"] == "SN-2"


def test_the_key_that_says_seated_does_not_fail_an_empty_socket(station):
    terminal = at_a_terminal(station, "test", *PATTERNS, *faults("absent"))
    terminal.answer("Load it", "\n")
    terminal.answer("[y] Done", " ")
    terminal.answer("Still no contact", " ")
    terminal.answer("answers nothing", "y")
    terminal.answer("answers nothing", "n")
    unit = terminal.finish().json
    assert (unit["verdict"], unit["defects"]) == ("error", [])


def entry(station, what, uncertainty, *before):
    return station.sequence(*before, f"[step entry]\nenter = {what}\ninstrument = gauge\nuncertainty = {uncertainty}")


def test_a_value_that_would_fail_the_unit_can_be_taken_back(station):
    terminal = at_a_terminal(station, "test", "--module", LT, *entry(station, "outline", "0.01 mm"))
    terminal.answer("Load it", "\n")
    terminal.answer("Value", "41.0\n")
    terminal.answer("fails the unit", "14.0\n")
    terminal.answer("Height", "\x04")
    unit = terminal.finish().json
    assert ([m["value"] for m in unit["measurements"]], unit["defects"]) == ([14], [])


def test_a_uniformity_over_100_percent_is_measured_again(station):
    result = station.test("--operator", "terminal", *entry(station, "uniformity", "1 %", "[step power-up]"),
                          module=HG, typed="\n100\n125\n80\n" + "100\n90\n105\n")
    assert result.value("uniformity")["value"] == 90 and "Measure all three again" in result.err


def test_a_correction_at_a_terminal_asks_before_a_finding_goes(station):
    station.inspect("L", 1, "--sequence", "patterns", *faults("open-row=3"))
    terminal = Terminal(station, "correct", "L", "--unit", 1, "--by", "QE", "--reason", "x", "--db", station.db)
    terminal.answer("Go on?", "\n")
    assert (terminal.finish().code, station.count_units()) == (2, 1)


def test_one_module_does_not_pass_under_three_serials(plain):
    requests = "".join(json.dumps(start(serial)) + "\n" for serial in ("A1", "A2", "A3"))
    (plain.folder / "script.sh").write_text(
        POINT_AT_THE_BENCH + f"{plain.program} line --lot L --module {HP} --bench ours.ini --handler --sequence $2")
    result = plain.run("virtual", "run", "--module", HP, "--bench", "reference", "--", "sh", "script.sh",
                       plain.edited("benches/reference"), plain.quick()[1], typed=requests)
    assert outcomes(map(json.loads, result.out.splitlines())) == ["pass", "refused", "refused"]
    assert "lid has stayed shut since A1" in result.out


def test_a_scan_during_a_test_is_the_next_units_serial(station):
    terminal = at_a_terminal(station, "line", "--lot", "L", "--count", 2, *PATTERNS)
    terminal.answer("Load it", "A1\n")
    terminal.answer(PASS, "A2\n")
    terminal.answer("answers nothing", "p")
    for _ in range(5):
        terminal.answer(PASS, "p")
    assert [unit["serial"] for unit in terminal.finish().json["units"]] == ["A1", "A2"]


def test_a_serial_outlasts_a_bench_error(station):
    result = station.bench(*LINE, "--count", 1, *station.quick(), "--operator", "terminal",
                           "--bench-fault", "meter-close@18-18", typed="A1\n\n")
    assert [(unit["serial"], unit["verdict"]) for unit in result.json["units"]] == [("A1", "error"), ("A1", "pass")]


def test_letter_case_does_not_evade_the_retest_limit(station):
    _, events = handler(station, map(start, ["A2", "A2", "A2", "a2"]), *faults("icc=0.02"))
    assert outcomes(events) == ["fail", "fail", "fail", "refused"]


@pytest.mark.parametrize("failures,outcome", [(1, "pass"), (3, "refused")])
def test_a_serial_that_failed_in_another_run_is_no_first_pass(station, failures, outcome):
    handler(station, [start("A2")] * failures, *faults("icc=0.02"))
    _, events = handler(station, map(start, ["B1", "A2"]), "--lot", "NEXT")
    lot = events[-1]["lot"]
    assert (outcomes(events), lot["first_pass_yield"] * lot["tested"]) == (["pass", outcome], 1)


def test_the_green_lamp_does_not_stand_over_a_unit_that_the_bench_failed(station):
    words = [*LINE, "--handler", *station.quick(), "--bench-fault", "meter-close@70"]
    child = station.start(*station.bench_words(words))
    verdicts = []
    while "error" not in verdicts:
        print(json.dumps(start(f"A{len(verdicts)}")), file=child.stdin, flush=True)
        verdicts.append(json.loads(next(line for line in child.stdout if '"result"' in line))["verdict"])
    child.kill()
    assert (verdicts[-2], station.log()["lamps"]) == ("pass", {"pass": False, "fail": False})


def test_a_lot_goes_on_at_the_address_that_it_began_with(station):
    begun = station.inspect("L", 1, "--bench", "virtual-desk", "--bus", "i2c", "--address", "0x3D",
                            "--sequence", "patterns", "--operator", "terminal", module=BOARD, typed="")
    assert begun.code == 3
    unstrapped = ["--bench", f"virtual:{station.edited('benches/breakout-i2c')}"]
    assert "cannot strap the address 0x3D" in station.bench("inspect", "--lot", "L", *unstrapped).err
    assert station.bench("inspect", "--lot", "L", *unstrapped, "--address", "0x3C").code == 0


def test_overruling_and_withdrawing_a_defect_are_each_confirmed(station):
    steps = ["[step power-up]", "[step line-scan]\ndecide = operator",
             *(f"[step {name}]\nkind = pattern\nshow = {name}" for name in ("all-on", "checker"))]
    terminal = at_a_terminal(station, "test", "--module", QG, *station.sequence(*steps), *faults("open-row=17"))
    for prompt, key in (("Load it", "\n"), ("[o] Overrule", "o"), ("Is the glass good", "o"), ("answers nothing", "n"),
                        ("[o] Overrule", "2"), ("Checkerboard", "b"), ("Take it back?", "b"), ("answers nothing", "y"),
                        ("[o] Overrule", "o"), ("Is the glass good", "y"), (PASS, "p")):
        terminal.answer(prompt, key)
    unit = terminal.finish().json
    assert (unit["verdict"], [finding["row"] for finding in unit["overruled"]]) == ("pass", [17])


def test_a_stray_enter_after_f_does_not_pass_the_cosmetic_check(station):
    terminal = at_a_terminal(station, "test", "--module", QG, *station.sequence("[step cosmetic]"))
    for prompt, key in (("Load it", "\n"), ("[f] Enter", "f"), ("Flaws in mm", "\n"), ("No flaw was typed", "q")):
        terminal.answer(prompt, key)
    assert terminal.finish().json["verdict"] == "aborted"


def test_a_doubled_pass_key_does_not_pass_the_next_picture(station):
    def answers_to_a_doubled_key():
        """Gives None if the computer was too busy to deliver the second key as a bounce."""
        terminal = at_a_terminal(station, "test", *PATTERNS)
        terminal.answer("Load it", "\n")
        terminal.answer(PASS, "")
        began = time.monotonic()
        os.write(terminal.ours, b"p")
        terminal.answer(PASS, "p")
        terminal.answer("\n", "q")
        was_quick = time.monotonic() - began < BOUNCE_SECONDS
        answers = terminal.finish().json["answers"]
        return answers if was_quick else None

    assert len(wait_for(answers_to_a_doubled_key, "two keys in quick succession")) == 1
