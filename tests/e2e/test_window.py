"""The real window, by keyboard alone."""
import subprocess
import sys

from harness import OFF, QG, ROOT, faults, wait_for

PATTERNS = ["--sequence", "patterns"]


def begin(screen, size, *words, module=QG):
    screen.open("--inspector", "QE", "--lot", "L", "--module", module, "--lot-size", size, *words)
    screen.press("F5")
    screen.answer("Room temperature")
    screen.answer("Relative humidity")


def pass_patterns(screen):
    for title in ("Border and figure", "All on", "Checkerboard"):
        screen.answer(title)


def verdicts(station):
    return [verdict for verdict, in station.sql("SELECT verdict FROM units ORDER BY id")]


def test_a_whole_lot_with_one_defective(station, screen):
    screen.open(*faults("2:dark-pixel=66/31"))
    screen.type("QE\t")
    screen.type(f"[)><RS>06<GS>1P{QG}<GS>Q2\x1d1TL 7\r")
    screen.press("F5")
    screen.wait("Room temperature")
    screen.type("23,5")
    screen.press("Return")
    screen.answer("Relative humidity")

    screen.answer("Unit 1 of 2")
    screen.answer("Cosmetic check")
    pass_patterns(screen)

    screen.wait("Unit 2 of 2")
    screen.type("SN 2\r")
    screen.answer("Unit 2 of 2")
    screen.answer("Cosmetic check", "f")
    screen.type("0.3x0.3")
    screen.press("Return", "space")
    screen.answer("Border and figure")
    screen.answer("All on", "BackSpace")
    screen.answer("Border and figure")
    screen.answer("All on", "f", "4", "Right", "Right", "Up", "space")
    screen.answer("Checkerboard")
    screen.wait("REJECTED")
    screen.press("F6")
    wait_for((station.folder / "reports/L_7-SIMULATED.pdf").exists, "the report")
    assert (screen.close().code, station.log()["violations"]) == (0, [])
    assert verdicts(station) == ["pass", "fail"]
    defects = station.sql('SELECT serial, inspector, code, class, "column", "row" '
                          'FROM defects JOIN units ON id = unit_id')
    assert defects == [
        ("SN 2", "QE", "spot", "minor", None, None), ("SN 2", "QE", "darker-pixel", "major", 66, 31)]
    assert station.sql("SELECT outcome, temperature FROM events") == [(None, 23.5), ("rejected", None)]


def test_stop_and_closing_power_down_and_the_lot_resumes(station, screen):
    begin(screen, 2, *PATTERNS)
    screen.answer("Unit 1 of 2")
    screen.answer("Border and figure", "Escape")
    screen.answer("OPEN", "F5")
    screen.answer("Unit 1 of 2")
    pass_patterns(screen)
    screen.answer("Unit 2 of 2")
    screen.wait("Border and figure")
    assert screen.close().code == 3
    assert [station.log()[key] for key in ("rails", "violations", "events")] == [OFF, [], ["the pass lamp lit"]]

    screen.open("--inspector", "QE", "--lot", "L")
    screen.press("F5")
    screen.answer("Unit 2 of 2")
    pass_patterns(screen)
    screen.answer("ACCEPTED", "F8")
    screen.answer("Correct an answer", "1", "Tab")
    screen.type("Saw it too late")
    screen.press("F5")
    screen.wait("REJECTED")
    screen.press("Shift_L")
    screen.type("QM\tOne was dark")
    screen.press("F5")
    disposition = wait_for(lambda: station.sql("SELECT outcome, person FROM events WHERE kind = 'disposition'"), "it")
    assert disposition == [("return", "QM")]
    screen.quit()
    assert verdicts(station) == ["aborted", "pass", "aborted", "pass", "fail"]


def test_a_scan_or_a_held_key_answers_nothing(station, screen):
    begin(screen, 1, *PATTERNS)
    screen.wait("Unit 1 of 1")
    screen.type("A 1 \r")
    assert screen.title() == "Unit 1 of 1"
    screen.press("space")
    screen.wait("Border and figure")
    for scan in (" 12 3f \r", "2\r", "P N "):
        screen.type(scan)
    screen.press("Return")
    screen.send("+space", 1.5, "-space")
    assert screen.title() == "Border and figure"
    pass_patterns(screen)
    screen.wait("ACCEPTED")
    screen.quit()
    assert station.sql("SELECT serial, verdict FROM units") == [("A 1", "pass")]


