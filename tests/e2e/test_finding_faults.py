"""Faults found from current alone, and a bad module told from a bad bench."""
import pytest

from harness import DD, HP, LT, MODULES, QG, faults
from trials import line_scan_trial


def electrical(station, *words, **options):
    return station.test("--sequence", "electrical", *words, **options)


def lines(result, axis):
    assert result.codes == {"missing-line"}
    return [defect[axis] for defect in result.json["defects"] if axis in defect]


@pytest.mark.parametrize("module", MODULES)
def test_every_single_open_line_is_named_and_no_good_unit_fails(station, module):
    assert line_scan_trial(station, module, 1, opens=6, good=4)[:2] == ([], [])


@pytest.mark.parametrize("axis,opens", [
    ("row", [3, 4, 40]), ("row", range(8)), ("row", range(32, 64)), ("row", range(1, 64, 2)),
    ("column", [0, 127]), ("column", range(64)), ("column", range(0, 128, 8)), ("column", range(0, 128, 2))], ids=str)
def test_several_opens_are_each_named(station, axis, opens):
    result = electrical(station, *faults(*(f"open-{axis}={line}" for line in opens)))
    assert (lines(result, axis), len(result.json["defects"])) == (list(opens), len(opens))


def test_an_open_row_and_an_open_column_are_found_on_the_pump(station):
    result = electrical(station, "--supply", "pump", *faults("open-row=100", "open-column=7"), module=LT)
    assert (lines(result, "row"), lines(result, "column")) == ([100], [7])


def scan_with_noise(station, noise):
    sequence = station.sequence("[step power-up]", "[step line-scan]")
    return station.test(*station.quirky(f"meter-noise = {noise}"), *sequence, *faults("open-column=70"))


def test_averaging_follows_the_meters_noise(station):
    quiet, noisy = scan_with_noise(station, "0 A"), scan_with_noise(station, "15 uA")
    assert lines(quiet, "column") == lines(noisy, "column") == [70]
    assert noisy.log["meter_readings"] > 1.5 * quiet.log["meter_readings"]


def test_a_meter_too_noisy_for_the_line_scan_is_an_error(station):
    result = scan_with_noise(station, "300 uA")
    assert (result.code, result.json["verdict"]) == (3, "error") and "too noisy" in result.err


@pytest.mark.parametrize("module,bus,fault,code,detail", [
    (QG, "spi4", "sh1106", "wrong-controller", "column 2"),  # An SH1106 sold as an SSD1306.
    (QG, "spi4", "open-pin=RES#", "dead-reset", "RES#"),
    (QG, "spi4", "icc-sleep=0.0002", "over-current", "icc-sleep 200"),
    (DD, "spi4", "column-offset=0", "column-offset", "column 0, not 4"),
    (QG, "i2c", "no-ack", "no-ack", "D2"), (QG, "i2c", "open-pin=D2", "no-ack", "D2"),
    (QG, "i2c", "dead", "no-display", ""),
    (QG, "spi4", "open-pin=IREF", "contrast-fault", "IREF"), (QG, "spi4", "pixel-short=5/5", "pixel-short", ""),
    (QG, "spi4", "open-pin=VCC", "no-display", "seated twice"), (QG, "spi4", "open-pin=CS", "no-display", ""),
    (HP, "8080", "open-pin=D3", "open-pin", "D3"), (HP, "6800", "open-pin=D7", "open-pin", "D7"),
    (DD, "6800", "open-pin=D0", "open-pin", "D0"),
    (QG, "8080", "shorted-pins=D3/D4", "shorted-pins", "D3 and D4"),
    (DD, "8080", "stuck-ram=100/31", "ram-fault", "page 3")])
def test_a_fault_is_caught_without_eyes(station, module, bus, fault, code, detail):
    result = electrical(station, "--bus", bus, *faults(fault), module=module)
    defect, = result.json["defects"]
    assert (result.code, defect["code"], result.log["violations"]) == (1, code, [])
    assert detail in (defect["detail"] or "")


def test_both_i2c_addresses_are_strapped_and_acknowledged(station):
    assert [electrical(station, "--bus", "i2c", "--address", address).code for address in ("0x3C", "0x3D")] == [0, 0]


