"""The check of includes that "make lint" runs."""
import subprocess
import sys

import pytest

from harness import ROOT


def check(folder, source, header):
    for name, text in ((header, ""), (source, f'#include "{header}"\n')):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return subprocess.run([sys.executable, ROOT / "tests/tools/layers.py", folder], capture_output=True, text=True)


@pytest.mark.parametrize("source,header", [
    ("base/a.c", "drivers/b.h"), ("db/a.h", "station/lots/b.h"), ("reports/a.c", "ui/common/b.h"),
    ("ui/gtk/a.c", "ui/cli/b.h"), ("ui/common/a.c", "ui/gtk/b.h"),
    ("station/lots/a.c", "station/decisions/b.h"), ("station/selftest/a.c", "station/runs/b.h"),
    ("station/unlisted/a.c", "station/lots/b.h"), ("station/lots/a.c", "station/unlisted/b.h"),
    *((f"{folder}/a.c", "fixtures/virtual/b.h")
      for folder in ("station", "sequences", "db", "reports", "drivers", "fixtures/socket"))])
def test_an_include_against_the_layers_is_named(tmp_path, source, header):
    result = check(tmp_path, source, header)
    assert result.returncode == 1 and f"{source}:1: includes {header}" in result.stderr


@pytest.mark.parametrize("source,header", [
    ("station/a.c", "db/b.h"), ("ui/common/a.c", "fixtures/virtual/b.h"), ("station/runs/a.c", "station/lots/b.h")])
def test_an_include_from_below_is_allowed(tmp_path, source, header):
    assert check(tmp_path, source, header).returncode == 0


@pytest.mark.parametrize("source,allowed", [("station/decisions/a.c", False), ("ui/cli/a.c", False),
                                            ("station/gate/gate.c", True), ("db/a.c", True)])
def test_only_the_gate_commits(tmp_path, source, allowed):
    (tmp_path / source).parent.mkdir(parents=True)
    (tmp_path / source).write_text("return db_commit(db, error);\n")
    result = subprocess.run([sys.executable, ROOT / "tests/tools/layers.py", tmp_path], capture_output=True, text=True)
    assert (result.returncode == 0) == allowed and ("only the gate may" in result.stderr) != allowed
