"""Lots: verdicts, resuming, switching, and what people decide."""
import pytest

from harness import DD, HG, QG, faults

BAD = "icc=0.02"
SIGNED = ["--by", "QE", "--reason", "Agreed"]


def counts(result):
    return {c["class"]: (c["n"], c["ac"], c["re"], c["inspected"], c["defectives"]) for c in result.json["classes"]}


def test_a_box_of_810_is_accepted_at_ac_and_rejected_at_re(station):
    accepted = station.inspect("A", 810, *station.quick(), *faults(f"7:{BAD}"))
    assert (accepted.code, counts(accepted)) == (0, {"major": (80, 1, 2, 80, 1), "minor": (80, 2, 3, 80, 0)})
    rejected = station.inspect("B", 810, *station.quick(), *faults(f"1:{BAD}", f"2:{BAD}"))
    assert (rejected.code, rejected.json["verdict"], counts(rejected)["major"]) == (1, "rejected", (80, 1, 2, 80, 2))
    assert len({unit["place"] for unit in rejected.json["units"]}) == 80
    assert rejected.log["violations"] == []
    again = station.bench("inspect", "--lot", "B")
    assert (again.code, again.json["units"], again.log["usb"]["writes"]) == (1, rejected.json["units"], 0)
    assert [(lot["lot"], lot["verdict"], "units" in lot) for lot in station.records("lots", "--json").json] == [("A", "accepted", False), ("B", "rejected", False)]


def test_a_unit_counts_once_in_its_worst_class_and_one_critical_rejects(station):
    result = station.inspect("L", 2, *faults("1:open-row=3", "1:cosmetic=crack"), module=DD)
    assert (result.code, {name: row[4] for name, row in counts(result).items()}) == (1, {"major": 0, "minor": 0, "critical": 1})


def test_each_class_counts_only_its_own_sample(station):
    sequence = station.sequence("[step cosmetic]")
    result = station.inspect("L", 100, *sequence, *faults("13:cosmetic=stain"), module=HG)
    assert (result.code, counts(result)) == (0, {"major": (32, 0, 1, 32, 0), "minor": (12, 0, 1, 12, 0)})


def test_an_interrupted_lot_resumes_at_the_next_unit_with_its_own_documents(station):
    profile = station.edited(f"modules/{QG}")
    first = station.inspect("L", 6, *station.quick(), "--bench-fault", "meter-close@70", module=profile)
    done = first.json["tested"]
    assert (first.code, first.json["verdict"]) == (3, "open") and 0 < done < 6
    for words, cause in ((["--lot-size", 7], "size 6"), (["--module", HG], f"part {QG}"), (["--bus", "i2c"], "bus spi4")):
        refused = station.bench("inspect", "--lot", "L", *words)
        assert refused.code == 2 and cause in refused.err
    station.edited(f"modules/{QG}", "max = 15 mA", "max = 1 mA")
    second = station.bench("inspect", "--lot", "L")
    assert [unit["position"] for unit in second.json["units"] if unit["verdict"] == "pass"] == [1, 2, 3, 4, 5, 6]
    assert second.code == 0


def test_severity_follows_the_suppliers_history_and_says_why(station):
    def lot(name, *words, supplier="Allvision"):
        return station.inspect(name, 2, "--supplier", supplier, *station.quick(), *words)

    lot("R1", *faults(BAD))
    resubmitted = lot("R1", "--resubmitted", *faults(BAD))
    assert resubmitted.json["attempt"] == 2
    assert lot("R2", *faults(BAD)).json["classes"][0]["severity"] == "normal"
    major, minor = lot("T1", *faults(BAD), supplier=" ALLVISION ").json["classes"]
    assert (major["severity"], minor["severity"]) == ("tightened", "normal")
    assert "R1 and R2" in major["reason"]
    assert lot("O", supplier="Other").json["classes"][0]["severity"] == "normal"
    for name in ("T2", "T3", "T4", "T5"):
        lot(name, *faults(BAD))
    stopped = lot("T6")
    assert stopped.code == 2 and "discontinued" in stopped.err

    switch = ["switch", "--supplier", "Allvision", "--module", QG, "--json"]
    assert station.records(*switch).json[0]["severity"] == "normal"  # The real history is untouched.
    assert station.records(*switch, "--simulated", "--class", "major", "--to", "reduced", *SIGNED).code == 2
    assert station.records(*switch, "--simulated", "--class", "major", "--to", "tightened", *SIGNED).code == 0
    assert "Decided by QE" in lot("T6").json["classes"][0]["reason"]
    score = station.records("scorecard", "--simulated", "--supplier", "allvision", "--json").json[0]
    assert (score["lots"], score["accepted"], score["units"], score["defectives"], score["major_severity"]) == (8, 1, 16, 14, "tightened")
    assert station.records("scorecard", "--simulated", "--to", "2001-01-01", "--json").json == []