def test_the_window_answers_while_the_meter_hangs(station, screen):
    bench = station.quirky("", "integration = 20 ms", "integration = 20 ms\ntimeout = 8 s")
    begin(screen, 1, *station.quick(), *bench, "--bench-fault", "meter-hang@18-18")
    screen.answer("Unit 1 of 1")
    wait_for(lambda: station.log_so_far()["bench_fault_fired"], "the meter to hang")
    screen.press("F3")
    screen.wait("History", while_working=True)
    assert verdicts(station) == []  # The station's thread is still waiting for the meter.
    screen.press("F2")
    screen.answer("The bench failed")
    screen.answer("Unit 1 of 1")
    screen.wait("ACCEPTED")
    screen.quit()
    assert (verdicts(station), station.log()["violations"]) == (["error", "pass"], [])


def test_manual_control_and_the_line_in_chinese(station, screen):
    screen.open("--language", "zh_CN", "--inspector", "QE", "--line", "--lot", "RUN", "--module", QG, *station.quick())
    screen.answer("开始批次", "F4")
    screen.answer("测试台", "Down", "F5")
    wait_for(lambda: station.log_so_far()["meter_readings"] > 15, "the live readings")
    screen.press("Escape")
    screen.wait_for_station()
    screen.press("F1", "F5")
    for done, serial in enumerate(["S1", "S2"]):
        wait_for(lambda: station.count_units() == done, "the unit before")
        screen.wait("下一件")
        screen.type(serial + "\r")
    wait_for(lambda: station.count_units() == 2, "both units")
    screen.answer("下一件", "Escape")
    screen.wait("接收")
    screen.quit()
    assert station.sql("SELECT serial, verdict FROM units") == [("S1", "pass"), ("S2", "pass")]
    assert station.log()["violations"] == []


def chinese_in_records(station):
    """The documents are users' own files, which may hold any language."""
    tables = station.sql("SELECT name FROM sqlite_schema WHERE type = 'table' AND name <> 'documents'")
    return [(table, value) for table, in tables for row in station.sql(f"SELECT * FROM {table}") for value in row
            if isinstance(value, str) and any(character >= "\u2e80" for character in value)]


def test_a_chinese_window_stores_no_chinese_for_a_lot_or_a_selftest(station, screen):
    screen.open("--language", "zh_CN", "--inspector", "QE", "--lot", "L", "--module", QG, "--lot-size", 2,
                "--supplier", "Acme", "--operator", "simulated", *faults("1:open-row=17", "1:cosmetic=spot:0.4", "2:icc=0.02"))
    screen.answer("开始批次", "F5")
    screen.wait("拒收")
    screen.quit()
    assert station.sql("SELECT reason FROM events WHERE kind = 'verdict'") == [("Major normal, Minor normal",)]
    screen.open("--language", "zh_CN", "--page", "selftest", "--operator", "simulated", *station.quirky("meter-gain = 70 %"))
    wait_for(lambda: station.sql("SELECT * FROM events WHERE kind = 'selftest' AND outcome = 'fail'"), "the self-test")
    screen.quit()
    assert chinese_in_records(station) == []


def test_a_chinese_window_stores_a_lines_alarm_in_english(station, screen):
    screen.open("--language", "zh_CN", "--inspector", "QE", "--line", "--lot", "RUN", "--module", QG, *station.quick(),
                "--operator", "simulated", *faults("icc=0.02"))
    screen.answer("开始批次", "F5")
    wait_for(lambda: station.count_units() and station.sql("SELECT * FROM events WHERE kind = 'alarm'"), "the alarm")
    screen.quit()
    assert chinese_in_records(station) == []


def test_every_text_has_its_translation(tmp_path):
    subprocess.run([sys.executable, ROOT / "tests/tools/messages.py", tmp_path / "all.pot"], check=True)
    assert subprocess.run(["msgcmp", ROOT / "ui/gtk/po/zh_CN.po", tmp_path / "all.pot"]).returncode == 0