def test_reserved_status_bits_mislead_nobody(station):
    sequence = station.sequence("[step power-up]", "[step bus-check]")
    lot = station.bench("line", "--lot", "L", "--module", QG, "--bus", "8080", "--count", 8, *sequence)
    assert lot.json["passed"] == 8


def test_a_panel_that_stays_dark_on_its_pump_is_caught(station):
    assert electrical(station, "--supply", "pump", *faults("dead")).codes == {"no-display"}


@pytest.mark.parametrize("module,old,new", [(DD, "DA 12", "DA 02"), (QG, "DA 12", "DA 02"), (LT, "A0 C8", "A1 C8")])
def test_a_profile_with_another_glasss_layout_is_refused(station, module, old, new):
    result = station.test(module=station.edited(f"modules/{module}", old, new))
    assert result.code == 2 and "upright" in result.err


@pytest.mark.parametrize("quirk,check,words", [
    ("", None, None),
    ("socket-leak = 2 uA", "vdd-leak", "clean the socket"),
    ("dead-switches = vcc", "vcc-switch", "VCC switch"),
    ("welded-switches = vbat", "vbat-switch", "Load no module"),
    ("loose-probes = dc", "signal-dc", "AC2"),
    ("meter-gain = 110 %", "vdd-switch", "calibration")])
def test_the_selftest_names_what_to_look_at(station, quirk, check, words):
    result = station.bench("selftest", *station.quirky(quirk))
    failures = [failure for failure in result.json["checks"] if not failure["passed"]]
    assert (result.code, [failure["name"] for failure in failures[:1]]) == ((1, [check]) if check else (0, []))
    assert not check or words in failures[0]["detail"]


def test_the_selftest_names_a_silent_instrument(station):
    silent = station.bench("selftest", "--bench-fault", "meter-close@1")
    assert silent.code == 3 and [check["name"] for check in silent.json["checks"] if not check["passed"]] == ["meter"]


def test_the_selftest_notices_a_changed_reference_unit(station):
    reference = ["selftest", "--module", QG, "--reference", "GOLD"]
    assert [station.bench(*reference, *fault).code for fault in ([], [], faults("icc=0.011"))] == [0, 0, 1]


def test_one_failure_over_and_over_stops_the_lot_for_a_selftest(station):
    stopped = station.inspect("L", 8, *station.quick(), *faults("icc=0.02"))
    assert (stopped.code, stopped.json["tested"], stopped.json["verdict"]) == (3, 5, "open")
    assert "selftest" in stopped.err


def test_a_stopped_lot_goes_on_to_its_verdict_once_the_selftest_passes(station):
    assert station.inspect("L", 8, *station.quick(), *faults("icc=0.02")).code == 3
    resumed = station.bench("inspect", "--lot", "L", *faults("icc=0.02"))
    assert (resumed.code, resumed.json["tested"]) == (1, 8)


def stop_a_lot_on_a_bad_bench(station):
    bad_bench = station.quirky("meter-gain = 200 %")
    assert station.inspect("L", 8, *station.quick(), *bad_bench).code == 3
    return bad_bench


def test_a_stopped_lot_does_not_resume_on_a_bench_that_fails_its_selftest(station):
    bad_bench = stop_a_lot_on_a_bad_bench(station)
    assert "self-test failed" in station.bench("inspect", "--lot", "L", *bad_bench).err


def test_units_that_a_bad_bench_failed_are_tested_again_and_a_second_person_approves(station):
    bad_bench = stop_a_lot_on_a_bad_bench(station)
    station.bench("inspect", "--lot", "L", *bad_bench)  # Its failed self-test puts the blame on the bench.
    mended = station.bench("inspect", "--lot", "L")
    assert (mended.code, mended.json["passed"], mended.json["retests"]) == (1, 8, 5)
    assert mended.json["awaits_approval"]
    assert station.records("approve", "L", "--by", "QM", "--reason", "The meter was faulty").code == 0


@pytest.mark.parametrize("quirk,rail", [
    ("dead-switches = vcc", "VCC"), ("dead-switches = vdd", "VDD"), ("meter-gain = 0 %", "VDD")])
def test_a_dead_switch_or_a_blown_meter_fuse_fails_no_unit(station, quirk, rail):
    result = electrical(station, *station.quirky(quirk))
    assert (result.code, result.json["defects"]) == (3, []) and f"No current flows on {rail}" in result.err