def test_a_disposition_stands_apart_from_the_verdict(station):
    station.inspect("L", 1, *station.quick(), *faults(BAD))
    assert station.records("dispose", "L", "accept", *SIGNED).code == 2
    assert station.records("dispose", "L", "concession", "--by", "QE").code == 2
    lot = station.records("dispose", "L", "concession", *SIGNED, "--json").json
    assert (lot["verdict"], lot["disposition"]["outcome"], lot["disposition"]["person"]) == ("rejected", "concession", "QE")


def test_a_correction_adds_a_record_and_cannot_undo_a_measurement(station):
    station.inspect("L", 2, *faults("1:dark-pixel=3/3", f"2:{BAD}"))
    lot = station.records("correct", "L", "--unit", 1, *SIGNED, "--json").json
    assert [(unit["verdict"], unit["superseded"]) for unit in lot["units"]] == [("fail", True), ("fail", False), ("pass", False)]
    assert station.records("correct", "L", "--unit", 2, *SIGNED, "--json").json["verdict"] == "rejected"
    retested = station.bench("inspect", "--lot", "L", "--retest", 2, "--reason", "Dirty contact")
    assert (retested.code, retested.json["tested"], len(retested.json["units"])) == (0, 2, 5)
    assert station.records("verify").code == 0


def test_only_a_lot_that_is_certain_to_fail_can_end_early(station):
    for name, fault, code in (("GOOD", [], 2), ("BAD", faults(f"1:{BAD}"), 1)):
        station.inspect(name, 9, *station.quick(), *fault, "--bench-fault", "meter-close@70")
        assert station.bench("inspect", "--lot", name, "--end", "--inspector", "QE").code == code


def test_a_scanned_label_opens_a_lot(station):
    lot = station.bench("inspect", *station.quick(), "--label", f"[)>\x1e06\x1d1P{QG}\x1dQ3\x1d1T00731\x1d9D2609\x1dKPO-7\x1e\x04").json
    assert (lot["lot"], lot["module"], lot["size"], lot["po"], lot["date_code"], lot["verdict"]) == ("00731", QG, 3, "PO-7", "2609", "accepted")


@pytest.mark.parametrize("module,after,code", [
    (HG, [], 0), (HG, ["1:icc=0.055"], 1), (HG, ["2:gauge=luminance/30"], 1), (QG, ["1:gauge=luminance/30"], 0), (QG, ["1:open-column=4"], 1)])
def test_a_reliability_test_compares_the_same_serials(station, module, after, code):
    assert "hot-storage" in station.run("reliability", "--module", module, "--json").json["stresses"]
    test = ["reliability", "--lot", "HOT-1", "--module", module, "--stress", "hot-storage"]
    assert station.bench(*test, "--phase", "before", "--serial", "A", "--serial", "B").json["verdict"] == "open"
    result = station.bench(*test, "--phase", "after", *faults(*after))
    assert (result.code, [unit["serial"] for unit in result.json["units"]]) == (code, list("ABAB"))
    assert station.records("report", "HOT-1", "-o", "r.html").code == 0
    assert "240 h" in (station.folder / "r.html").read_text()


def test_plan_and_grade_keep_the_contract(station):
    plan = station.run("plan", "--lot-size", 10, "--standard", "105e", "--level", "II", "--aql", "0.65", "--json").json["classes"][0]
    assert [plan[key] for key in ("class", "standard", "severity", "n", "ac", "re", "inspect")] == ["major", "105e", "normal", 20, 0, 1, 10]
    grade = station.run("grade", "--module", QG, "spot:0.3x0.2", "--json")
    assert (grade.code, grade.json["class"]) == (0, "none") and "0.25" in grade.json["reasons"][0]
    assert station.run("grade", "--module", HG, "crack").code == 1
