"""What an earlier release wrote opens whole, in SQLite and on the server."""

import json
import shutil

import pytest
from harness import ROOT
from postgres import PASSWORD
from test_sync import assert_server_has_exactly

RELEASES = sorted((ROOT / "tests/releases").iterdir())


def holds(new, old):
    """Later releases may add fields, and must keep every one."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    return len(new) == len(old) and all(map(holds, new, old)) if isinstance(old, list) else new == old


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def release(request, station):
    """A release's folder. The station starts with that release's database."""
    shutil.copy(request.param / "records.db", station.db)
    return request.param


def test_the_lots_of_every_release_are_read_whole_and_reported(station, release):
    for lot in json.loads((release / "lots.json").read_text()):
        which = [lot["lot"], "--delivery", lot.get("delivery", 1)]
        assert holds(station.lot(*which), lot)
        assert station.records("report", *which, "-o", "report.pdf").code == 0


def test_the_open_lot_of_every_release_resumes_on_its_ledger(station, release):
    assert station.bench("inspect", "--lot", "OPEN").json["verdict"] == "accepted"
    assert station.records("verify").code == 0


def test_the_profile_sequence_and_bench_of_every_release_still_test_a_unit(station, release):
    files = {}
    for kind, text in station.sql("SELECT kind, text FROM documents ORDER BY id DESC"):
        files[kind] = station.folder / f"{kind}.ini"
        files[kind].write_text(text)
    words = ["--bench", f"virtual:{files['bench']}", "--sequence", files["sequence"]]
    assert station.test(*words, module=files["profile"]).code == 0


def rows(station, columns):
    return {table: station.sql(f"SELECT {names} FROM {table}") for table, names in columns.items()}


def test_a_migration_changes_no_stored_value(station, release):
    tables = [name for name, in station.sql("SELECT name FROM sqlite_schema WHERE type = 'table'")]
    columns = {table: ", ".join(f'"{row[1]}"' for row in station.sql(f"PRAGMA table_info({table})"))
               for table in tables}
    before = rows(station, columns)
    assert station.records("verify").code == 0
    assert {table: sorted(found, key=repr) for table, found in rows(station, columns).items()} == {
        table: sorted(found, key=repr) for table, found in before.items()}


@pytest.mark.parametrize("version", ["1.0.0", "1.1.0"])
def test_a_server_that_an_earlier_release_filled_migrates_and_goes_on(station, postgres, version):
    shutil.copy(ROOT / "tests/releases" / version / "records.db", station.db)
    postgres.psql("-f", ROOT / f"tests/data/server-of-{version}.sql")
    views = ["SELECT lot, units, first_pass_yield FROM oledqc.yield", "SELECT lot, code FROM oledqc.defects",
             "SELECT lot, class, outcome FROM oledqc.supplier_history"]
    before = [sorted(postgres.sql(view)) for view in views]
    station.env["PGPASSWORD"] = PASSWORD
    assert station.records("sync", postgres.uri, "--json").json == {"sent": 0, "received": 0}
    assert [sorted(postgres.sql(view)) for view in views] == before and before[0]
    station.records("amend", "OPEN", "--lot-size", 9, "--by", "QE", "--reason", "Mistyped")
    assert station.records("sync", postgres.uri, "--json").json["sent"] > 0
    assert_server_has_exactly(postgres, [station])
    assert station.records("verify").code == 0


def test_a_lot_that_the_first_release_wrongly_accepted_keeps_its_verdict_and_is_pointed_out(station):
    """That release accepted lot G of 200, with ten Major defectives among units 21 to 50."""
    shutil.copy(ROOT / "tests/data/lot-g-of-1.0.0.db", station.db)
    audit = station.records("verify")
    assert (station.lot("G")["verdict"], audit.code) == ("accepted", 0)
    assert all("Today's rules would not accept it" in text for text in (audit.out, station.page_one("G")))
    assert station.scorecard()[0]["defectives"] == 10
