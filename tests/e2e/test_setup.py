"""Writing a bench file by answering questions, and learning a profile from good units."""
import re
import subprocess

import pytest

from harness import BOARD, QG, faults

DESK = ["--bench", "virtual-desk"]
ALLOWANCES = [""] * 8


def set_up(plain, bench, module, *answers):
    script = f"{plain.program} setup --json <<END\n" + "".join(answer + "\n" for answer in answers) + "END"
    return plain.within_virtual(bench, script, "--module", module, *faults("absent"))


def written(plain):
    return plain.folder / ".config/oledqc/bench.ini"


def test_setup_writes_a_lab_bench_despite_slips_and_says_what_it_can_run(plain):
    result = set_up(plain, "lab", QG, "lba", "",
                    "SPD3303X", "$OLEDQC_VIRTUAL_SUPPLY", "E363", "e36312a", "$OLEDQC_VIRTUAL_SUPPLY", "", "1", "2", "none",
                    "5", "5 mA", "",
                    "", "$OLEDQC_VIRTUAL_METER_VDD", "0,05 %", "3 nA", *ALLOWANCES,
                    "", "$OLEDQC_VIRTUAL_METER_VCC", "", "", *ALLOWANCES, "", "", "y")
    assert (result.code, result.json["ok"]) == (0, True), result.err
    assert "use the driver E36312A" in result.err and "leaves the module powered" in result.json["warning"]
    runs = {each["module"]: each["sequences"] for each in result.json["modules"]}
    assert "incoming" in runs[QG] and "qualification" not in runs[QG] and runs[BOARD] is None
    assert "[range vdd 10 µA]\ngain = 0.05 %\noffset = 3 nA" in written(plain).read_text()
    assert plain.test("--bench", f"virtual:{written(plain)}").code == 0


def test_setup_that_is_cut_short_writes_nothing(plain):
    result = set_up(plain, "desk", BOARD, "desk", "")
    assert result.code == 3 and not written(plain).exists()


def test_setup_talks_to_no_instrument_that_is_not_named(plain):
    assert set_up(plain, "desk", BOARD, "breakout-i2c").code == 0
    assert [count for device, count in plain.log()["requests"].items() if device != "usb"] == [0] * 6


def test_setup_keeps_an_old_file_unless_told_otherwise(plain):
    written(plain).parent.mkdir(parents=True)
    written(plain).write_text("mine")
    assert (set_up(plain, "desk", BOARD, "").code, written(plain).read_text()) == (2, "mine")


def learn(station, module, count, *words):
    return station.bench("learn", "--module", module, "--count", count, "-o", "learned.ini", *words)


def test_learned_limits_judge_a_board_and_the_report_says_where_they_came_from(station):
    quick = station.sequence("[step power-up]", "[step icc]\nkind = current\nmeasure = icc")
    assert learn(station, BOARD, 3, *DESK, *quick).code == 0
    lot = station.inspect("L", 2, *DESK, *quick, *faults("2:iin=0.03"), module="./learned.ini").json
    assert [unit["verdict"] for unit in lot["units"]] == ["pass", "fail"]
    station.records("report", "L", "-o", "report.pdf")
    text = " ".join(subprocess.check_output(["pdftotext", station.folder / "report.pdf", "-"], text=True).split())
    assert "learned from 3 good SIMULATED units" in text


def test_thresholds_are_learned_from_good_units_alone_and_leave_the_datasheets_limits(station):
    result = learn(station, QG, 6, *faults("2:open-column=5"))
    values = {lesson["key"]: lesson["value"] for lesson in result.json["learned"]}
    assert "is not good" in result.err and "max" not in values
    # The model's segments are even over ±3%, a deviation of 1.7%.
    assert float(values["segment-spread"].split()[0]) == pytest.approx(1.2 * 1.73, rel=0.3)
    assert station.test(*faults("open-row=3"), "--sequence", "electrical", module="./learned.ini").code == 1


def test_nothing_is_learned_from_bad_units(station):
    assert learn(station, QG, 3, *faults("icc=0.02")).code == 1 and not (station.folder / "learned.ini").exists()


def test_a_threshold_in_the_profile_decides(station):
    profile = station.edited(f"modules/{QG}", "open-below = 80 %", "open-below = 40 %")
    words = ["--sequence", "electrical", "--trait", "open-share=0.5", *faults("open-column=9")]
    assert (station.test(*words).code, station.test(*words, module=profile).code) == (1, 0)


@pytest.mark.parametrize("old,new", [(r"^learned = The.*", "learned = Reworded by hand: they were learned."),
                                     (r"^learned = yes", "")], ids=["marked by its key", "as release 1.1.0 wrote it"])
def test_learning_again_replaces_the_limits_that_were_learned(station, old, new):
    target = station.folder / f".config/oledqc/modules/{BOARD}.ini"
    words = ["learn", "--module", BOARD, "--count", 3, "-o", target, *DESK, *station.quick()]
    limits = []
    for amps in (0.02, 0.04):
        learned = station.bench(*words, *faults(f"iin={amps}")).json["learned"]
        limits += [lesson["value"] for lesson in learned if lesson["key"] == "max"]
        text, count = re.subn(old, new, target.read_text(), flags=re.M)
        assert count == 1
        target.write_text(text)
    assert [float(limit.split()[0]) for limit in limits] == pytest.approx([25, 50], rel=0.01)
    assert target.read_text().count("were learned") == 1
