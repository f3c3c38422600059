"""Findings are sentences with units, made from stored codes and numbers."""
import json

import pytest

from harness import QG


def test_a_flaw_is_told_with_its_size_and_its_limit(station):
    reason, = station.run("grade", "--module", QG, "spot:0.2", "spot:0.155", "--json").json["reasons"]
    assert reason.endswith("Φ 0.20 mm and Φ 0.155 mm; 2 found with a diameter up to 0.25 mm, and 1 allowed")


def test_a_failed_measurement_is_stored_as_a_code_and_numbers(station):
    defect, = station.test(*station.quick(), "--fault", "icc=0.0163").json["defects"]
    (wording,), = station.sql("SELECT wording FROM defects")
    code, name, value, limit = json.loads(wording)
    assert (code, name, value, limit) == ("too-high", "icc", [pytest.approx(0.0163, rel=0.02), "A"], [0.015, "A"])
    assert defect["words"].endswith("mA; the limit is 15 mA") and defect["detail"].endswith("mA, max 15 mA")


def test_a_flaws_detail_still_begins_with_the_flaw_as_typed(station):
    defect, = station.test("--fault", "cosmetic=spot:0.4x0.2").json["defects"]
    assert defect["detail"].startswith("spot:0.4x0.2 ") and "spot:" not in defect["words"]
