"""Audits of the eye: a flaw that the station draws, and each inspector's catch rate."""
import random

import pytest
from harness import DD, HG, LT, OFF, QG, Station, faults, stall, wait_for
from postgres import PASSWORD
from terminal import Terminal
from test_sync import assert_server_has_exactly

PATTERNS = ["--sequence", "patterns"]
ALWAYS = ["--audit", "100%"]
ALL_ON = "[step all-on]\nkind = pattern\nshow = all-on"
DISCLOSURE = "The station drew a flaw"


def audits(station, columns="outcome"):
    return station.sql(f"SELECT {columns} FROM audits ORDER BY id")


def verdicts(station):
    return [verdict for verdict, in station.sql("SELECT verdict FROM units ORDER BY id")]


def findings(station):
    return station.sql("SELECT code FROM defects UNION ALL SELECT code FROM set_aside")


def rates(station, *words):
    return station.records("audits", "--simulated", "--json", *words).json


def at_terminal(station, *words, audit="100%"):
    """One unit, up to the question about all on."""
    terminal = Terminal(station, *station.bench_words(
        ["test", "--module", QG, "--operator", "terminal", "--inspector", "QE", "--audit", audit, *PATTERNS,
         *words]))
    terminal.answer("Load it", "\n")
    terminal.answer("Border and figure", "p")
    return terminal


def pass_the_rest(terminal):
    terminal.answer("This is the true picture", "p")
    terminal.answer("Checkerboard", "p")
    return terminal.finish()


def test_audits_are_off_by_default(station):
    station.inspect("L", 8, *PATTERNS)
    assert (len(verdicts(station)), audits(station)) == (8, [])


@pytest.mark.parametrize("share", ["5", "0.05", "101%", "-1%", "often", "", "nan%", "5 mA"])
def test_a_bad_share_is_refused_with_an_example(station, share):
    result = station.test("--audit", share)
    assert result.code == 2 and "such as 5%" in result.err and not station.db.exists()


def test_a_sequence_sets_the_share_and_the_option_replaces_it(station):
    sequence = station.sequence("audit = 100 %", "[step power-up]", ALL_ON)
    station.test(*sequence)
    station.test(*sequence, "--audit", "off")
    assert audits(station, "unit_id") == [(1,)]


@pytest.mark.parametrize("lines, words", [
    (["audit = 5", "[step power-up]", ALL_ON], "such as 5%"),
    (["audit = 5 %", "[step power-up]", "[step light]"], "no pattern step can carry a flaw")])
def test_a_sequence_whose_audits_cannot_work_is_refused_at_its_line(station, lines, words):
    result = station.test(*station.sequence(*lines))
    assert result.code == 2 and words in result.err and "own.ini:5" in result.err


def test_a_sequence_without_an_operator_says_that_it_makes_no_audit(station):
    result = station.test(*ALWAYS, *station.quick())
    assert result.code == 0 and "No audit is made" in result.err and audits(station) == []


def test_piped_answers_are_never_audited(station):
    result = station.test(*ALWAYS, *PATTERNS, "--operator", "terminal", typed="\np\np\np\n")
    assert result.code == 0 and "come from a pipe" in result.err and audits(station) == []


@pytest.mark.parametrize("module, bench", [(LT, "virtual"), (DD, "virtual"), ("SH1107-64x128", "virtual-breakout")])
def test_the_simulated_operator_finds_each_flaw_on_the_glass_where_the_record_has_it(station, module, bench):
    steps = (f"[step {name}]\nkind = pattern\nshow = {name}" for name in ("all-on", "odd-rows", "even-columns"))
    result = station.bench("line", "--lot", "L", "--module", module, "--bench", bench, "--count", 16, *ALWAYS,
                           *station.sequence("[step power-up]", *steps))
    places = set(audits(station, '"column", "row"'))
    assert audits(station, "said") == audits(
        station, """code || '=' || ifnull("column", '') || ifnull('/' || "row", '')""")
    assert len(places) > 10 and len(set(audits(station, "pattern"))) == 3
    assert (verdicts(station), findings(station), result.log["violations"]) == (["pass"] * 16, [], [])


