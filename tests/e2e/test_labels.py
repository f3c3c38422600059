"""Distributors' labels open a lot, and a scan in the wrong place is never stored."""
import pytest

from harness import LT, QG, label

LCSC = f"{{pbn:PICK0001,on:SO0001,pc:C000001,pm:{QG},qty:2,mc:,cc:1,pdi:1}}"
GLYPHS = f"[)▲06↔1P{QG}↔1TA1↔Q000000002↔▲"


def ecia(*fields):
    return "\x1d".join(["[)>\x1e06", *fields, "Q2", "1TA1"])


def scan(station, text, *words):
    return station.bench("inspect", *station.quick(), "--label", text, *words)


def test_an_lcsc_label_asks_for_the_lot(station):
    result = scan(station, LCSC)
    assert result.code == 2 and "names no lot" in result.err


def test_an_lcsc_label_describes_a_typed_lot(station):
    lot = scan(station, LCSC, "--lot", "A1").json
    assert [lot[key] for key in ("lot", "module", "size", "po", "label")] == ["A1", QG, 2, "SO0001", LCSC]


def test_a_label_in_glyphs_opens_its_lot(station):
    lot = scan(station, GLYPHS).json
    assert (lot["lot"], lot["module"], lot["size"]) == ("A1", QG, 2)


def test_a_label_with_only_an_unlisted_number_takes_the_typed_module(station):
    result = scan(station, ecia("P77-0001"), "--module", QG)
    assert (result.json["module"], result.json["label_number"]) == (QG, "77-0001")
    assert "No profile lists the label's number 77-0001" in result.err


def test_a_distributors_number_around_another_modules_name_powers_nothing(station):
    result = scan(station, ecia(f"P1234-{QG}-ND"), "--module", LT)
    assert (result.code, result.log["usb"]["writes"]) == (2, 0) and "check the box" in result.err


@pytest.mark.parametrize("option", ["--lot", "--supplier", "--po", "--inspector"])
def test_a_scan_in_another_field_opens_no_lot(station, option):
    given = {"--lot": "A1", "--module": QG, "--lot-size": 2, option: LCSC}
    result = station.bench("inspect", *(word for pair in given.items() for word in pair))
    assert result.code == 2 and "scanned label" in result.err
    assert not station.db.exists() or not station.sql("SELECT * FROM lots")


def test_a_scan_signs_no_decision(station):
    scan(station, GLYPHS)
    result = station.records("dispose", "A1", "accept", "--by", GLYPHS, "--reason", "Good")
    assert result.code == 2 and "scanned label" in result.err


def test_a_box_label_at_the_serial_prompt_is_refused_and_asked_again(station):
    words = ["line", "--lot", "RUN", "--module", QG, "--count", 1, "--bench", "virtual-breakout", "--operator",
             "terminal", *station.sequence("[step cosmetic]")]
    result = station.run(*station.bench_words(words), typed=f"{LCSC}\n{label('A1', QG, 2)}\nS1\np\n")
    assert result.err.count("scanned label") == 2
    assert station.sql("SELECT serial FROM units") == [("S1",)]


@pytest.mark.parametrize("words", [["--lot", "n/a"], ["--lot", "A1", "--supplier", "无"]])
def test_a_typed_placeholder_is_taken_with_a_doubt(station, words):
    result = scan(station, LCSC, *words)
    assert result.code == 0 and f'"{words[-1]}" does not look like' in result.err
