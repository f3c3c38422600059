"""The quality engineer's page: approvals, scorecards and control charts."""
from browsing import SIGNED, fill_lots, open_page, wait_summary
from harness import QG, faults

NO_LOT = "No lot has been inspected yet"


def open_simulated(screen, view=None):
    open_page(screen, "quality")
    wait_summary(screen, "Nothing waits")  # Of the real lots.
    screen.press("F6", *([view] if view else []))


def sign(screen, *fields):
    """From the list, through the form, with the decision that is offered first."""
    screen.press("Return")
    screen.type("".join("\t" + field for field in fields))
    screen.press("F5")


def reject(station, lot, *words):
    station.inspect(lot, 2, *station.quick(), *faults("icc=0.02"), *words)


def correct_a_failure(station):
    station.inspect("L", 2, "--inspector", "Wei", *station.whole(), *faults("2:cosmetic=crack"))
    station.records("correct", "L", "--unit", 2, "--by", "Wei", "--reason", "dust")


def test_a_correction_waits_until_someone_other_than_the_inspector_approves_it(station, screen):
    correct_a_failure(station)
    open_simulated(screen)
    wait_summary(screen, "Waiting: 1")
    sign(screen, "Wei", "it was dust")
    assert station.lot("L")["verdict"] == "rejected"
    screen.press("shift+Tab")
    screen.type("Maria")
    screen.press("F5")
    wait_summary(screen, "Nothing waits")
    screen.quit()
    assert station.lot("L")["verdict"] == "accepted"
    assert station.sql("SELECT person, reason FROM events WHERE kind = 'approval'") == [("Maria", "it was dust")]


def test_a_bare_resubmission_an_overruled_finding_and_an_inspectors_concession_wait_for_a_second_person(station, screen):
    by_wei = ["--by", "Wei", "--reason", "needed"]
    reject(station, "CONCEDED", "--inspector", "Wei")
    station.records("dispose", "CONCEDED", "concession", *by_wei)
    reject(station, "AGAIN", "--inspector", "Wei")
    station.bench("inspect", "--lot", "AGAIN", "--resubmitted", "--inspector", "Wei")
    station.records("dispose", "AGAIN", "accept", *by_wei)  # The inspector's own word is no review.
    station.inspect("OVERRULED", 1, "--operator", "terminal", "--temperature", 23, *faults("open-row=17"),
                    typed="\np\np\no\np\n")
    open_simulated(screen)
    for waiting in (3, 2, 1):
        wait_summary(screen, f"Waiting: {waiting}")
        sign(screen, "Maria", "seen")
    wait_summary(screen, "Nothing waits")
    screen.quit()
    assert station.lot("CONCEDED")["disposition"]["approver"] == "Maria"
    assert station.lot("AGAIN")["needs_review"] == station.lot("OVERRULED")["needs_review"] == []


def test_what_was_changed_after_it_was_shown_is_not_approved(station, screen):
    correct_a_failure(station)
    open_simulated(screen)
    wait_summary(screen, "Waiting: 1")
    station.records("amend", "L", "--po", "PO-2", *SIGNED)
    reject(station, "NEXT")
    sign(screen, "Maria", "it was dust")
    wait_summary(screen, "Waiting: 2")  # The list is read again.
    screen.quit()
    assert station.lot("L")["verdict"] == "rejected"


def test_a_disposition_is_recorded_for_one_lot_only_however_often_the_key_is_pressed(station, screen):
    for lot in ("OLD", "VOID", "NEW"):
        reject(station, lot)
    station.records("void", "VOID", *SIGNED, "--approved-by", "Chief")
    open_simulated(screen)
    wait_summary(screen, "Waiting: 2")
    sign(screen, "2", "", "", "Maria", "over current")
    wait_summary(screen, "Waiting: 1")
    screen.press("F5", "F5")
    screen.quit()
    assert station.sql("SELECT name, outcome, returned FROM events JOIN lots ON lots.id = inspection_id "
                       "WHERE kind = 'disposition'") == [("NEW", "return", 2)]


def test_a_released_lot_that_is_then_rejected_waits_for_a_new_disposition(station, screen):
    station.inspect("L", 2, *station.whole())
    station.records("dispose", "L", "accept", *SIGNED)
    station.records("correct", "L", "--unit", 1, "crack", *SIGNED)
    open_simulated(screen)
    wait_summary(screen, "Waiting: 1")
    sign(screen, "", "", "", "Maria", "cracked")
    wait_summary(screen, "Nothing waits")
    screen.quit()
    assert station.sql("SELECT outcome FROM events WHERE kind = 'disposition'") == [("accept",), ("return",)]