def test_the_seed_alone_decides_which_units_are_audited_and_where(station):
    def drawn(name, seed):
        own = Station(station.folder / name)
        own.inspect("L", 8, *PATTERNS, "--audit", "50%", "--seed", seed)
        return audits(own, "*")

    assert drawn("a", 1) == drawn("b", 1) != drawn("c", 2)


def what_is_judged(station):
    tables = {"units": "id, position, place, verdict, worst, message", "defects": "*", "set_aside": "*",
              "answers": "*", "steps": "unit_id, name, outcome, note",
              "measurements": "unit_id, name, value, result, marginal"}
    lot = station.lot("L")
    return ([station.sql(f"SELECT {columns} FROM {table}") for table, columns in tables.items()],
            [lot[key] for key in ("verdict", "classes", "remarks", "not_inspected")])


@pytest.mark.parametrize("seed", range(4))
def test_a_lot_is_drawn_measured_and_judged_the_same_with_audits_as_without(station, seed):
    dice = random.Random(seed)
    module = dice.choice([QG, HG, DD])
    flaws = [f"dark-pixel={dice.randrange(128)}/{dice.randrange(32)}", f"open-row={dice.randrange(32)}",
             f"pixel-short={dice.randrange(128)}/{dice.randrange(32)}", "cosmetic=crack", "icc=0.06"]
    seeded = faults(*(f"{unit}:{flaw}" for unit, flaw in zip(dice.sample(range(1, 6), 2), dice.sample(flaws, 2))))
    plain, audited = Station(station.folder / "plain"), Station(station.folder / "audited")
    for each, share in ((plain, "off"), (audited, "80%")):
        each.inspect("L", 9, "--seed", seed, "--audit", share, *seeded, module=module)
    assert audits(audited) and findings(plain)
    assert what_is_judged(audited) == what_is_judged(plain)


@pytest.mark.parametrize("fault", ["open-row=17", "icc=0.0163", "cosmetic=crack"])
def test_a_unit_that_anything_has_spoken_against_is_not_audited(station, fault):
    assert (station.test(*ALWAYS, "--fault", fault).code, audits(station)) == (1, [])


def test_a_unit_that_failed_before_is_not_audited_when_it_is_tested_again(station):
    station.test("--serial", "A", *PATTERNS, "--fault", "dark-pixel=9/9")
    station.test("--serial", "a", *PATTERNS, *ALWAYS)
    assert (verdicts(station), audits(station)) == (["fail", "pass"], [])


def test_a_real_dark_pixel_under_the_drawn_flaw_still_fails_the_unit(station):
    station.test(*PATTERNS, *ALWAYS)
    (column, row), = audits(station, 'ifnull("column", 9), ifnull("row", 9)')
    defect, = station.test(*PATTERNS, *ALWAYS, "--fault", f"dark-pixel={column}/{row}").json["defects"]
    assert len(audits(station)) == 2 and len(set(audits(station, 'code, "column", "row"'))) == 1
    assert (defect["code"], defect["column"], defect["row"]) == ("darker-pixel", column, row)


def test_the_terminal_shows_the_same_with_an_audit_as_without_until_it_is_answered(station):
    def shown(share):
        terminal = at_terminal(station, audit=share)
        wait_for(lambda: terminal.has_shown("[q] Stop"), "the keys")
        wait_for(lambda: terminal.has_shown("\0") or "[q] Stop" in terminal.unread, "the next keys")
        text = terminal.unread
        terminal.answer("[q] Stop", "q")
        terminal.finish()
        return text

    plain = shown("off")
    assert "All on" in plain and shown("100%") == plain and len(audits(station)) == 1


def test_a_pass_is_a_miss_and_no_habitual_key_skips_the_news(station):
    terminal = at_terminal(station)
    terminal.answer("All on", "p")
    terminal.answer("you missed it", " ")
    terminal.answer("That answers nothing", "y")
    assert pass_the_rest(terminal).code == 0
    assert audits(station, "outcome, named, placed, said") == [("missed", 0, 0, None)]


