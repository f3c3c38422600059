import json

import pytest

from harness import OFF, QG, faults

LINE = ["line", "--lot", "RUN", "--module", QG]


def handler(station, requests, *words):
    typed = "".join((line if isinstance(line, str) else json.dumps(line)) + "\n" for line in requests)
    result = station.run(*station.bench_words([*LINE, "--handler", *station.quick(), *words]), typed=typed)
    return result, [json.loads(line) for line in result.out.splitlines()]


def start(serial):
    return {"command": "start", "serial": serial}


def test_fifty_units_are_stored_with_their_true_yield(station):
    bad = {4: "open-row=9", 17: "icc=0.02", 30: "dead", 41: "pixel-short=8/8"}
    result = station.bench(*LINE, "--count", 50, *faults(*(f"{i}:{fault}" for i, fault in bad.items())))
    lot = result.json
    assert [i for i, unit in enumerate(lot["units"], 1) if unit["verdict"] != "pass"] == list(bad)
    assert (result.code, lot["first_pass_yield"], lot["final_yield"], station.count_units()) == (0, 0.92, 0.92, 50)
    assert (result.log["violations"], result.log["events"]) == ([], ["the pass lamp lit", "the fail lamp lit"])
    assert station.records("report", "RUN", "-o", "run.html").code == 0
    assert all(word in (station.folder / "run.html").read_text() for word in ("First-pass yield", "92 %", "control limits"))


def test_fail_fast_stops_a_unit_at_its_first_failure(station):
    unit, = station.bench(*LINE, "--count", 1, "--fail-fast", *faults("idd=0.001")).json["units"]
    assert (unit["verdict"], [m["name"] for m in unit["measurements"]]) == ("fail", ["idd"])


def test_opening_the_lid_aborts_the_unit_and_not_the_run(station):
    result = station.bench(*LINE, "--count", 2, "--bench-fault", "lid-open@100")
    assert [unit["verdict"] for unit in result.json["units"]] == ["aborted", "pass", "pass"]
    assert (result.log["violations"], result.log["rails"]) == ([], OFF)


def test_a_handler_gets_an_error_line_for_each_mistake_and_the_run_goes_on(station):
    mistakes = ["{", "[1]", '{"command": "stop"} {"command": "start"}', {"command": "dance"}, {"command": "start", "serial": 7}, "x" * 9000, "[" * 4000]
    result, events = handler(station, [*mistakes, "", start("A"), {"command": "status"}, {"command": "stop"}, start("B")])
    assert [event["event"] for event in events] == ["ready", *["error"] * len(mistakes), "result", "ready", "status", "end"]
    assert (result.code, events[-4]["serial"], events[-4]["verdict"], events[-1]["lot"]["tested"]) == (0, "A", "pass", 1)


def test_serials_must_fit_and_retests_are_limited_and_kept_apart(station):
    bench = station.quirky("", "retests = 2", "retests = 1\nserial-pattern = [A-Z][0-9]{2}")
    _, events = handler(station, map(start, ["A01", "A01", "A01", "A0123", None, "B02"]), *bench, *faults("1:icc=0.02"))
    assert [event.get("verdict", "refused") for event in events if event["event"] in ("result", "error")] == ["fail", "pass", *["refused"] * 3, "pass"]
    assert [events[-1]["lot"][key] for key in ("tested", "retests", "first_pass_yield", "final_yield")] == [2, 1, 0.5, 1]


@pytest.mark.parametrize("seeded,alarm,code,tested", [
    (["icc=0.02"], "repeat", 3, 5), ([f"{i}:icc=0.02" for i in (2, 4, 6, 8)], "yield", 1, 30), ([f"{i}:icc=0.012" for i in (27, 28, 29)], "drift", 0, 30)])
def test_an_alarm_warns_or_stops_the_line(station, seeded, alarm, code, tested):
    result = station.bench(*LINE, "--count", 30, *station.quick(), *faults(*seeded))
    assert (result.code, result.json["tested"], [event["outcome"] for event in result.json["events"]]) == (code, tested, [alarm])
    assert "ALARM" in result.err


def test_eight_lines_share_one_database_and_one_lot(station):
    words = [*LINE, "--count", 10, "--bench", "virtual", "--db", station.db, "--seed", 1, *station.quick(), *faults("3:icc=0.02")]
    results = [station.finish(child) for child in [station.start(*words) for _ in range(8)]]
    assert all(result.code in (0, 1) and "oledqc:" not in result.err for result in results), results
    lot = station.records("lots", "RUN", "--json").json
    assert (lot["tested"], lot["passed"], len({unit["serial"] for unit in lot["units"]})) == (80, 72, 80)
    assert (station.sql("SELECT count(*) FROM inspections"), station.records("verify").code) == ([(1,)], 0)
