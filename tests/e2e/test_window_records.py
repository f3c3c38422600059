"""The history page and a unit's page."""
import subprocess

from PIL import Image

from browsing import SIGNED, fill_lots, open_page, wait_summary
from harness import DD, faults, wait_for


def serial_of(station, where):
    return station.sql(f"SELECT serial FROM units WHERE {where}")[0][0]


def save(screen, title, pattern):
    """Under the name that is offered. Gives the file."""
    screen.press("ctrl+s")
    screen.focus(title)
    screen.press("End", "Return")
    return wait_for(lambda: next(screen.station.folder.rglob(pattern), None), "the file")


def test_each_filter_narrows_the_lots_and_the_one_left_is_shown(station, screen):
    station.inspect("A-1", 1, "--supplier", "Acme", *station.quick(), *faults("icc=0.02"))
    station.inspect("A-2", 1, "--supplier", "Acme", *station.quick())
    station.inspect("A-3", 1, "--supplier", "Acme", *station.quick(), module=DD)
    station.inspect("B-1", 1, "--supplier", "Bolt", *station.quick())
    open_page(screen, "history")
    wait_summary(screen, "4 listed")
    for keys, left in ((["Down"], 3), (["End"], 2), (["End", "Up"], 1)):
        screen.press("Tab", *keys)
        wait_summary(screen, f"{left} listed")
    screen.press("Tab")
    screen.type("2999-01-01")
    wait_summary(screen, "0 listed")
    screen.press("ctrl+a", "BackSpace")
    wait_summary(screen, "1 listed")
    screen.press("F5")
    screen.wait("REJECTED")
    screen.quit()


def test_a_lot_too_old_to_be_listed_is_found_by_its_number_and_its_report_saved(station, screen):
    screen.expect_dialogs()
    station.inspect("OLDEST", 1, *station.quick())
    fill_lots(station, 205, 1)
    open_page(screen, "history")
    wait_summary(screen, "Only the newest 200 are listed. Search or filter for the others.")
    screen.type("oldest")
    wait_summary(screen, "1 listed")
    report = save(screen, "Save the report", "*.pdf")
    screen.quit()
    assert "OLDEST" in subprocess.check_output(["pdftotext", report, "-"], text=True)


def test_a_unit_in_no_lot_is_listed_and_escape_leads_back_from_it(station, screen):
    serial = station.test(*station.quick()).json["serial"]
    open_page(screen, "history")
    wait_summary(screen, "0 listed")
    screen.press("F6")
    wait_summary(screen, f"{serial} ✓ PASS")
    screen.press("Escape")
    screen.wait("History")
    screen.quit()


def test_a_scanned_serial_opens_its_last_record_with_the_earlier_one_and_its_lot_at_hand(station, screen):
    station.inspect("L", 2, *station.whole(), *faults("2:cosmetic=crack"))
    station.records("correct", "L", "--unit", 2, *SIGNED)
    serial = serial_of(station, "supersedes")
    open_page(screen, "history")
    screen.type(serial.lower() + "\r")
    wait_summary(screen, f"{serial} ✓ PASS")
    screen.press("Down")
    wait_summary(screen, f"{serial} ✕ FAIL")
    screen.press("F5")
    screen.wait("REJECTED")
    screen.quit()


def test_a_photograph_is_enlarged_and_saved_as_it_was_attached(station, screen):
    screen.expect_dialogs()
    station.inspect("L", 1, *station.quick(), *faults("icc=0.02"))
    Image.linear_gradient("L").resize((2000, 1500)).save(station.folder / "chip.png")
    station.records("attach", "L", "chip.png", "--unit", 1)
    serial = serial_of(station, "true")
    open_page(screen, "history")
    screen.type(serial + "\r")
    wait_summary(screen, f"{serial} ✕ FAIL")
    screen.press("F6", "Escape")
    assert screen.title() == "A unit's record"  # That Esc closed only the large picture.
    copy = save(screen, "Save the file", "1-chip.png")
    screen.quit()
    assert copy.read_bytes() == (station.folder / "chip.png").read_bytes()