def test_an_objection_to_something_else_is_recalled_at_the_true_picture_and_is_no_finding(station):
    terminal = at_terminal(station)
    terminal.answer("All on", "6")
    terminal.answer("you caught it", "y")
    terminal.answer("did not draw (Un", "p")
    terminal.answer("Checkerboard", "p")
    assert (terminal.finish().code, findings(station)) == (0, [])
    assert audits(station, "outcome, named, said") == [("caught", 0, "un-uniform")]


def test_back_ends_the_audit_uncounted_and_the_pattern_is_asked_again(station):
    terminal = at_terminal(station)
    terminal.answer("All on", "b")
    terminal.answer("not counted", "y")
    terminal.answer("Border and figure", "p")
    terminal.answer("All on", "4")
    terminal.answer("Checkerboard", "p")
    assert (terminal.finish().code, findings(station)) == (1, [("darker-pixel",)])
    assert audits(station) == [("unanswered",)]


def test_a_stop_during_an_audit_discloses_it_and_gives_no_verdict(station):
    terminal = at_terminal(station)
    terminal.answer("All on", "q")
    assert terminal.finish().code == 3 and DISCLOSURE in terminal.unread
    assert (verdicts(station), audits(station), station.log()["rails"]) == (["aborted"], [("unanswered",)], OFF)


def test_a_stop_after_a_catch_neither_passes_nor_fails_the_unit(station):
    terminal = at_terminal(station)
    terminal.answer("All on", "2")
    terminal.answer("you caught it", "q")
    terminal.finish()
    assert (verdicts(station), findings(station), audits(station)) == (["aborted"], [], [("caught",)])


def test_a_flawed_picture_is_blanked_in_time_and_an_answer_to_dark_glass_is_no_miss(station):
    terminal = at_terminal(station, *station.quirky("", "blank-after = 60 s", "blank-after = 2 s"))
    terminal.answer("blanked", "p")
    terminal.answer("All on", "2")
    wait_for(lambda: terminal.has_shown("you caught it"), "the disclosure")
    terminal.answer("blanked", "y")
    assert (pass_the_rest(terminal).code, audits(station)) == (0, [("caught",)])


def test_a_bench_that_fails_during_an_audit_discloses_it_and_the_unit_is_tested_again(station):
    terminal = Terminal(station, *station.bench_words([
        "inspect", "--lot", "L", "--module", QG, "--lot-size", 1, "--temperature", 23, "--operator", "terminal",
        "--inspector", "QE", *ALWAYS, *station.sequence("[step power-up]", ALL_ON)]))
    terminal.answer("Load it", "\n")
    wait_for(lambda: terminal.has_shown("[p] Pass"), "the flawed picture")
    stall(terminal.child)
    wait_for(lambda: terminal.has_shown("The bench failed"), "the error")
    terminal.answer(DISCLOSURE, "y")
    terminal.answer("Load it", "\n")
    terminal.answer("All on", "2")
    terminal.answer("you caught it", "y")
    terminal.answer("This is the true picture", "p")
    terminal.finish()
    assert (verdicts(station), audits(station)) == (["error", "pass"], [("unanswered",), ("caught",)])


@pytest.fixture
def audited(station):
    """Wei has caught three of four flaws, under two spellings. Ana left her one audit unanswered."""
    for name, count in (("wei  zhang", 2), ("Wei Zhang", 2), ("Ana", 1)):
        station.bench("line", "--lot", "L", "--module", QG, "--count", count, "--inspector", name, *PATTERNS, *ALWAYS)
    station.sql("UPDATE audits SET code = iif(id = 4, 'darker-pixel', 'missing-line'), placed = id = 2, "
                "outcome = CASE id WHEN 1 THEN 'missed' WHEN 5 THEN 'unanswered' ELSE 'caught' END")
    station.sql("UPDATE units SET started_at = '2026-03-0' || id || 'T23:59:59.000Z'")
    return station


