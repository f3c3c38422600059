"""Writes this release's database and its lots into tests/releases. Run it with PYTHONPATH=tests/e2e."""

import json
import shutil
import tempfile

from harness import HG, LT, QG, ROOT, Station, faults

SIGNED = ["--by", "QE", "--reason", "Looked again"]
BY_HAND = ["--operator", "terminal", "--temperature", 23]

with tempfile.TemporaryDirectory() as folder:
    station = Station(folder)
    acme = ["--supplier", "Acme", "--inspector", "QE"]
    station.inspect("CORRECTED", 2, *acme, *faults("2:dark-pixel=3/3"))
    station.records("correct", "CORRECTED", "--unit", 2, *SIGNED, "--approved-by", "QM")
    station.inspect("CORRECTED", 1, *acme, "--new-delivery", *BY_HAND, *faults("open-row=17"), typed="\np\np\no\np\n")
    (station.folder / "note.txt").write_text("Delivery note\n")
    station.records("attach", "CORRECTED", "note.txt", "--delivery", 1, "--unit", 2, "--by", "QE")
    station.inspect("AMENDED", 1, *acme, "--sequence", "patterns", "--audit", "100%", module=LT)
    station.records("amend", "AMENDED", "--lot-size", 2, *SIGNED)
    station.inspect("VOID", 1, *acme, *faults("icc=0.02"))
    station.records("void", "VOID", *SIGNED, "--approved-by", "QM")
    station.bench("line", "--lot", "RUN", "--module", QG, "--count", 2, *faults("2:open-column=5"))
    station.bench("reliability", "--lot", "HOT", "--module", HG, "--stress", "hot-storage", "--phase", "before",
                  "--count", 1)
    station.bench("selftest", "--module", QG)
    station.inspect("CONCEDED", 1, *acme, *faults("icc=0.02"))
    station.records("dispose", "CONCEDED", "concession", *SIGNED)
    station.inspect("RESUBMITTED", 1, "--inspector", "QE", "--supply", "pump", *faults("ibat=0.04"))
    station.bench("inspect", "--lot", "RESUBMITTED", "--resubmitted", "--bench", "virtual-lab")
    station.inspect("OPEN", 2, *acme, *BY_HAND, typed="\np\np\np\np\n")
    station.sql("PRAGMA journal_mode = DELETE")

    release = ROOT / "tests/releases" / station.run("--version").out.split()[-1]
    release.mkdir(exist_ok=True)
    shutil.copy(station.db, release / "records.db")
    lots = [station.lot(lot["lot"], "--delivery", lot["delivery"]) for lot in station.records("lots", "--json").json]
    for lot in lots:
        del lot["remarks"]  # Sentences for people, which a later release may word better.
    (release / "lots.json").write_text("[\n" + ",\n".join(map(json.dumps, lots)) + "\n]\n")
