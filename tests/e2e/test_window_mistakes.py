"""An operator's mistake leads to a question, never to a pass, and a finding outlasts a stop."""
import re

import pytest

from harness import LT, QG, faults, wait_for
from monkey import BACK, CRACK, FINDERS, MAIN, OTHER, OVERRULE, defect_button, monkey_trial
from test_window import PATTERNS, begin, pass_patterns, verdicts

YES = (810, 100)
UNDER_CANCEL = (640, 660)  # A kind of flaw, which the Cancel button covers once the form is open.
LINE_BANNER = (24, 170)
GREEN, AMBER = 0x1a7f4b, 0x9a6700
ALL_ON = "[step look]\nkind = pattern\nshow = all-on"
CHECKER = "[step checker]\nkind = pattern\nshow = checker"
OUTLINE = "[step entry]\nenter = outline\ninstrument = gauge\nuncertainty = 0.01 mm"


def defects(station):
    return station.sql('SELECT code, "column", "row" FROM defects')


def codes(station):
    return [code for code, *_ in defects(station)]


def at_first_check(screen, title, *steps, size=1, words=(), module=QG):
    begin(screen, size, *screen.station.sequence(*steps), *words, module=module)
    screen.answer("Unit 1 of")
    screen.wait(title)


def at_all_on(screen, **options):
    at_first_check(screen, "All on", "[step power-up]", ALL_ON, CHECKER, **options)


def at_an_open_row(screen):
    at_first_check(screen, "All on", "[step power-up]", "[step line-scan]\ndecide = operator", ALL_ON, CHECKER,
                   words=faults("open-row=17"))


def stop(screen, *keys):
    screen.send(*keys, "F12")
    wait_for(lambda: screen.settle() == "idle", "the stop")


def title_after(screen, *keys):
    for key in keys:
        screen.press(key)
        screen.wait_for_station()
    return screen.title()


def test_no_place_that_is_clicked_steadily_overrules_the_currents(station, screen):
    at_an_open_row(screen)
    screen.click(MAIN, MAIN, OVERRULE, OVERRULE, OVERRULE, MAIN, OTHER, BACK)
    assert screen.title() == "All on"
    screen.click(YES)
    screen.answer("Checkerboard")
    screen.wait("ACCEPTED")
    assert station.sql('SELECT "row", why FROM set_aside') == [(17, "overruled")]


def test_only_y_after_o_overrules_the_currents_and_going_back_undoes_it(station, screen):
    at_an_open_row(screen)
    assert title_after(screen, "y", "o", "o", "space", "Return", "Escape", "y") == "All on"
    assert title_after(screen, "o", "y", "y") == "Checkerboard"
    assert title_after(screen, "BackSpace", "space") == "All on"


@pytest.mark.parametrize("action", ["4", defect_button(4)], ids=["key", "click"])
def test_a_doubled_defect_stays_marked_at_its_place(station, screen, action):
    at_all_on(screen)
    screen.send(action, 0.15, action)
    screen.press("Right")
    screen.send(action, 0.15, action, 0.15, action)
    screen.press("space")
    screen.answer("Checkerboard")
    screen.wait_for_station()
    assert defects(station) == [("darker-pixel", 65, 32)]


def test_a_defect_is_taken_back_alone_and_only_with_y(station, screen):
    at_all_on(screen)
    assert title_after(screen, "3", "4", "BackSpace", "BackSpace", "space") == "All on"
    screen.press("y", "y", "space")
    screen.answer("Checkerboard")
    screen.wait_for_station()
    assert defects(station) == [("pixel-short", None, None)]


def test_a_double_click_on_fail_does_not_bring_pass_back(screen):
    at_all_on(screen)
    screen.click(BACK, BACK, OTHER, OTHER, MAIN)
    assert screen.title() == "All on"


def test_going_back_over_a_failed_pattern_asks_first(station, screen):
    at_all_on(screen)
    assert title_after(screen, "4", "space", "BackSpace") == "Checkerboard"
    assert title_after(screen, "BackSpace", "space") == "Checkerboard"
    assert title_after(screen, "y", "space", "space").endswith("ACCEPTED IN PART")
    assert station.sql("SELECT code, why FROM set_aside") == [("darker-pixel", "overruled")]


def test_going_back_over_a_failed_value_asks_first(screen):
    at_first_check(screen, "Width", OUTLINE, module=LT)
    for _ in range(2):
        screen.type("41")
        screen.press("Return")
    screen.wait("Height")
    assert title_after(screen, "BackSpace", "BackSpace") == "Height"
    assert title_after(screen, "y") == "Width"


def test_backspace_alone_removes_no_flaw(station, screen):
    at_first_check(screen, "Cosmetic check", "[step cosmetic]")
    title_after(screen, *CRACK, "Return", "BackSpace", "space")
    stop(screen)
    assert codes(station) == ["crack"]


def test_a_double_click_on_a_kind_of_flaw_does_not_cancel_its_form(screen):
    at_first_check(screen, "Cosmetic check", "[step cosmetic]")
    screen.send(UNDER_CANCEL, 0.2, UNDER_CANCEL)
    assert title_after(screen, "space") == "Cosmetic check"


def test_a_flaw_is_taken_back_with_y(station, screen):
    at_first_check(screen, "Cosmetic check", "[step cosmetic]")
    title_after(screen, *CRACK, "Return", "BackSpace", "y", "space")
    assert verdicts(station) == ["pass"]


