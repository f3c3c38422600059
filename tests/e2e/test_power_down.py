"""Every way out of the window and of the command line powers down in order, and records the unit."""
import os
import signal
import time

import pytest

from harness import BOARD, OFF, QG, faults, wait_for
from terminal import Terminal
from test_failures import start_and_wait_at_a_pattern
from test_window import verdicts

# This bench has no timer, so only the station can switch its rails off.
LAB = ["--bench", "virtual-lab"]


def assert_stopped_in_order(station, result, verdict="aborted"):
    assert (result.code, verdicts(station)) == (3, [verdict]), result.err
    assert (station.log()["rails"], station.log()["violations"]) == (OFF, [])


def assert_reported_live(station, result, verdict="aborted"):
    """VDD must stay on as long as VCC does."""
    assert (result.code, verdicts(station)) == (3, [verdict]) and "still live" in result.err, result.err
    assert station.log()["rails"]["vdd"] > 0 and station.log()["violations"] == []


def finish(station, child):
    """Keeps the program's input open, because the end of input would stop the program too."""
    wait_for(lambda: child.poll() is not None, "the program to end")
    return station.finish(child, None)


def supply_requests_until_a_pattern(station):
    """The number of read-backs, and so this count, can differ by one or two from run to run."""
    child = start_and_wait_at_a_pattern(station, *LAB, "--db", station.folder / "count.db")
    requests = station.log_so_far()["requests"]["supply"]
    station.finish(child)
    return requests


def show_a_pattern(screen, *words):
    screen.open("--inspector", "QE", "--line", "--lot", "L", "--module", QG, "--sequence", "patterns", *LAB, *words)
    screen.press("F5")
    screen.wait("Next unit")
    screen.type("S1\r")
    screen.wait("Border and figure")


def test_losing_the_x_server_powers_down(station, screen):
    show_a_pattern(screen)
    screen.server.terminate()
    result = finish(station, screen.app)
    assert_stopped_in_order(station, result)
    assert "display was lost" in result.err


def test_a_hang_up_closes_the_window_and_powers_down(station, screen):
    show_a_pattern(screen)
    screen.app.send_signal(signal.SIGHUP)
    assert_stopped_in_order(station, finish(station, screen.app))


def test_a_signal_ends_the_program_while_the_x_server_is_frozen(station, screen):
    show_a_pattern(screen)
    with screen.frozen():
        screen.app.terminate()
        assert_stopped_in_order(station, finish(station, screen.app))


def test_a_frozen_x_server_powers_down_and_the_window_goes_on_afterwards(station, screen):
    show_a_pattern(screen)
    with screen.frozen():
        wait_for(lambda: station.count_units() == 1, "the unit to be stopped")
        assert station.log_so_far()["rails"] == OFF
    wait_for(lambda: screen.settle() == "idle", "the window to show that the run has stopped")
    screen.press("F1", "F5")
    screen.wait("Next unit")
    screen.quit()
    assert (verdicts(station), station.log()["violations"]) == (["aborted"], [])


def lose_the_supply_at_a_pattern(station, screen):
    show_a_pattern(screen, "--bench-fault", f"supply-close@{supply_requests_until_a_pattern(station) + 3}")


def test_closing_the_window_with_the_supply_lost_records_the_unit_and_warns(station, screen):
    lose_the_supply_at_a_pattern(station, screen)
    screen.ask_to_close()
    screen.focus("^The socket is live$")
    assert verdicts(station) == ["aborted"]
    screen.send("Escape", settle=False)
    assert_reported_live(station, finish(station, screen.app))


@pytest.mark.parametrize("way_out", ["signal", "lost display"])
def test_the_window_does_not_wait_for_the_supply_to_be_switched_off_by_hand(station, screen, way_out):
    lose_the_supply_at_a_pattern(station, screen)
    screen.press("Escape")
    screen.wait("The socket is live")
    (screen.app if way_out == "signal" else screen.server).terminate()
    assert_reported_live(station, finish(station, screen.app))


def signal_at_the_request_to_switch_off(station, failing_requests):
    """The supply is lost during power-up, with a rail already on."""
    first = supply_requests_until_a_pattern(station) - 4
    words = ["test", "--module", QG, "--operator", "terminal", "--sequence", "patterns", *LAB,
             "--bench-fault", f"supply-close@{first}-{first + failing_requests - 1}"]
    child = station.start(*station.bench_words(words))
    child.stdin.write("\n")
    child.stdin.flush()
    assert "[y] Done" in next(line for line in child.stderr if "[q] Stop" in line)
    child.terminate()
    return finish(station, child)


def test_a_signal_ends_the_wait_for_the_supply_to_be_switched_off_by_hand(station):
    assert_reported_live(station, signal_at_the_request_to_switch_off(station, 1000), "error")


def test_a_supply_that_came_back_during_that_wait_is_switched_off(station):
    assert_stopped_in_order(station, signal_at_the_request_to_switch_off(station, 2), "error")


@pytest.mark.parametrize("name", ["SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM", "SIGXCPU", "SIGPWR"])
def test_a_less_common_signal_powers_down_too(station, name):
    child = start_and_wait_at_a_pattern(station, *LAB)
    child.send_signal(signal.Signals[name])
    assert_stopped_in_order(station, finish(station, child))


