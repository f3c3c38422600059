"""layers.py [ROOT]: fails on an include that goes against the layers of docs/architecture.md, and on a
transaction that does not pass the gate."""
import os
import re
import sys
from pathlib import Path

LOWEST_FIRST = ["base", "drivers", "fixtures", "sequences", "db", "station", "reports", "ui"]
STATION_LOWEST_FIRST = ["sampling", "gauge", "audits", "receiving", "people", "lots", "control", "suppliers",
                        "gate", "inspections", "decisions", "session", "selftest", "runs", "kinds", "setup"]
VIRTUAL_BENCH = "fixtures/virtual/"
FRONT_ENDS = ["ui/cli/", "ui/gtk/"]
TRANSACTION = re.compile(r"\bdb_(begin|commit)\(")
MAY_WRITE = ("db/", "station/gate/gate.c")
INCLUDE = re.compile(r'\s*#\s*include\s*["<]([^">]+)[">]')


def objection_within_station(source, header):
    ours, theirs = source.split("/")[1], header.split("/")[1]
    for folder in (ours, theirs):
        if folder not in STATION_LOWEST_FIRST:
            return f"station/{folder} has no place in the order of tests/tools/layers.py"
    if STATION_LOWEST_FIRST.index(theirs) > STATION_LOWEST_FIRST.index(ours):
        return f"station/{theirs}/ is above station/{ours}/"
    return None


def objection(source, header):
    ours, theirs = source.split("/")[0], header.split("/")[0]
    if theirs == "tests" or (theirs in LOWEST_FIRST and LOWEST_FIRST.index(theirs) > LOWEST_FIRST.index(ours)):
        return f"{theirs}/ is above {ours}/"
    if header.startswith(VIRTUAL_BENCH) and not source.startswith((VIRTUAL_BENCH, "ui/")):
        return "only ui/ may know of the virtual bench"
    if any(header.startswith(front) and not source.startswith(front) for front in FRONT_ENDS):
        return "what front ends share belongs in ui/common/"
    if ours == theirs == "station":
        return objection_within_station(source, header)
    return None


def breaches(root):
    for path in sorted(path for layer in LOWEST_FIRST for path in (root / layer).rglob("*.[ch]")):
        source = path.relative_to(root).as_posix()
        for number, line in enumerate(path.read_text().splitlines(), 1):
            if TRANSACTION.search(line) and not source.startswith(MAY_WRITE):
                yield f"{source}:{number}: begins or commits a transaction, but only the gate may."
            if include := INCLUDE.match(line):
                beside = path.parent / include[1]
                header = os.path.relpath(beside, root) if beside.exists() else os.path.normpath(include[1])
                if reason := objection(source, header):
                    yield f"{source}:{number}: includes {header}, but {reason}."


if __name__ == "__main__":
    sys.exit("\n".join(breaches(Path(sys.argv[1] if len(sys.argv) > 1 else "."))) or None)
