"""A bench whose latest self-test failed gives no verdicts."""
import pytest

from harness import HG, LT, QG, faults

COMMANDS = [["test", "--module", QG], ["inspect", "--lot", "L", "--module", QG, "--lot-size", 1],
            ["line", "--lot", "RUN", "--module", QG, "--count", 1],
            ["reliability", "--lot", "HOT", "--module", HG, "--stress", "hot-storage", "--phase", "before"],
            ["learn", "--module", QG, "--count", 3, "-o", "learned.ini"]]


def check_reference(station, serial, *words):
    return station.bench("selftest", "--module", QG, "--reference", serial, *words)


@pytest.mark.parametrize("quirk", ["meter-gain = 70 %", "welded-switches = vcc"])
def test_no_command_powers_a_unit_until_a_selftest_passes(station, quirk):
    bad_bench = station.quirky(quirk)
    assert station.bench("selftest", *bad_bench).code == 1
    for words in COMMANDS:
        result = station.bench(*words, *bad_bench, *faults("icc=0.018"))
        assert result.code == 3 and "failed its self-test" in result.err, words
    assert station.count_units() == 0 and station.sql("SELECT count(*) FROM lots") == [(0,)]
    assert station.test().code == 3, "mending the bench is not enough"
    assert station.bench("selftest").code == 0
    assert station.test().code == 0


@pytest.mark.parametrize("fault", ["supply-deaf@1", "meter-overload@1", "meter-close@3"])
def test_a_selftest_that_a_bench_fault_cuts_short_has_failed(station, fault):
    assert station.bench("selftest", "--bench-fault", fault).code == 3
    assert station.test(*station.quick()).code == 3


def test_a_selftest_that_cannot_open_the_bridge_stops_nothing(station):
    assert station.bench("selftest", "--bench-fault", "usb-unplug@1").code == 3
    assert station.test(*station.quick()).code == 0


def test_another_bench_goes_on(station):
    station.bench("selftest", *station.quirky("meter-gain = 70 %"))
    assert station.test(*station.quick(), "--bench", "virtual-lab").code == 0


def test_a_waiting_inspection_stops_when_another_process_fails_the_selftest(station):
    late = station.begin_late_inspection("--lot", "L", "--module", QG, "--lot-size", 1, *station.quick())
    station.bench("selftest", *station.quirky("meter-gain = 70 %"))
    assert station.finish(late, "\n").code == 3 and station.count_units() == 0


def test_a_selftest_that_skips_the_failed_rail_does_not_clear_it(station):
    bad_bench = station.quirky("welded-switches = vbat")
    assert station.bench("selftest", *bad_bench).code == 1
    narrower = station.bench("selftest", "--module", HG, *bad_bench)
    assert narrower.code == 1 and "did not repeat it" in narrower.out
    assert station.test(*bad_bench).code == 3


def test_a_changed_reference_unit_stops_the_bench_until_it_reads_as_before(station):
    assert check_reference(station, "GOLD").code == 0
    assert check_reference(station, "GOLD", *faults("icc=0.0145")).code == 1
    assert station.bench("selftest").code == 1 and station.test().code == 3
    assert check_reference(station, "GOLD").code == 0
    assert station.test().code == 0


def test_only_a_comparison_for_the_same_module_clears_a_failed_reference_check(station):
    check_reference(station, "GOLD")
    station.bench("selftest", "--module", HG, "--reference", "OTHER")
    assert check_reference(station, "GOLD", *faults("icc=0.0145")).code == 1
    assert check_reference(station, "NEW", "--enrol", *faults("icc=0.0145")).code == 2
    assert station.bench("selftest", "--module", LT, "--reference", "typo").code == 2
    assert station.bench("selftest", "--module", HG, "--reference", "OTHER").code == 1
    assert station.test().code == 3


def test_a_mistyped_reference_serial_does_not_enrol_itself(station):
    station.test("--serial", "GOLD", "--sequence", "electrical")
    mistyped = check_reference(station, "G0LD")
    assert mistyped.code == 2 and "--enrol" in mistyped.err and station.count_units() == 1
    assert check_reference(station, "SILVER", "--enrol").code == 0
    assert "reads as it did" in check_reference(station, "SILVER").out


def test_a_report_flags_a_lot_that_was_begun_before_any_selftest(station):
    station.inspect("EARLY", 1, *station.quick())
    station.bench("selftest")
    station.inspect("LATE", 1, *station.quick())
    assert ["No passing self-test" in station.page_one(name) for name in ("EARLY", "LATE")] == [True, False]