def test_an_open_lot_that_is_certain_to_fail_leads_to_its_page(station, screen):
    reject(station, "L")
    station.sql("DELETE FROM events WHERE kind = 'verdict'")
    open_simulated(screen)
    wait_summary(screen, "Waiting: 1")
    screen.press("F5", "ctrl+g")
    screen.wait("OPEN")
    screen.quit()


def test_a_change_of_severity_that_is_on_offer_is_recorded(station, screen):
    acme = ["switch", "--supplier", "Acme", "--module", QG, "--simulated"]
    reject(station, "L", "--supplier", "Acme")
    station.records(*acme, "--class", "major", "--to", "tightened", *SIGNED)
    station.sql("UPDATE history SET severity = 'discontinued' WHERE outcome = 'decision'")
    station.records("dispose", "L", "return", *SIGNED)
    open_simulated(screen)
    wait_summary(screen, "Waiting: 1")
    sign(screen, "Maria", "8D report received")
    wait_summary(screen, "Nothing waits")
    screen.quit()
    assert station.records(*acme, "--json").json[0]["severity"] == "tightened"


def test_a_scorecard_leads_to_its_suppliers_lots(station, screen):
    for lot, supplier in (("A-1", "Acme"), ("B-1", "Bolt"), ("B-2", "Bolt")):
        station.inspect(lot, 1, "--supplier", supplier, *station.quick())
    open_simulated(screen, "ctrl+2")
    wait_summary(screen, "Scorecards: 2")
    screen.press("Down", "F5")
    wait_summary(screen, "2 listed")
    screen.quit()


def fill_steady_lots(station, lots):
    """Their currents are 8.99 and 9.01 mA in turn."""
    station.inspect("L1", 1, *station.quick())
    fill_lots(station, lots, 1)
    station.sql("UPDATE measurements SET value = iif(unit_id % 2, 0.00899, 0.00901)")


def test_the_chart_leads_to_the_lot_that_is_out_of_control(station, screen):
    fill_steady_lots(station, 12)
    station.sql("UPDATE measurements SET value = 0.011 WHERE unit_id = 5")
    station.sql("UPDATE events SET outcome = 'rejected' WHERE inspection_id = 5")
    open_simulated(screen, "ctrl+3")
    wait_summary(screen, "Charts of this part: 1. Signals: 1")
    screen.press("F5")
    screen.wait("REJECTED")
    screen.quit()


def test_other_buses_real_lots_void_lots_and_replaced_records_stay_off_a_chart(station, screen):
    fill_steady_lots(station, 18)
    station.sql("UPDATE measurements SET value = 0.011 WHERE unit_id IN (2, 4, 6, 8, 10)")
    station.sql("UPDATE inspections SET bus = 'i2c' WHERE id = 2")
    station.sql("UPDATE inspections SET supply = 'pump' WHERE id = 4")
    station.sql("UPDATE lots SET simulated = 0 WHERE id = 6")
    station.records("void", "L8", *SIGNED)
    station.sql("UPDATE units SET inspection_id = 10, supersedes = 10 WHERE id = 11")
    open_simulated(screen, "ctrl+3")
    wait_summary(screen, "Charts of this part: 1. Signals: 0")
    screen.quit()


def test_every_view_says_so_when_there_are_no_records(station, screen):
    open_page(screen, "quality")
    for key, text in (("ctrl+3", NO_LOT), ("ctrl+2", "No supplier has a record yet"), ("ctrl+1", "Nothing waits")):
        screen.press(key, "F5")
        wait_summary(screen, text)
    screen.quit()
    assert not station.db.exists()


def test_catch_rates_are_shown_for_each_audited_inspector(station, screen):
    for name in ("Wei", "wei", "Ana"):
        station.test("--sequence", "patterns", "--audit", "100%", "--inspector", name)
    open_page(screen, "quality")
    screen.press("ctrl+4")
    wait_summary(screen, "No inspector has been audited")
    screen.press("F6")
    wait_summary(screen, "Inspectors: 2")


def test_a_sleep_current_less_its_baseline_is_charted_apart(station, screen):
    sleep = station.sequence("[step power-up]", "[step icc-sleep]\nkind = current\nmeasure = icc-sleep")
    station.inspect("BEFORE", 1, *sleep)
    station.bench("selftest", "--module", QG)
    station.inspect("AFTER", 1, *sleep)
    open_simulated(screen, "ctrl+3")
    wait_summary(screen, "Charts of this part: 2. Signals: 0")