def test_closing_the_pipe_that_shows_the_prompts_powers_down(station):
    child = start_and_wait_at_a_pattern(station, *LAB)
    child.stderr.close()
    child.stderr = None
    assert_stopped_in_order(station, finish(station, child))


def test_a_handler_that_closes_its_end_of_standard_output_stops_the_run(station):
    child = station.start(*station.bench_words(["line", "--lot", "L", "--module", QG, "--handler", "--realtime", *LAB]))
    assert "ready" in child.stdout.readline()
    child.stdin.write('{"command": "start"}\n')
    child.stdin.flush()
    wait_for(lambda: station.log_so_far()["rails"]["vcc"] > 0, "the panel's rail")
    child.stdout.close()
    child.stdout = None
    assert_stopped_in_order(station, finish(station, child))


def test_no_link_to_the_bench_takes_the_place_of_a_closed_standard_output(station):
    child = station.start(*station.bench_words(["test", "--module", QG, "--realtime", *LAB]),
                          preexec_fn=lambda: os.close(1))
    wait_for(lambda: len(station.processes()) > 2, "the instruments to open")
    wait_for(lambda: station.log_so_far()["rails"]["vcc"] > 0, "the panel's rail")
    assert os.readlink(f"/proc/{child.pid}/fd/1") == "/dev/null"
    child.terminate()
    assert_stopped_in_order(station, finish(station, child))


@pytest.mark.parametrize("signalled", [True, False])
def test_a_terminal_that_takes_no_output_does_not_keep_the_power_on(station, signalled):
    words = ["test", "--module", QG, "--operator", "terminal", "--inspector", "QE", "--sequence", "patterns", *LAB]
    terminal = Terminal(station, *station.bench_words(words))
    terminal.answer("press Enter", "\n")
    terminal.answer("[p] Pass", "\x13p")  # Ctrl-S stops the terminal's output.
    if signalled:
        terminal.child.terminate()
    assert_stopped_in_order(station, finish(station, terminal.child))


def shorted(station, bench, gain, *words, module=QG):
    result = station.test(*station.quirky(f"meter-gain = {gain} %", like=bench), *words, module=module)
    assert (result.log["violations"], result.log["rails"]) == ([], OFF), result.err
    return result


@pytest.mark.parametrize("bench,module", [("reference", QG), ("lab", QG), ("desk", BOARD)])
def test_a_short_is_switched_off_and_fails_the_unit_when_the_meter_reads_a_fifth_low(station, bench, module):
    assert shorted(station, bench, 80, *faults("vcc-short"), module=module).codes == {"short-circuit"}


@pytest.mark.parametrize("bench", ["reference", "lab"])
@pytest.mark.parametrize("gain", [20, 300])
def test_a_short_that_the_meter_does_not_confirm_is_switched_off_and_is_no_verdict(station, bench, gain):
    result = shorted(station, bench, gain, *faults("vcc-short"))
    assert (result.json["verdict"], result.json["defects"]) == ("error", [])


def test_a_panel_that_reaches_the_limit_only_when_lit_is_switched_off_by_a_low_meter_too(station):
    assert "short-circuit" in shorted(station, "reference", 80, *faults("icc=0.2")).codes


def test_a_short_is_switched_off_without_waiting_for_a_meter_that_hangs(station):
    last_request = shorted(station, "lab", 100, *faults("vcc-short")).log["requests"]["meter"]
    slow = station.quirky("", "rails = vcc", "rails = vcc\ntimeout = 20 s", like="lab")
    result = station.test(*slow, "--realtime", "--bench-fault", f"meter-hang@{last_request}", *faults("vcc-short"))
    assert (result.json["verdict"], result.log["rails"]) == ("error", OFF)
    assert "current limit on VCC" in result.err and "no answer" not in result.err


def test_a_supply_file_without_a_query_for_the_current_still_works(station):
    supply = station.edited("instruments/E36312A", "get-measured-amps", "# get-measured-amps")
    result = station.test(*station.quirky("", "E36312A", str(supply), like="lab"), *faults("vcc-short"))
    assert (result.codes, result.log["violations"]) == ({"short-circuit"}, [])


@pytest.mark.parametrize("driver", ["scpi-dmm", "34465A"])
def test_a_lit_panel_does_not_sag_if_the_station_is_killed_between_the_relay_and_the_reading(station, driver):
    bench = station.edited("benches/reference", "relay-time = 5 ms", "relay-time = 100 ms")
    bench.write_text(bench.read_text().replace("scpi-dmm", driver, 1))
    sequence = station.sequence("[step power-up]", "[step look]\nkind = pattern\nshow = all-on",
                                "[step icc]\nkind = current\nmeasure = icc")
    child = start_and_wait_at_a_pattern(station, "--bench", f"virtual:{bench}", "--realtime", *sequence)
    child.stdin.write("p\n")
    child.stdin.flush()
    time.sleep(0.06)  # The answer closes VCC's meter relay, which then settles for 100 ms.
    child.kill()
    assert (station.log()["rails"], station.log()["violations"]) == (OFF, [])
