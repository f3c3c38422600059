"""Every defective is counted or shown, and a verdict says what it covers."""

import pytest
from harness import DD, HG, LT, faults

BAD = faults("icc=0.03")
SIGNED = ["--by", "QE", "--reason", "Agreed"]
ACME = ["--supplier", "Acme"]


def severity(station):
    states = station.records("switch", *ACME, "--module", LT, "--simulated", "--json").json
    return next(state for state in states if state["class"] == "major")


def test_majors_past_their_own_sample_count_as_minors(station):
    dead = faults(*(f"{unit}:icc=0.03" for unit in range(21, 50, 3)))
    result = station.inspect("G", 200, *ACME, *station.quick(), *dead, module=LT)
    major, minor = result.json["classes"]
    assert (result.code, major["defectives"], major["beyond_sample"], minor["defectives"]) == (1, 0, 10, 10)
    assert station.scorecard()[0]["defect_rate"] == 0.2
    assert "past that class's sample of 20: 10" in station.page_one("G")


def test_a_defective_that_no_sample_holds_is_still_shown(station):
    result = station.inspect("L", 100, *ACME, *station.sequence("[step cosmetic]"), *faults("13:cosmetic=stain"),
                             module=HG)
    assert (result.code, result.json["classes"][1]["beyond_sample"]) == (0, 1)
    assert station.scorecard()[0]["defectives"] == 1 and "Stain" in station.page_one("L")


def test_an_open_lot_that_is_sure_to_fail_is_on_the_scorecard(station):
    result = station.inspect("L", 9, *ACME, *station.quick(), *faults("1:icc=0.03"), "--bench-fault", "meter-close@70")
    score, = station.scorecard()
    assert (result.json["verdict"], score["lots"], score["accepted"], score["defectives"]) == ("open", 1, 0, 1)


def test_lots_opened_on_normal_are_no_tightened_acceptances(station):
    for lot in "ABCDE":
        station.inspect(lot, 1, *ACME, *station.whole(), "--operator", "terminal", module=LT)
    for lot in "RS":
        station.inspect(lot, 1, *ACME, *station.whole(), *BAD, module=LT)
    assert [station.bench("inspect", "--lot", lot).code for lot in "ABCDE"] == [0] * 5
    assert severity(station)["severity"] == "tightened"


def test_reduced_inspection_does_not_survive_the_lots_that_earned_it(station):
    hg = [*ACME, "--module", HG, "--simulated"]
    for lot in range(10):
        station.inspect(lot, 1, *ACME, *station.whole(), module=HG)
    assert station.records("switch", *hg, "--class", "major", "--to", "reduced", *SIGNED).code == 0
    for lot in (8, 9):
        assert station.records("correct", lot, "--unit", 1, "missing-line", *SIGNED).code == 1
    assert station.records("switch", *hg, "--json").json[0]["severity"] == "tightened"


@pytest.mark.parametrize("sequence,missed", [
    ("patterns", {"cosmetic", "over-current", "idd", "icc", "idd-sleep", "icc-sleep"}),
    ("electrical", {"cosmetic", "darker-pixel", "wrong-display", "un-uniform"}),
    ("incoming", set())])
def test_a_lot_is_partial_if_its_sequence_cannot_find_everything(station, sequence, missed):
    result = station.inspect("L", 1, "--sequence", sequence, module=LT)
    lot = result.json
    assert (result.code, lot["verdict"], lot["partial"], set(lot["not_inspected"])) == (
        0, "accepted", bool(missed), missed)
    assert [plan["covered"] for plan in lot["classes"]] == [True, not missed]


def test_a_partial_lot_reads_accepted_in_part_wherever_it_is_shown(station):
    station.inspect("L", 1, "--sequence", "patterns", *faults("cosmetic=crack"), *BAD, module=LT)
    for form in ("html", "csv"):
        station.records("report", "L", "-o", f"report.{form}")
    page = station.page_one("L")
    shown = [page, station.records("lots").out, station.records("lots", "L").out,
             *(path.read_text() for path in station.folder.glob("report.*"))]
    assert [text for text in shown if "accepted in part" not in text.lower()] == []
    assert "Cosmetic flaws, Excess current" in page and page.count("Not inspected") == 2


def test_partial_lots_earn_no_reduced_inspection(station):
    for lot in range(10):
        station.inspect(lot, 1, *ACME, *station.quick(), module=HG)
    words = [*ACME, "--module", HG, "--simulated", "--class", "major", "--to", "reduced", *SIGNED]
    assert station.records("switch", *words).code == 2


@pytest.mark.parametrize("module,asked", [(DD, [2, 0]), (LT, [0, 0])])
def test_incoming_asks_once_a_lot_about_packing_where_the_datasheet_classes_it(station, module, asked):
    units = station.inspect("L", 2, module=module).json["units"]
    assert [sum(answer["step"] == "packing" for answer in unit["answers"]) for unit in units] == asked


def test_a_mixed_box_rejects_a_lot_of_the_dd(station):
    result = station.inspect("L", 2, *faults("gauge=mixed-lot/0"), module=DD)
    assert (result.code, result.json["units"][0]["worst"]) == (1, "critical")
