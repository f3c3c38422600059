"""A failing bench, signals and crashes: no wrong verdict, no rail left on, no unit lost."""
import random
import signal

import pytest

from harness import OFF, QG, stall, wait_for
from trials import BENCH_FAULTS, bench_fault_trial, signal_trial

REQUESTS = {"meter": 300, "supply": 22, "voltmeter": 14, "analyzer": 9, "usb": 300, "lid": 300}


@pytest.mark.parametrize("name", BENCH_FAULTS)
def test_a_bench_fault_gives_no_wrong_verdict(station, name):
    draw = random.Random(name)
    requests = REQUESTS[name.split("-")[0]]
    fired = [bench_fault_trial(station, name, draw.randint(1, requests), bad)[0] for bad in (False, True)]
    assert any(fired)


@pytest.mark.parametrize("fault", ["meter-close@70-70", "supply-close@30-30", "usb-unplug@150-150"])
def test_a_bench_that_comes_back_is_reconnected_within_the_lot(station, fault):
    result = station.inspect("L", 8, *station.quick(), "--bench-fault", fault)
    assert (result.code, result.json["passed"]) == (0, 8)
    assert (result.log["bench_fault_fired"], result.log["violations"]) == (True, [])


@pytest.mark.parametrize("request_number", range(26, 31))
def test_a_lid_that_opens_just_after_loading_is_waited_for(station, request_number):
    assert bench_fault_trial(station, "lid-open", request_number, bad=False)[0]


def start_and_wait_at_a_pattern(station, *words):
    test = ["test", "--module", QG, "--operator", "terminal", "--sequence", "patterns", "--json"]
    child = station.start(*station.bench_words([*test, *words]))
    child.stdin.write("\n")
    child.stdin.flush()
    next(line for line in child.stderr if "[p] Pass" in line)
    return child


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_powers_down_in_order_and_records_an_aborted_unit(station, number):
    child = start_and_wait_at_a_pattern(station)
    child.send_signal(number)
    child.wait()
    assert (station.finish(child).code, station.sql("SELECT verdict FROM units")) == (3, [("aborted",)])
    assert [station.log()[key] for key in ("rails", "violations", "events")] == [OFF, [], []]


def test_after_sigkill_the_heartbeat_removes_power(station):
    start_and_wait_at_a_pattern(station).kill()
    assert station.log()["rails"] == OFF and "heartbeat stopped" in station.log()["events"][0]
    assert wait_for(lambda: not station.processes(), "the workers to end")


def test_an_answer_after_a_stall_counts_for_nothing(station):
    child = start_and_wait_at_a_pattern(station)
    stall(child)
    assert station.finish(child, "p\np\np\n").json["verdict"] == "error"


def test_a_still_picture_is_blanked_and_shown_again_before_it_is_judged(station):
    child = start_and_wait_at_a_pattern(station, *station.quirky("", "blank-after = 60 s", "blank-after = 1 s"))
    next(line for line in child.stderr if "blanked" in line)
    result = station.finish(child, "1\np\np\np\n")
    assert (result.code, station.log()["violations"]) == (0, [])


@pytest.mark.parametrize("seed", range(8))
def test_a_lot_survives_a_signal_at_a_random_moment(station, seed):
    signal_trial(station, "L", signal.SIGKILL if seed % 4 else signal.SIGTERM, random.Random(seed).uniform(0, 0.6))
    assert station.records("verify").code == 0
