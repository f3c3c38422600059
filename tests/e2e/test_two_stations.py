"""A verdict belongs to one delivery, whichever stations worked on it and whatever their clocks say."""
import shutil

import pytest

from harness import LT, QG, ROOT, Station, faults
from postgres import PASSWORD

BAD = faults("icc=0.02")
ACME = ["--supplier", "Acme", "--module", QG, "--simulated"]
BY_ANOTHER = ["--by", "QM", "--reason", "Because"]


def make(station, name, program):
    made = Station(station.folder / name, program)
    made.env["PGPASSWORD"] = PASSWORD
    return made


@pytest.fixture
def pair(station):
    return make(station, "a", station.program), make(station, "b", station.program)


@pytest.fixture
def plain_pair(plain):
    return make(plain, "a", plain.program), make(plain, "b", plain.program)


def sync(postgres, *stations):
    for each in (*stations, *stations[:-1]):
        assert each.records("sync", postgres.uri).code == 0


def inspect(station, name, *words, inspector="Eve", supplier=("--supplier", "Acme")):
    return station.inspect(name, 1, *supplier, "--inspector", inspector, *station.whole(), *words)


def lots_and_acceptances(station):
    return [(row["lots"], row["accepted"]) for row in station.scorecard()]


def major_severity(station):
    return station.records("switch", *ACME, "--json").json[0]["severity"]


@pytest.mark.parametrize("supplier", [("--supplier", "Acme"), ("--supplier", "Acme Ltd"), ()])
def test_a_delivery_that_one_station_rejected_is_not_accepted_by_another(pair, postgres, supplier):
    a, b = pair
    inspect(a, "L", *BAD, supplier=supplier)
    sync(postgres, a, b)
    second = inspect(b, "l", inspector="Bob")
    assert (second.code, second.json["awaits_approval"], second.json["rejected_elsewhere"]) == (1, True, True)
    assert "Another station rejected" in second.err and "Another station rejected" in b.page_one("l")
    for name in ("Bob", "Eve"):
        assert b.records("approve", "l", "--by", name, "--reason", "Because").code == 2
    assert b.bench("inspect", "--lot", "l", "--resubmitted").code == 2
    assert b.records("approve", "l", *BY_ANOTHER).code == 0
    sync(postgres, a, b)
    assert (a.lot("L")["verdict"], b.lot("l")["verdict"]) == ("rejected", "accepted")
    assert "" not in [row["supplier"] for row in b.scorecard()]


def test_an_acceptance_gives_way_to_a_rejection_that_arrives_later_and_returns_if_that_is_withdrawn(pair, postgres):
    a, b = pair
    inspect(a, "L", *BAD)
    assert inspect(b, "L").code == 0
    sync(postgres, b, a)
    assert b.lot("L")["verdict"] == "rejected" and lots_and_acceptances(a) == lots_and_acceptances(b) == [(1, 0)]
    assert postgres.sql("SELECT outcome FROM oledqc.supplier_history WHERE class = 'major'") == [["rejected"]]
    for words in (["void", "L"], ["amend", "L", "--module", LT], ["amend", "L", "--supplier", "Brightglass"]):
        assert b.records(*words, "--by", "Eve", "--reason", "Because").code == 2
    assert b.records("amend", "L", "--supplier", "Brightglass", *BY_ANOTHER).code == 0
    sync(postgres, a, b)
    assert b.lot("L")["verdict"] == "rejected"
    a.records("void", "L", "--by", "Eve", "--reason", "Wrong box", "--approved-by", "QM")
    sync(postgres, a, b)
    assert b.lot("L")["verdict"] == "accepted" and b.records("verify").code == 0


def test_a_delivery_that_is_said_to_be_new_is_judged_by_itself(pair, postgres):
    a, b = pair
    inspect(a, "L", *BAD)
    sync(postgres, a, b)
    assert inspect(b, "L", "--new-delivery").code == 0
    sync(postgres, b, a)
    assert b.lot("L")["verdict"] == "accepted" and lots_and_acceptances(a) == lots_and_acceptances(b) == [(2, 1)]
    assert "Another station rejected a delivery" in b.page_one("L")


def test_a_delivery_inspected_at_both_stations_counts_once(pair, postgres):
    a, b = pair
    a.inspect("L", 1, "--supplier", "Brightglass", *a.quick())  # So the two number their deliveries differently.
    for each in pair:
        each.records("agree", *ACME, "--standard", "2859", "--major", "0.65", "--minor", "1.0", *BY_ANOTHER)
    sync(postgres, a, b)
    for each in pair:
        inspect(each, "L")
    sync(postgres, a, b)
    assert [each.records("switch", *ACME, "--json").json[0]["score"] for each in pair] == [2, 2]
    assert postgres.sql("SELECT count(*) FROM oledqc.supplier_history WHERE supplier = 'Acme' AND lot = 'L'") == [["2"]]


def test_a_rejection_by_the_first_release_is_not_hidden_by_another_stations_lot_of_that_number(pair, postgres):
    """Both databases are that release's. In the second, the rejected lot's results are made acceptances."""
    for each in pair:
        shutil.copy(ROOT / "tests/releases/1.0.0/records.db", each.db)
    a, b = pair
    b.sql("UPDATE history SET outcome = 'accepted', defectives = 0, at = '2999-01-01T00:00:00.000Z'")
    before = lots_and_acceptances(a)
    assert b.records("sync", postgres.uri, "--new-identity").code == 0
    sync(postgres, a, b)
    assert lots_and_acceptances(a) == lots_and_acceptances(b) == before and before[0][1] < before[0][0]
    assert postgres.sql("SELECT count(*) FROM oledqc.supplier_history WHERE outcome = 'rejected'") != [["0"]]


def test_decisions_take_effect_after_the_clock_is_set_back(plain):
    plain.set_clock(+1)
    plain.records("agree", *ACME, "--standard", "2859", "--major", "0.65", "--minor", "1.0", *BY_ANOTHER)
    for name in "ABCDEFG":
        inspect(plain, name, *BAD)
    assert plain.lot("G")["started_at"] > plain.sql("SELECT strftime('%Y-%m-%dT%H:%M', 'now', '+30 minutes')")[0][0]
    plain.set_clock(0)
    assert plain.records("agree", *ACME, "--end", *BY_ANOTHER, "--json").json == []
    assert plain.records("switch", *ACME, "--class", "major", "--to", "tightened", *BY_ANOTHER).code == 0
    assert major_severity(plain) == "tightened"


def test_a_correction_counts_after_the_clock_is_set_back(plain):
    plain.set_clock(+1)
    inspect(plain, "L")
    plain.records("dispose", "L", "accept", *BY_ANOTHER)
    plain.set_clock(0)
    lot = plain.records("correct", "L", "--unit", 1, "missing-line", *BY_ANOTHER, "--json").json
    assert lots_and_acceptances(plain) == [(1, 0)] and any("changed after" in text for text in lot["remarks"])


def test_a_station_whose_clock_is_slow_adds_its_rejection_after_what_it_has_received(plain_pair, postgres):
    a, b = plain_pair
    for name in "ABCD":
        inspect(a, name)
    inspect(a, "E", *BAD)
    b.set_clock(-1)
    sync(postgres, a, b)
    inspect(b, "F", *BAD)
    sync(postgres, b, a)
    assert major_severity(a) == major_severity(b) == "tightened"