def test_neither_space_nor_a_bounce_settles_a_no(station, screen):
    at_first_check(screen, "Packing and label", "[step entry]\nenter = packing")
    screen.send("n", 0.15, "n")
    assert title_after(screen, "space", "F9", "F2", "space") == "Packing and label"
    stop(screen)
    assert codes(station) == ["label"]


def test_steady_clicks_do_not_fail_an_empty_socket(station, screen):
    begin(screen, 1, *PATTERNS, *faults("absent"))
    screen.answer("Unit 1 of 1")
    screen.wait("No contact")
    screen.click(BACK, BACK, OTHER, OTHER)
    assert (screen.title(), verdicts(station)) == ("No contact", [])


def test_steady_clicks_do_not_skip_an_audit(screen):
    at_all_on(screen, words=["--audit", "100%"])
    screen.click(MAIN, MAIN, MAIN, MAIN)
    assert screen.title() == "Audit: you missed it"
    screen.click(OTHER)
    assert not screen.title().startswith("Audit")


def test_a_mark_outlasts_a_blanked_picture(station, screen):
    at_all_on(screen, words=station.quirky("", "blank-after = 60 s", "blank-after = 2 s"))
    screen.press("4")
    wait_for(lambda: screen.colour_at(4, 60) == 0x3b4d60, "the bar that says that the picture is blanked")
    title_after(screen, "space")
    stop(screen)
    assert codes(station) == ["darker-pixel"]


@pytest.mark.parametrize("key", ["F12", "Escape"])
def test_a_marked_pixel_is_stored_on_a_stop(station, screen, key):
    at_all_on(screen, size=2)
    screen.press("4", "Right", key)
    wait_for(lambda: screen.settle() == "idle", "the stop")
    assert (verdicts(station), defects(station)) == (["fail"], [("darker-pixel", 65, 32)])
    assert screen.title() == "✕ FAIL"


def test_a_defects_key_that_is_still_down_at_a_stop_is_stored(station, screen):
    at_all_on(screen)
    stop(screen, "+4", 0.02)
    assert verdicts(station) == ["fail"]


@pytest.mark.parametrize("way_out", ["close", "quit"])
def test_an_entered_crack_is_stored_when_the_program_ends(station, screen, way_out):
    at_first_check(screen, "Cosmetic check", "[step cosmetic]")
    screen.press(*CRACK, "Return")
    getattr(screen, way_out)()
    assert codes(station) == ["crack"]
    screen.open("--inspector", "QE", "--lot", "L")
    screen.press("F5")
    screen.answer("Unit 1 of 1, again")
    screen.answer("Cosmetic check")
    screen.wait("REJECTED")


def test_a_mark_on_an_audits_picture_is_not_stored_on_a_stop(station, screen):
    at_first_check(screen, "All on", "[step power-up]", ALL_ON, words=["--audit", "100%"])
    screen.press("4")
    stop(screen)
    assert station.sql("SELECT count(*) FROM audits") == [(1,)]
    assert (verdicts(station), defects(station)) == (["aborted"], [])


def test_the_last_units_failure_is_shown_before_the_lots_acceptance(station, screen):
    words = ["inspect", "--lot", "L", "--module", QG, "--lot-size", 400, *station.sequence("[step cosmetic]"),
             "--temperature", 23, "--operator", "terminal"]
    size = int(re.search(r"Unit 1 of (\d+)", station.run(*station.bench_words(words)).err)[1])
    station.run(*station.bench_words(words), typed="\np\n" * (size - 1))
    screen.open("--inspector", "QE", "--lot", "L")
    screen.press("F5")
    screen.answer(f"Unit {size} of {size}")
    screen.answer("Cosmetic check", "f")
    screen.type("0.5")
    assert title_after(screen, "Return", "space", "space") == "✕ FAIL"
    screen.click(MAIN)
    assert screen.title() == "✕ FAIL"
    screen.go("Return", "ACCEPTED")


def on_the_line(screen, *words):
    screen.open("--inspector", "QE", "--line", "--lot", "RUN", "--module", QG, *words)
    screen.go("F5", "Next unit")
    screen.type("S1\r")


def test_a_refused_scan_takes_the_last_pass_off_the_screen(station, screen):
    on_the_line(screen, *station.quick())
    wait_for(lambda: screen.colour_at(*LINE_BANNER) == GREEN, "the pass")
    screen.wait("Next unit")
    screen.type(f"[)><RS>06<GS>1P{QG}\r")
    wait_for(lambda: screen.colour_at(*LINE_BANNER) == AMBER, "the refusal")
    assert verdicts(station) == ["pass"]


def test_on_the_line_a_defects_key_between_two_pictures_is_no_serial(station, screen):
    on_the_line(screen, *station.sequence("[step power-up]", ALL_ON, "[step wait]\nkind = line-scan", CHECKER))
    screen.wait("All on")
    screen.send("space", 0.1, "4")
    screen.wait("Checkerboard")
    title_after(screen, "space")
    assert verdicts(station) != ["pass"]


def test_a_doubled_key_in_the_correction_form_keeps_the_defect(station, screen):
    begin(screen, 1, *PATTERNS)
    screen.answer("Unit 1 of 1")
    pass_patterns(screen)
    screen.answer("ACCEPTED", "F8")
    screen.answer("Correct an answer", "4", "4", "3", "BackSpace", "Tab")
    screen.type("Seen late")
    screen.press("F5")
    assert codes(station) == ["darker-pixel"]


def test_a_clumsy_operator_passes_no_bad_unit(station):
    monkey_trial(station, seed=2, units=len(FINDERS))
    assert [verdict for verdict in verdicts(station) if verdict != "aborted"][:len(FINDERS)] == ["fail"] * len(FINDERS)
