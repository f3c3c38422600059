"""Runs the built program as a user would, in a folder and a home of its own."""
import json
import os
import re
import signal
import sqlite3
import subprocess
import time
import unicodedata
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("OLEDQC_BUILD", ROOT / "build")).resolve()
PROGRAM = BUILD / "bin/oledqc"
SHARED = ROOT.parent / "shared"

HP, HG, LT, DD, QG = MODULES = [
    "HP12864-12-KPWG24P154-A", "HG-2864TW2424P01", "LT1312P10", "DD-12832YW-1A", "QG-2864KMBEG01"]
BOARD = "SSD1306-128x64"
SIZES = {HP: (128, 64), HG: (128, 64), LT: (64, 128), DD: (128, 32), QG: (128, 64), BOARD: (128, 64)}
OFF = {"vdd": 0, "vcc": 0, "vbat": 0, "vin": 0}
UNIT_PARTS = ["measurements", "defects", "answers", "steps", "timings", "instruments", "set_aside"]
UNPRIVILEGED = dict(user=65534, group=65534, extra_groups=[]) if os.geteuid() == 0 else {}


@dataclass
class Result:
    code: int
    out: str
    err: str
    log: dict = None

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def codes(self):
        return {defect["code"] for defect in self.json["defects"]}

    def value(self, name):
        return next(m for m in self.json["measurements"] if m["name"] == name)


BUSES = {HP: "spi4 i2c 8080 6800", HG: "spi4 spi3 i2c 8080 6800", LT: "spi4",
         DD: "spi4 i2c 8080 6800", QG: "spi4 spi3 i2c 8080 6800"}
PAIRS = [(module, bus) for module in MODULES for bus in BUSES[module].split()]


def faults(*names):
    return [word for name in names for word in ("--fault", name)]


def label(lot, part, quantity, order="PO-1"):
    return f"[)>\x1e06\x1d1P{part}\x1dQ{quantity}\x1d1T{lot}\x1dK{order}\x1e\x04"


def wait_for(condition, what, seconds=120):
    """The deadline only ends a test that has already failed, so it is far beyond what a busy computer needs."""
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"gave up waiting for {what}")
        time.sleep(0.01)
    return found


def stall(child):
    """Freezes the program for longer than the fixture's heartbeat timer allows. The time itself is the stimulus."""
    child.send_signal(signal.SIGSTOP)
    wait_for(lambda: Path(f"/proc/{child.pid}/stat").read_text().rpartition(") ")[2][0] == "T", "the program to stop")
    time.sleep(1.5)
    child.send_signal(signal.SIGCONT)


