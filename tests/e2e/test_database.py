import json
import resource
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from harness import QG, UNPRIVILEGED, faults, wait_for

RELEASES = sorted(Path(__file__).parents[1].glob("releases/*/"))


@pytest.mark.parametrize("change,words", [
    ("UPDATE measurements SET value = value * 1.0000001 WHERE unit_id = 2", "Record 2 of units"),
    ("UPDATE units SET verdict = 'pass' WHERE id = 1", "Record 1 of units"),
    ("DELETE FROM defects", "Record 1 of units"),
    ("DELETE FROM units WHERE id = 3", "was removed"),
    ("UPDATE events SET outcome = 'accepted'", "of events"),
    ("UPDATE plans SET ac = 5", "of inspections"),
    ("INSERT INTO defects VALUES (3, 'label', 'minor', NULL, NULL, NULL, NULL)", "Record 3 of units"),
    ("INSERT INTO lots (name, simulated, part, created_at) VALUES ('X', 0, 'P', '')", "added outside the ledger"),
    ("DELETE FROM ledger WHERE id = (SELECT max(id) FROM ledger); DELETE FROM events WHERE kind = 'verdict'", "newest 1"),
    ("DELETE FROM ledger WHERE id = 4", "entries 4 to 4")])
def test_verify_names_what_was_changed(station, change, words):
    station.inspect("L", 3, *station.quick(), *faults("1:icc=0.02"))
    assert station.records("verify").code == 0
    with closing(sqlite3.connect(station.db)) as db:
        db.executescript(change)
    result = station.records("verify")
    assert result.code == 1 and words in result.out


@pytest.mark.parametrize("make,words", [
    (lambda station: station.db.write_text("lot,part\n" * 100), "not an oledqc database"),
    (lambda station: station.sql("CREATE TABLE theirs (x)"), "not an oledqc database"),
    (lambda station: (station.test(*station.quick()), station.sql("PRAGMA user_version = 99")), "newer oledqc")])
def test_a_file_that_is_not_ours_to_write_is_left_alone(station, make, words):
    make(station)
    before = station.db.read_bytes()
    result = station.test()
    assert (result.code, station.db.read_bytes()) == (2, before) and words in result.err


def test_a_locked_database_stops_the_test_before_power(station):
    station.test(*station.quick())
    with closing(sqlite3.connect(station.db)) as other:
        other.execute("BEGIN IMMEDIATE")
        result = station.test()
    assert (result.code, result.log["meter_readings"]) == (3, 0) and "locked" in result.err


def test_a_read_only_database_can_be_read_and_takes_no_test(plain, plain_build):
    for part in ("bin", "lib", "share"):
        shutil.copytree(plain_build / part, plain.folder / "installed" / part)
    plain.program = plain.folder / "installed/bin/oledqc"
    plain.inspect("L", 1, *plain.quick())
    plain.db.chmod(0o444)
    result = plain.test(**UNPRIVILEGED)
    assert result.code == 3 and "read-only" in result.err
    assert plain.records("lots", "L", "--json", **UNPRIVILEGED).json["verdict"] == "accepted"


def test_a_full_disk_shows_no_verdict_that_it_did_not_keep(plain):
    words = ["--supplier", "S", *plain.quick(), *faults(*(f"{i}:icc=0.02" for i in range(1, 21, 2)))]
    full = plain.inspect("L", 20, *words, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500_000, 500_000)))
    assert (full.code, full.log["rails"]["vcc"]) == (3, 0) and "full" in full.err and "REJECTED" not in full.out
    kept = plain.sql("SELECT serial FROM units WHERE verdict = 'fail'")
    assert [(line.split()[0],) for line in full.err.splitlines() if " fail: " in line] == kept != []
    assert (plain.inspect("L", 20, *words).json["tested"], plain.records("verify").code) == (20, 0)


def test_a_backup_taken_during_a_lot_is_whole(station):
    child = station.start(*station.bench_words(["line", "--lot", "L", "--module", QG, *station.quick()]))
    wait_for(lambda: station.count_units() > 2, "some units")
    assert [station.records("backup", "copy.db").code for _ in range(2)] == [0, 2]
    child.terminate()
    station.finish(child)
    assert station.run("verify", "--db", "copy.db").code == 0
    assert 2 < station.run("lots", "L", "--db", "copy.db", "--json").json["tested"] <= station.count_units()


def holds(new, old):
    """Later releases may add fields, and must keep every one."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    return len(new) == len(old) and all(map(holds, new, old)) if isinstance(old, list) else new == old


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_the_files_of_every_release_open_whole(station, release):
    shutil.copy(release / "records.db", station.db)
    for lot in json.loads((release / "lots.json").read_text()):
        assert holds(station.records("lots", lot["lot"], "--json").json, lot)
        assert station.records("report", lot["lot"], "-o", "report.pdf").code == 0
    assert station.bench("inspect", "--lot", "OPEN").json["verdict"] == "accepted"
    assert station.records("verify").code == 0
    files = {}
    for kind, text in station.sql("SELECT kind, text FROM documents ORDER BY id DESC"):
        files[kind] = station.folder / f"{kind}.ini"
        files[kind].write_text(text)
    assert station.test("--bench", f"virtual:{files['bench']}", "--sequence", files["sequence"], module=files["profile"]).code == 0
