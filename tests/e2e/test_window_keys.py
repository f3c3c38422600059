"""What each key means in the window, wherever it is pressed."""
from harness import LT, OFF, QG, wait_for
from test_window import PATTERNS, begin, pass_patterns, verdicts


def test_a_good_unit_takes_one_key_to_start_and_one_for_each_check(station, screen):
    begin(screen, 1)
    for title in ("Unit 1 of 1", "Cosmetic check", "Border and figure", "All on", "Checkerboard"):
        screen.answer(title, "space")
    screen.wait("ACCEPTED")
    assert verdicts(station) == ["pass"]


def test_escape_in_the_flaw_form_cancels_only_the_form_even_when_pressed_twice(station, screen):
    begin(screen, 1, *station.sequence("[step cosmetic]"))
    screen.answer("Unit 1 of 1")
    screen.answer("Cosmetic check", "f")
    screen.type("0.9")
    screen.send("Escape", 0.15, "Escape")
    screen.answer("Cosmetic check")
    screen.wait("ACCEPTED")
    assert verdicts(station) == ["pass"]


def test_f12_stops_from_within_a_form(station, screen):
    begin(screen, 1, *PATTERNS)
    screen.answer("Unit 1 of 1")
    screen.answer("Border and figure", "F9")
    screen.answer("The keys", "F12", "Escape")
    screen.wait("OPEN")
    screen.close()
    assert (verdicts(station), station.log()["rails"]) == (["aborted"], OFF)


def test_a_lot_whose_rejection_is_certain_can_be_ended_only_then(station, screen):
    begin(screen, 8, *PATTERNS)
    screen.answer("Unit 1 of 8", "ctrl+e", "space")
    screen.answer("Border and figure", "2", "space")
    screen.answer("All on")
    screen.answer("Checkerboard")
    screen.answer("Unit 2 of 8", "ctrl+e")
    screen.wait("REJECTED")
    assert verdicts(station) == ["fail"]
    assert station.lot("L")["verdict"] == "rejected"


def test_backspace_takes_a_typed_value_back(station, screen):
    outline = station.sequence("[step entry]\nenter = outline\ninstrument = gauge\nuncertainty = 0.01 mm")
    begin(screen, 1, *outline, module=LT)
    screen.answer("Unit 1 of 1")
    for title, typed in (("Width", "14.1"), ("Height", None), ("Width", "13.9")):
        screen.wait(title)
        screen.type(typed or "")
        screen.press("Return" if typed else "BackSpace")
    screen.wait("Height")
    screen.quit()
    assert station.sql("SELECT name, value FROM measurements") == [("width", 13.9)]


def test_single_units_are_recorded_in_no_lot(station, screen):
    screen.open("--inspector", "QE", "--module", QG, *PATTERNS)
    screen.press(*["Tab"] * 6, "End")
    screen.go("F5", "Load")
    screen.type("ONE\r")
    screen.press("space")
    screen.wait("Border and figure")
    screen.type("TWO\r")  # Only a production run keeps an early scan.
    pass_patterns(screen)
    screen.answer("Load", "Escape")
    screen.wait("Start a lot")
    assert station.sql("SELECT serial, verdict, inspection_id FROM units") == [("ONE", "pass", None)]


def test_a_waiting_lot_is_amended_from_the_start_page(station, screen):
    (station.folder / "list.csv").write_text(f"Lot,Part,Qty\nL,{QG},80\n")
    station.records("lots", "import", "list.csv")
    screen.open("--inspector", "QE")
    screen.press("Down")
    screen.go("ctrl+r", "Amend or void")
    screen.type("800\t\t\t\tMiscounted")
    screen.go("F5", "Start a lot")
    assert wait_for(lambda: station.lot("L")["size"] == 800, "the amendment")


def test_f12_powers_down_from_an_open_list(station, screen):
    begin(screen, 1, *PATTERNS)
    screen.answer("Unit 1 of 1")
    screen.answer("Border and figure", "F3")
    screen.answer("History", "Tab", "space", "F12")
    assert wait_for(lambda: verdicts(station), "the stop") == ["aborted"]


def test_a_second_f5_does_not_press_the_next_pages_button(station, screen):
    begin(screen, 1, *PATTERNS)
    screen.answer("Unit 1 of 1", "Escape")
    screen.answer("OPEN", "ctrl+r")
    screen.wait("Amend or void")
    screen.type("2\t\t\t\tMiscounted")
    screen.send(0.65, "F5", 0.3, "F5")
    assert screen.title().endswith("OPEN")
