"""The window on a computer that has never run it."""
import subprocess

import pytest
from harness import BOARD, QG, faults, wait_for
from test_window import pass_patterns


def records(station, statement):
    station.db = wait_for(lambda: next(station.folder.rglob("*.db"), None), "the database")
    return station.sql(statement)


def test_from_nothing_to_a_saved_report_by_keys_alone(station, screen):
    (station.folder / "list.csv").write_text(f"Lot,Part,Qty,Supplier\nA-1,{QG},2,Acme\n")
    screen.expect_dialogs()
    screen.open_bare("ui")
    screen.answer("Choose a bench", "F5")
    screen.find("Start a lot")
    screen.type("QE")
    screen.press("ctrl+o")
    screen.wait("Import a receiving list")
    screen.type("list.csv")
    screen.go("F5", "Start a lot")
    screen.press("Down")
    screen.go("F5", "Room temperature")
    screen.answer("Room temperature")
    screen.answer("Relative humidity")

    screen.answer("Unit 1 of 2")
    screen.answer("Cosmetic check")
    pass_patterns(screen)
    screen.answer("Unit 2 of 2")
    screen.answer("Cosmetic check", "f")
    screen.type("0.4")
    screen.press("Return", "space")
    pass_patterns(screen)

    screen.answer("REJECTED", "F8")
    screen.answer("Correct an answer", "Up", "2", "Tab")
    screen.type("Saw a line too late")
    screen.go("F5", "REJECTED")
    screen.type("QM\tSpots and lines")
    screen.press("F5", "ctrl+s")
    screen.answer_dialog("Save the report", station.folder / "sent.pdf")
    wait_for((station.folder / "sent.pdf").exists, "the report")
    assert screen.close().code == 0

    assert records(station, "SELECT position, verdict, supersedes FROM units ORDER BY id") == [
        (1, "pass", None), (2, "fail", None), (1, "fail", 1)]
    text = " ".join(subprocess.check_output(["pdftotext", station.folder / "sent.pdf", "-"], text=True).split())
    for words in ("A-1", "Acme", "REJECTED", "Spots and lines", "Saw a line too late"):
        assert words in text


def test_a_broken_bench_file_opens_the_window_and_can_be_tried_again(station, screen):
    bench = station.edited("benches/reference", "[bridge]", "[bridge]\nchp = 1")
    screen.open("--bench", f"virtual:{bench}")
    screen.wait("The bench did not open")
    station.edited("benches/reference")
    screen.press("F5")
    screen.find("Start a lot")
    assert screen.close().code == 0


def test_the_language_is_remembered(station, screen):
    screen.open()
    screen.answer("Start a lot", "ctrl+l")
    screen.find("开始批次")
    screen.close()
    screen.open()
    assert screen.title() == "开始批次"


@pytest.mark.parametrize("preferred,title", [("fr:zh_CN:en", "开始批次"), ("en_GB:zh_CN", "Start a lot")])
def test_the_window_opens_in_the_first_of_the_desktops_languages_that_it_has(station, screen, preferred, title):
    station.env["LANGUAGE"] = preferred
    screen.open()
    assert screen.title() == title


def test_a_real_bench_is_set_up_and_tested_in_the_window(plain, plain_screen):
    written = plain.folder / ".config/oledqc/bench.ini"
    plain_screen.open_bare("virtual", "run", "--module", BOARD, "--bench", "desk", *faults("absent"),
                           "--", plain.program, "ui")
    plain_screen.answer("Choose a bench", "F6")
    plain_screen.find("Which bench")
    plain_screen.type("breakout-i2c\r")
    plain_screen.find("The self-test passed")
    assert "name = breakout-i2c" in written.read_text() and "serial = VIRTUAL" in written.read_text()
    assert plain_screen.close().code == 0