class Station:
    def __init__(self, folder, program=PROGRAM):
        self.folder = Path(folder)
        self.folder.mkdir(parents=True, exist_ok=True)
        self.program = program
        self.db = self.folder / "records.db"
        self.log_path = self.folder / "virtual.json"
        self.env = {k: v for k, v in os.environ.items() if not k.startswith(("XDG_", "PG", "LC_", "LANG"))}
        self.env.update(HOME=str(self.folder), LANG="C.UTF-8", OLEDQC_TEST_FOLDER=str(self.folder))
        self.children = []

    def start(self, *words, **options):
        pipes = dict(stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        child = subprocess.Popen([str(word) for word in (self.program, *words)], cwd=self.folder, env=self.env,
                                 **{"text": True, "errors": "replace", **pipes, **options})
        self.children.append(child)
        return child

    def finish(self, child, typed="", seconds=300):
        out, err = child.communicate(typed, timeout=seconds)
        self.children.remove(child)
        for sign in ("Sanitizer", "runtime error", "CRITICAL **", "WARNING **"):
            assert sign not in (err or ""), err
        assert child.returncode != -signal.SIGSEGV, err
        return Result(child.returncode, out, err)

    def run(self, *words, typed="", **options):
        return self.finish(self.start(*words, **options), typed)

    def records(self, *words, **options):
        return self.run(*words, "--db", self.db, **options)

    def bench_words(self, words):
        self.log_path.unlink(missing_ok=True)
        defaults = {"--bench": "virtual", "--seed": 1, "--db": self.db, "--virtual-log": self.log_path}
        return [*words, *(word for pair in defaults.items() if pair[0] not in words for word in pair)]

    def log(self):
        wait_for(self.log_path.exists, "the virtual bench's log")
        return json.loads(self.log_path.read_text())

    def log_so_far(self):
        """The log of a virtual bench that is still running."""
        bench, = (pid for pid in self.processes() if Path(f"/proc/{pid}/comm").read_text().startswith("oledqc-bench"))
        os.kill(bench, signal.SIGUSR1)
        log = self.log()
        self.log_path.unlink()
        return log

    def bench(self, *words, **options):
        """A command on the virtual bench, with its JSON and the bench's log."""
        result = self.run(*self.bench_words(words), "--json", **options)
        result.log = self.log() if self.log_path.exists() else None
        return result

    def test(self, *words, module=QG, **options):
        return self.bench("test", "--module", module, *words, **options)

    def inspect(self, lot, size, *words, module=QG, **options):
        return self.bench("inspect", "--lot", lot, "--module", module, "--lot-size", size, *words, **options)

    def begin_late_inspection(self, *words):
        """Starts an inspection that waits for its first unit. Its answers are given to finish()."""
        child = self.start(*self.bench_words(["inspect", *words, "--operator", "terminal", "--temperature", 23,
                                              "--virtual-log", self.folder / "late.json"]), "--json")
        said = b""
        while b"Load it" not in said and (more := os.read(child.stderr.fileno(), 4096)):
            said += more
        return child

    def set_clock(self, hours):
        """Puts the wall clock of the programs started from now on out by so many hours. Use the plain build."""
        library, = Path("/usr/lib").glob("*/faketime/libfaketimeMT.so.1")
        self.env.update(LD_PRELOAD=str(library), FAKETIME=f"{hours:+}h", FAKETIME_DONT_FAKE_MONOTONIC="1",
                        FAKETIME_DISABLE_SHM="1", NO_FAKE_STAT="1")

    def sql(self, statement, *values):
        with closing(sqlite3.connect(self.db, timeout=10)) as db, db:
            return db.execute(statement, values).fetchall()

    def count_units(self):
        try:
            return self.sql("SELECT count(*) FROM units")[0][0] if self.db.exists() else 0
        except sqlite3.OperationalError:
            return 0

    def edited(self, shipped, old="", new="", more=""):
        """A copy of a shipped file, such as "benches/reference", with one change."""
        text = (BUILD / f"share/oledqc/{shipped}.ini").read_text()
        assert old in text
        path = self.folder / (shipped.replace("/", "-") + ".ini")
        path.write_text(text.replace(old, new, 1) + more)
        return path

    def quirky(self, quirks, old="", new="", like="reference"):
        path = self.edited(f"benches/{like}", old, new, "\n[virtual]\n" + quirks)
        return ["--bench", f"virtual:{path}"]

    def within_virtual(self, bench, script, *words):
        """Runs a shell script beside a virtual bench, with ours.ini as a user would have written it for that."""
        text = (BUILD / f"share/oledqc/benches/{bench}.ini").read_text().replace("OLEDQC01", "VIRTUAL")
        text = re.sub(r"tcp(?:-raw)?/([a-z-]+)\.invalid/\d+",
                      lambda found: "$OLEDQC_VIRTUAL_" + found[1].upper().replace("-", "_"), text)
        (self.folder / "script.sh").write_text(f"cat >ours.ini <<FILE\n{text}FILE\n{script}\n")
        module = [] if "--module" in words else ["--module", BOARD if bench == "desk" else QG]
        return self.run("virtual", "run", *module, "--bench", bench, "--virtual-log", self.log_path, *words,
                        "--", "sh", "script.sh")

    def sequence(self, *steps):
        path = self.folder / "own.ini"
        path.write_text("[sequence]\nformat = 1\nname = own\nversion = 1\n" + "\n".join(steps) + "\n")
        return ["--sequence", path]

    def quick(self):
        """The shortest sequence that judges, for tests that need many units."""
        return self.sequence("[step power-up]", "[step icc]\nkind = current\nmeasure = icc")

    def whole(self):
        """The shortest sequence that can find everything that a verdict must cover."""
        patterns = (f"[step {name}]\nkind = pattern\nshow = {name}" for name in ("figure", "all-on", "checker"))
        awake, asleep = ([f"[step {name}]\nkind = current\nmeasure = {name}" for name in names]
                         for names in (("idd", "icc", "icc-half"), ("icc-sleep", "idd-sleep")))
        return self.sequence("[step cosmetic]", "[step power-up]", *awake, *patterns, *asleep)

    def lot(self, name, *words):
        return self.records("lots", name, *words, "--json").json

    def page_one(self, name, *words):
        """The text of the report's first page, on one line."""
        self.records("report", name, *words, "-o", "page.pdf")
        text = subprocess.check_output(["pdftotext", "-l", "1", self.folder / "page.pdf", "-"], text=True)
        return " ".join(unicodedata.normalize("NFKC", text).split())

    def scorecard(self):
        return self.records("scorecard", "--simulated", "--json").json

    def processes(self):
        """Everything still running that this station started."""
        mark = f"OLEDQC_TEST_FOLDER={self.folder}\0".encode()
        found = []
        for process in Path("/proc").glob("[0-9]*"):
            try:
                if mark in (process / "environ").read_bytes():
                    found.append(int(process.name))
            except OSError:
                pass
        return found

    def close(self):
        for child in self.children:
            child.send_signal(signal.SIGKILL)
            for process in self.processes():  # One that it started would hold its pipes open.
                with suppress(ProcessLookupError):
                    os.kill(process, signal.SIGKILL)
            child.communicate()


def fill(station, units, copies_of=1):
    """Adds copies of one stored unit, in bulk. Their ledger entries hold no true hashes."""
    with closing(sqlite3.connect(station.db)) as db, db:
        db.execute("PRAGMA synchronous = OFF")
        db.execute("PRAGMA cache_size = -200000")
        last, = db.execute("SELECT max(id) FROM units").fetchone()
        db.execute("CREATE TEMP TABLE new AS "
                   "WITH RECURSIVE n(i) AS (SELECT ? + 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?) SELECT i FROM n",
                   (last, last + units))
        changed = {"id": "i", "unit_id": "i", "serial": "'C-' || hex(randomblob(5))",
                   "value": "value * (1 + random() % 1000 / 2e4)"}
        for table in ("units", *UNIT_PARTS):
            names = [row[1] for row in db.execute(f"PRAGMA table_info({table})")]
            changes = {"unit_id": "i"} if table == "instruments" else changed
            columns = ", ".join(changes.get(name, f'"{name}"') for name in names)
            db.execute(f"INSERT INTO {table} SELECT {columns} FROM new CROSS JOIN {table} WHERE {names[0]} = ?",
                       (copies_of,))
        db.execute("INSERT INTO ledger (kind, record_id, lot_id, digest, chain) "
                   "SELECT kind, i, lot_id, hex(randomblob(32)), hex(randomblob(32)) "
                   "FROM (SELECT * FROM ledger WHERE kind = 'units' AND record_id = ? LIMIT 1) CROSS JOIN new",
                   (copies_of,))
