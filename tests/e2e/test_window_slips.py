"""An operator's mistakes at the real window, with real key timing."""

import pytest
from harness import LT, QG, faults, wait_for
from optics import SMALL, camera
from test_window import PATTERNS, begin, pass_patterns, verdicts


def defects(station):
    return station.sql("SELECT unit_id, code FROM defects ORDER BY unit_id, code")


@pytest.mark.parametrize("keys", [
    ["2", 0.02, "space"], ["+2", 0.03, "space", "-2"], ["+2", 1.2, "-2", 0.3, "space"]], ids=["quick", "overlapping", "held"])
def test_a_defects_key_is_never_dropped(station, screen, keys):
    begin(screen, 1, *PATTERNS)
    screen.answer("Unit 1 of 1")
    screen.answer("Border and figure")
    screen.wait("All on")
    screen.send(0.35, *keys)
    screen.answer("Checkerboard")
    screen.wait("REJECTED")
    assert defects(station) == [(1, "missing-line")]


def test_space_twice_at_no_contact_records_no_defect(station, screen):
    begin(screen, 1, *PATTERNS, *faults("absent"))
    screen.answer("Unit 1 of 1")
    screen.answer("No contact")
    screen.answer("Still no contact")
    screen.wait("The bench failed")
    assert (verdicts(station), defects(station)) == (["error"], [])


def test_overruling_the_currents_takes_its_own_key(station, screen):
    steps = ["[step power-up]", "[step line-scan]\ndecide = operator", "[step look]\nkind = pattern\nshow = all-on"]
    begin(screen, 1, *station.sequence(*steps), *faults("open-row=17"))
    screen.answer("Unit 1 of 1")
    screen.answer("All on")
    assert screen.title() == "All on"
    screen.press("o", "y")
    screen.wait("ACCEPTED IN PART")
    assert station.sql('SELECT "row", why FROM set_aside') == [(17, "overruled")]


def test_a_label_takes_nothing_from_the_last_lot(station, screen):
    begin(screen, 8, "--supplier", "Acme", *PATTERNS)
    screen.answer("Unit 1 of 8", "Escape")
    screen.answer("OPEN", "F1")
    screen.wait("Start a lot")
    screen.type(f"[)><RS>06<GS>1P{LT}<GS>Q840<GS>1TNEXT\r")
    screen.press("F5")
    screen.wait("Room temperature")
    assert station.sql("SELECT name, part, size, supplier FROM lots") == [("L", QG, 8, "Acme"), ("NEXT", LT, 840, None)]


def test_a_label_with_a_scanners_own_signs_is_read_in_the_window(station, screen):
    begin(screen, 8, *PATTERNS)
    screen.answer("Unit 1 of 8", "Escape")
    screen.answer("OPEN", "F1")
    screen.wait("Start a lot")
    screen.type(f"[)~06|1P{LT}|1TNEXT|Q840~\r")
    screen.press("F5")
    screen.wait("Room temperature")
    assert station.sql("SELECT name, part, size FROM lots") == [("L", QG, 8), ("NEXT", LT, 840)]


def test_the_correction_form_starts_from_the_record(station, screen):
    begin(screen, 1, *PATTERNS)
    screen.answer("Unit 1 of 1")
    screen.answer("Border and figure")
    screen.answer("All on", "2", "space")
    screen.answer("Checkerboard")
    screen.answer("REJECTED", "F8")
    screen.answer("Correct an answer", "f", *["Down"] * 5, "Return", "Tab")
    screen.type("Seen late")
    screen.press("F5")
    wait_for(lambda: station.count_units() == 2, "the correction")
    assert defects(station) == [(1, "missing-line"), (2, "crack"), (2, "missing-line")]


def test_a_value_that_would_fail_the_unit_can_be_taken_back(station, screen):
    outline = station.sequence("[step entry]\nenter = outline\ninstrument = gauge\nuncertainty = 0.01 mm")
    begin(screen, 1, *outline, module=LT)
    screen.answer("Unit 1 of 1")
    screen.wait("Width")
    for typed, title in (("41.0", "Width"), ("14.0", "Height"), ("82", "Height"), ("82", "Thickness")):
        screen.type(typed)
        screen.press("Return")
        screen.wait_for_station()
        assert screen.title() == title
    screen.quit()
    assert station.sql("SELECT name, value FROM measurements") == [("width", 14), ("height", 82)]


def test_a_scan_during_a_test_is_the_next_units_serial(station, screen):
    screen.open("--inspector", "QE", "--line", "--lot", "RUN", "--module", QG, *PATTERNS)
    screen.press("F5")
    screen.wait("Next unit")
    screen.type("S1\r")
    screen.wait("Border and figure")
    screen.type("S2\r")
    pass_patterns(screen)
    pass_patterns(screen)
    wait_for(lambda: station.count_units() == 2, "both units")
    assert station.sql("SELECT serial FROM units") == [("S1",), ("S2",)]


def test_overruling_the_camera_keeps_its_photograph(station, screen):
    steps = ["[step power-up]", "[step camera]\ndecide = operator", "[step look]\nkind = pattern\nshow = all-on"]
    begin(screen, 1, *camera(station, *SMALL), *station.sequence(*steps), *faults("dark-pixel=20/10"))
    screen.answer("Calibrating the camera")
    screen.answer("Calibration is done")
    screen.answer("Unit 1 of 1")
    screen.wait("All on")
    screen.press("o", "y")
    screen.wait("ACCEPTED IN PART")
    assert station.sql('SELECT "column", "row", found_by, why FROM set_aside') == [(20, 10, "camera", "overruled")]
    assert station.sql('SELECT "column", "row" FROM attachments') == [(20, 10)]


def test_a_doubled_space_does_not_pass_the_next_picture(station, screen):
    begin(screen, 1, *PATTERNS)
    screen.answer("Unit 1 of 1")
    screen.wait("Border and figure")
    screen.send(0.35, "space", 0.15, "space")
    screen.wait_for_station()
    assert screen.title() == "All on"


def test_a_flaw_that_was_entered_before_a_stop_is_there_when_the_unit_comes_again(station, screen):
    begin(screen, 1, *station.sequence("[step cosmetic]"))
    screen.answer("Unit 1 of 1")
    screen.answer("Cosmetic check", "f")
    screen.type("0.5")
    screen.press("Return", "F12")
    screen.answer("OPEN", "F5")
    screen.answer("Unit 1 of 1")
    screen.answer("Cosmetic check")
    screen.wait("REJECTED")
    assert defects(station) == [(1, "spot"), (2, "spot")]


def test_a_defect_that_is_taken_off_again_lets_the_picture_pass(station, screen):
    begin(screen, 1, *PATTERNS)
    screen.answer("Unit 1 of 1")
    screen.answer("Border and figure", "5", "BackSpace", "y", "space")
    screen.wait("All on")


def test_one_n_does_not_fail_a_packing_question(station, screen):
    begin(screen, 1, *station.sequence("[step entry]\nenter = packing"))
    screen.answer("Unit 1 of 1")
    screen.wait_for_station()
    while screen.settle() == "asking":
        screen.press("n", "BackSpace", "y", "space")
        screen.wait_for_station()
    assert verdicts(station) == ["pass"]
