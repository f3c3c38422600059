"""Standards by name, a company's own table, and the plan agreed with a supplier."""
import pytest

from harness import QG, Station, faults
from postgres import PASSWORD

SIGNED = ["--by", "QE", "--reason", "Quality agreement 7"]
ACME = ["--supplier", "Acme", "--module", QG, "--simulated"]
GB = ["--standard", "gb/t 2828.1", "--level", "S-1", "--major", "6.5", "--minor", "6.5"]
OWN = "Lot size,n,Ac\n2 to 8,2,0\n9 to 50,3,0\n51 and over,5,1\n"


def numbers(plan):
    return plan["n"], plan["ac"], plan["re"]


def table(station, text):
    (station.folder / "ours.csv").write_text(text)
    return "ours.csv"


def plan(station, standard, size, *words):
    return station.run("plan", "--standard", standard, "--lot-size", size, *words, "--json")


def in_force(station, size=810):
    return station.records("plan", *ACME, "--lot-size", size, "--json").json["classes"]


def agree(station, *words):
    result = station.records("agree", *ACME, *words, *SIGNED)
    assert result.code == 0, result.err


def inspect(station, lot, size, *words):
    return station.inspect(lot, size, "--supplier", "Acme", *station.quick(), *words).json


def test_a_standard_is_found_as_typed_and_reported_by_its_own_name(station):
    found, = plan(station, "GB/T 2828.1-2012", 2000, "--aql", "1.0", "--severity", "reduced").json["classes"]
    assert (found["standard_name"], numbers(found)) == ("GB/T 2828.1", (50, 2, 3))


def test_a_faulty_table_is_refused_with_its_place(station):
    result = plan(station, table(station, OWN.replace("9 to", "10 to")), 100)
    assert result.code == 2 and "ours.csv:3: lots of 9 to 9 are in no row" in result.err


def test_a_table_with_no_tightened_plans_says_so(station):
    result = station.run("plan", "--standard", table(station, OWN), "--lot-size", 20, "--severity", "tightened")
    assert "Own table ours.csv (its normal plan: it has no tightened one)" in result.out


def test_a_profile_with_an_unknown_standard_is_refused_with_its_line(station):
    profile = station.edited(f"modules/{QG}", "standard = 105e", "standard = 150e")
    line = profile.read_text().splitlines().index("standard = 150e") + 1
    result = station.run("modules", profile)
    assert result.code == 2 and f':{line}: [sampling] Unknown standard "150e"' in result.err


def test_a_lot_is_planned_again_by_its_profiles_table_after_the_file_is_gone(station):
    profile = station.edited(f"modules/{QG}", "105e\nlevel = II\nmajor = 0.65\nminor = 1.0", table(station, OWN))
    assert station.inspect("L", 8, *station.quick(), module=profile).json["tested"] == 2
    (station.folder / "ours.csv").unlink()
    assert station.records("amend", "L", "--lot-size", 60, "--supplier", "Acme", *SIGNED).err == ""
    assert numbers(station.lot("L")["classes"][0]) == (5, 1, 2)
    assert "ours.csv" in station.page_one("L")


def test_an_agreed_plan_judges_later_lots_and_the_report_says_so(station):
    agree(station, *GB)
    major = inspect(station, "L", 50)["classes"][0]
    assert (major["standard_name"], major["agreed_by"], numbers(major)) == ("GB/T 2828.1", "QE", (2, 0, 1))
    page = station.page_one("L")
    assert "agreed with the supplier (GB/T 2828.1)" in page and "Quality agreement 7" in page


def test_an_agreement_is_one_suppliers_and_can_be_ended(station):
    agree(station, *GB)
    other = station.records("plan", "--supplier", "Other", *ACME[2:], "--lot-size", 810, "--json").json["classes"]
    assert (in_force(station)[0]["aql"], other[0]["aql"]) == (6.5, 0.65)
    agree(station, "--end")
    assert in_force(station) == other


def test_an_agreement_changes_no_lot_that_was_opened_before_it(station):
    inspect(station, "L", 3, *faults("icc=0.02"))
    agree(station, *GB)
    station.records("amend", "L", "--lot-size", 4, *SIGNED)
    amended = station.lot("L")["classes"][0]
    inspect(station, "L", 4)
    resubmitted = inspect(station, "L", 4, "--resubmitted", *faults("icc=0.02"))
    assert (amended["inspect"], amended["agreed_by"]) == (4, None)
    assert (resubmitted["attempt"], resubmitted["classes"][0]["aql"]) == (2, 0.65)


@pytest.mark.parametrize("words", [[*GB], [*GB[:-1], "7", *SIGNED], ["--end", *SIGNED], [*GB, "--end", *SIGNED]])
def test_an_agreement_that_is_unsigned_or_unsound_records_nothing(station, words):
    assert station.records("agree", *ACME, *words).code == 2
    assert station.records("agree", *ACME, "--json").json == []


def test_an_agreed_table_reaches_a_station_that_never_had_its_file(station, postgres):
    other = Station(station.folder / "other")
    agree(station, "--standard", table(station, OWN))
    inspect(station, "L", 8)
    (station.folder / "ours.csv").unlink()
    for each in (station, other):
        each.env["PGPASSWORD"] = PASSWORD
        assert each.records("sync", postgres.uri).code == 0
    assert numbers(in_force(other)[0]) == (5, 1, 2)
    assert station.records("verify").code == other.records("verify").code == 0


def test_an_inspected_lot_adds_to_the_switching_score(station):
    agree(station, *GB)
    station.inspect("L", 2, "--supplier", "Acme", *station.whole())
    assert [state["score"] for state in station.records("switch", *ACME, "--json").json] == [2, 2]


def test_no_score_is_shown_once_the_agreement_that_kept_it_has_ended(station):
    agree(station, *GB)
    agree(station, "--end")
    assert [state["score"] for state in station.records("switch", *ACME, "--json").json] == [None, None]


def test_a_person_may_tighten_inspection_and_the_plan_in_force_follows(station):
    assert station.records("switch", *ACME, "--class", "major", "--to", "tightened", *SIGNED).code == 0
    major, minor = in_force(station)
    assert (major["severity"], numbers(major), minor["severity"]) == ("tightened", (125, 1, 2), "normal")
    assert major["reason"].startswith("Decided by QE")
