import json

import pytest

from harness import OFF, QG, Station, faults

LINE = ["line", "--lot", "RUN", "--module", QG]
BAD_OF_FIFTY = {4: "open-row=9", 17: "icc=0.02", 30: "dead", 41: "pixel-short=8/8"}


def handler(station, requests, *words):
    typed = "".join((line if isinstance(line, str) else json.dumps(line)) + "\n" for line in requests)
    result = station.run(*station.bench_words([*LINE, "--handler", *station.quick(), *words]), typed=typed)
    return result, [json.loads(line) for line in result.out.splitlines()]


def start(serial):
    return {"command": "start", "serial": serial}


def outcomes(events):
    return [event.get("verdict", "refused") for event in events if event["event"] in ("result", "error")]


@pytest.fixture(scope="module")
def fifty(tmp_path_factory):
    """A station that ran fifty units, and the run's result, for tests that only read them."""
    station = Station(tmp_path_factory.mktemp("fifty"))
    seeded = faults(*(f"{i}:{fault}" for i, fault in BAD_OF_FIFTY.items()))
    return station, station.bench(*LINE, "--count", 50, *seeded)


def test_fifty_units_are_stored_with_their_true_yield(fifty):
    station, result = fifty
    lot = result.json
    assert [i for i, unit in enumerate(lot["units"], 1) if unit["verdict"] != "pass"] == list(BAD_OF_FIFTY)
    assert (result.code, lot["first_pass_yield"], lot["final_yield"], station.count_units()) == (0, 0.92, 0.92, 50)


def test_a_run_lights_both_lamps_and_breaks_no_rule(fifty):
    _, result = fifty
    assert (result.log["violations"], result.log["events"]) == ([], ["the pass lamp lit", "the fail lamp lit"])


def test_the_report_of_a_run_gives_its_yield_and_control_limits(fifty):
    station, _ = fifty
    assert station.records("report", "RUN", "-o", "run.html").code == 0
    html = (station.folder / "run.html").read_text()
    assert all(word in html for word in ("First-pass yield", "92 %", "control limits"))


def test_fail_fast_stops_a_unit_at_its_first_failure(station):
    unit, = station.bench(*LINE, "--count", 1, "--fail-fast", *faults("idd=0.001")).json["units"]
    assert (unit["verdict"], [m["name"] for m in unit["measurements"]]) == ("fail", ["idd"])


def test_opening_the_lid_aborts_the_unit_and_not_the_run(station):
    result = station.bench(*LINE, "--count", 2, "--bench-fault", "lid-open@100")
    assert [unit["verdict"] for unit in result.json["units"]] == ["aborted", "pass", "pass"]
    assert (result.log["violations"], result.log["rails"]) == ([], OFF)


def test_a_handler_gets_an_error_line_for_each_mistake_and_the_run_goes_on(station):
    mistakes = ["{", "[1]", '{"command": "stop"} {"command": "start"}', {"command": "dance"},
                {"command": "start", "serial": 7}, "x" * 9000, "[" * 4000]
    requests = [*mistakes, "", start("A"), {"command": "status"}, {"command": "stop"}, start("B")]
    result, events = handler(station, requests)
    errors = ["error"] * len(mistakes)
    assert [event["event"] for event in events] == ["ready", *errors, "result", "ready", "status", "end"]
    unit, end = events[-4], events[-1]
    assert (result.code, unit["serial"], unit["verdict"], end["lot"]["tested"]) == (0, "A", "pass", 1)


def test_a_serial_must_fit_the_benchs_pattern(station):
    bench = station.quirky("", "retests = 2", "retests = 2\nserial-pattern = [A-Z][0-9]{2}")
    _, events = handler(station, map(start, ["A0123", None, "B02"]), *bench)
    assert outcomes(events) == ["refused", "refused", "pass"]
    assert events[-1]["lot"]["tested"] == 1


def test_retests_are_limited_and_kept_out_of_the_first_pass_yield(station):
    bench = station.quirky("", "retests = 2", "retests = 1")
    _, events = handler(station, map(start, ["A01", "A01", "A01", "B02"]), *bench, *faults("1:icc=0.02"))
    assert outcomes(events) == ["fail", "pass", "refused", "pass"]
    lot = events[-1]["lot"]
    assert [lot[key] for key in ("tested", "retests", "first_pass_yield", "final_yield")] == [2, 1, 0.5, 1]


@pytest.mark.parametrize("seeded,alarm,code,tested", [
    (["icc=0.02"], "repeat", 3, 5),
    ([f"{i}:icc=0.02" for i in (2, 4, 6, 8)], "yield", 1, 30),
    ([f"{i}:icc=0.012" for i in (27, 28, 29)], "drift", 0, 30)])
def test_an_alarm_warns_or_stops_the_line(station, seeded, alarm, code, tested):
    result = station.bench(*LINE, "--count", 30, *station.quick(), *faults(*seeded))
    alarms = [event["outcome"] for event in result.json["events"]]
    assert (result.code, result.json["tested"], alarms) == (code, tested, [alarm])
    assert "ALARM" in result.err


def test_eight_lines_share_one_database_and_one_lot(station):
    words = [*LINE, "--count", 10, "--bench", "virtual", "--db", station.db, "--seed", 1,
             *station.quick(), *faults("3:icc=0.02")]
    results = [station.finish(child) for child in [station.start(*words) for _ in range(8)]]
    assert all(result.code in (0, 1) and "oledqc:" not in result.err for result in results), results
    lot = station.records("lots", "RUN", "--json").json
    assert (lot["tested"], lot["passed"], len({unit["serial"] for unit in lot["units"]})) == (80, 72, 80)
    assert (station.sql("SELECT count(*) FROM inspections"), station.records("verify").code) == ([(1,)], 0)


@pytest.mark.parametrize("line", ["x" * 500_000, json.dumps(start("A")) + " " * 5000 + "x",
                                  " " * 5000 + json.dumps(start("A"))], ids=["letters", "padded", "indented"])
def test_a_line_over_the_limit_is_refused_whole_and_the_next_is_obeyed(station, line):
    _, events = handler(station, [line, start("B")])
    assert outcomes(events) == ["refused", "pass"]
    assert "limit of 4096 bytes" in next(event["message"] for event in events if event["event"] == "error")