def test_each_inspector_has_one_rate_whatever_the_spelling_and_one_for_each_kind(audited):
    keys = ("inspector", "kind", "audits", "caught", "placed", "unanswered", "rate")
    assert [tuple(rate[key] for key in keys) for rate in rates(audited)] == [
        ("Ana", "all", 0, 0, 0, 1, None), ("Ana", "missing-line", 0, 0, 0, 1, None),
        ("Wei Zhang", "all", 4, 3, 1, 0, 0.75), ("Wei Zhang", "missing-line", 3, 2, 1, 0, pytest.approx(2 / 3)),
        ("Wei Zhang", "darker-pixel", 1, 1, 0, 0, 1)]


def test_the_table_gives_the_exact_interval(audited):
    lines = [" ".join(line.split()) for line in audited.records("audits", "--simulated").out.splitlines()]
    assert lines[0] == "SIMULATED" and "Wei Zhang All 4 3 75.0 % 19.4 to 99.4 % 3 1 0" in lines


def test_audits_are_picked_by_inspector_and_by_days_that_include_both_ends(audited):
    assert rates(audited, "--from", "2026-03-02", "--to", "2026-03-03")[0]["audits"] == 2
    assert {rate["inspector"] for rate in rates(audited, "--inspector", "WEI ZHANG")} == {"Wei Zhang"}


def test_simulated_audits_are_never_counted_as_real(audited):
    result = audited.records("audits", "--json")
    assert result.json == [] and "Add --simulated" in result.err


@pytest.mark.parametrize("words", [["--from", "soon"], ["--from", "2026-03-02", "--to", "2026-03-01"]])
def test_days_that_cannot_be_are_refused(station, words):
    assert station.records("audits", *words).code == 2


def test_a_correction_does_not_repeat_the_audit(station):
    station.inspect("L", 1, *PATTERNS, *ALWAYS)
    assert station.records("correct", "L", "--unit", 1, "darker-pixel", "--by", "QE", "--reason", "Seen").code == 1
    assert rates(station)[0]["audits"] == 1


def test_an_edited_audit_is_found_by_verify(station):
    station.test(*PATTERNS, *ALWAYS)
    assert station.records("verify").code == 0
    station.sql("UPDATE audits SET outcome = 'missed'")
    assert "of audits was edited" in station.records("verify").out


def test_audits_reach_the_server(station, postgres):
    station.env["PGPASSWORD"] = PASSWORD
    station.inspect("L", 2, "--inspector", "Wei  Zhang", *PATTERNS, *ALWAYS)
    assert station.records("sync", postgres.uri).code == 0
    assert_server_has_exactly(postgres, [station])
    assert postgres.sql("SELECT inspector_key, lot, outcome FROM oledqc.audits") == [["wei zhang", "L", "caught"]] * 2


def at_window(screen):
    """A lot of one, up to the question about all on."""
    screen.open("--inspector", "QE", "--lot", "L", "--module", QG, "--lot-size", 1, *PATTERNS, *ALWAYS)
    screen.press("F5")
    for title in ("Room temperature", "Relative humidity", "Unit 1 of 1", "Border and figure"):
        screen.answer(title)


def test_in_the_window_a_miss_is_told_at_once_and_space_does_not_skip_it(station, screen):
    at_window(screen)
    screen.answer("All on")
    screen.answer("Audit: you missed it", "space", "space")
    assert screen.title() == "Audit: you missed it"
    screen.press("Return")
    screen.answer("All on")
    screen.answer("Checkerboard")
    screen.wait("ACCEPTED")
    screen.quit()
    assert (verdicts(station), audits(station)) == (["pass"], [("missed",)])


def test_in_the_window_the_marks_of_a_catch_do_not_reach_the_true_picture(station, screen):
    at_window(screen)
    screen.answer("All on", "2", "4", "space")
    screen.answer("Audit: you caught it", "Return")
    screen.answer("All on")
    screen.answer("Checkerboard")
    screen.wait("ACCEPTED")
    assert (findings(station), audits(station, "outcome, named")) == ([], [("caught", 1)])
