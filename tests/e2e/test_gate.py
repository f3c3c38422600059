"""One gate: making a recorded failure or rejection count for less takes a second person."""
import pytest

from harness import QG, faults

BAD = "icc=0.02"
BY_INSPECTOR = ["--by", " eve ", "--reason", "Because"]
BY_ANOTHER = ["--by", "QM", "--reason", "Because"]
APPROVED = [*BY_INSPECTOR, "--approved-by", "QM"]
ACME = ["--supplier", "Acme", "--module", QG, "--simulated"]
PUMP_STEPS = ["[step power-up]", "[step icc]\nkind = current\nmeasure = icc", "[step pump-voltage]"]


def inspect(station, name, *words, size=1, supplier="Acme", **options):
    return station.inspect(name, size, "--supplier", supplier, "--inspector", "Eve", *words, **options)


def reject(station, *names, **more):
    for name in names:
        assert inspect(station, name, *station.quick(), *faults(BAD), **more).code == 1


def resubmit(station, *words):
    return station.bench("inspect", "--lot", "L", "--resubmitted", "--inspector", "Eve", *words)


def major_severity(station):
    return station.records("switch", *ACME, "--json").json[0]["severity"]


def outcome(lot):
    return lot["disposition"] and lot["disposition"]["outcome"], lot["awaits_approval"]


def test_an_inspectors_concession_waits_for_a_second_person(station):
    reject(station, "L")
    proposed = station.records("dispose", "L", "concession", *BY_INSPECTOR, "--scrapped", 0, "--json")
    assert proposed.code == 0 and outcome(proposed.json) == (None, True)
    assert "proposes a concession" in station.page_one("L")
    assert station.records("approve", "L", *BY_INSPECTOR).code == 2
    lot = station.records("approve", "L", *BY_ANOTHER, "--json").json
    assert outcome(lot) == ("concession", False) and lot["verdict"] == "rejected"
    assert (lot["disposition"]["approver"], lot["disposition"]["scrapped"]) == ("QM", 0)
    assert "Concession, approved by QM" in station.page_one("L") and "changed after" not in station.page_one("L")


@pytest.mark.parametrize("words", [BY_ANOTHER, APPROVED])
def test_a_concession_with_a_second_person_takes_effect_at_once(station, words):
    reject(station, "L")
    assert outcome(station.records("dispose", "L", "concession", *words, "--json").json) == ("concession", False)


def test_an_inspector_may_return_a_lot_and_that_withdraws_a_proposed_concession(station):
    reject(station, "L")
    station.records("dispose", "L", "concession", *BY_INSPECTOR)
    assert outcome(station.records("dispose", "L", "return", *BY_INSPECTOR, "--json").json) == ("return", False)
    assert station.records("approve", "L", *BY_ANOTHER).code == 2


@pytest.mark.parametrize("words,moved", [(BY_INSPECTOR, False), ([*BY_ANOTHER, "--approved-by", "EVE"], False),
                                         (BY_ANOTHER, True), (APPROVED, True)])
def test_moving_a_rejection_to_another_supplier_takes_a_second_person(station, words, moved):
    reject(station, "K", "L")
    before = station.sql("SELECT count(*) FROM ledger")
    assert station.records("amend", "L", "--supplier", "Brightglass", *words).code == (0 if moved else 2)
    assert major_severity(station) == ("normal" if moved else "tightened")
    assert moved or station.sql("SELECT count(*) FROM ledger") == before


def test_an_inspector_may_amend_what_costs_the_supplier_nothing(station):
    reject(station, "L")
    inspect(station, "GOOD", *station.quick())
    for name, change in (("L", ["--po", "PO-2"]), ("L", ["--supplier", "ACME"]), ("GOOD", ["--supplier", "Other"])):
        assert station.records("amend", name, *change, *BY_INSPECTOR).code == 0


@pytest.mark.parametrize("words,code", [(BY_INSPECTOR, 2), (BY_ANOTHER, 0), (APPROVED, 0)])
def test_restarting_a_discontinued_supplier_takes_a_second_person(station, words, code):
    reject(station, *"ABCDEFG")
    assert major_severity(station) == "discontinued"
    assert station.records("switch", *ACME, "--class", "major", "--to", "tightened", *words).code == code
    assert major_severity(station) == ("discontinued" if code else "tightened")


def test_an_inspector_may_tighten_inspection_alone(station):
    reject(station, "L")
    assert station.records("switch", *ACME, "--class", "major", "--to", "tightened", *BY_INSPECTOR).code == 0


@pytest.mark.parametrize("words,code", [(BY_INSPECTOR, 2), (BY_ANOTHER, 0), (APPROVED, 0)])
def test_undoing_a_merge_that_holds_a_rejection_takes_a_second_person(station, words, code):
    reject(station, "K")
    reject(station, "L", supplier="Acme Ltd")
    assert station.records("suppliers", "merge", "Acme Ltd", "Acme", *BY_INSPECTOR).code == 0
    assert station.records("suppliers", "unmerge", "Acme Ltd", *words).code == code
    assert major_severity(station) == ("tightened" if code else "normal")


def test_an_inspector_cannot_bury_a_rejection_under_another_names_good_lots(station):
    reject(station, "L")
    for name in "ABCD":
        inspect(station, name, *station.whole(), supplier="Brightglass")
    assert station.records("suppliers", "merge", "Brightglass", "Acme", *BY_INSPECTOR).code == 2
    assert station.records("suppliers", "merge", "Brightglass", "Acme", *BY_ANOTHER).code == 0


@pytest.mark.parametrize("aql,words,code", [("6.5", BY_INSPECTOR, 2), ("6.5", BY_ANOTHER, 0), ("0.4", BY_INSPECTOR, 0)])
def test_a_looser_plan_after_a_rejection_takes_a_second_person(station, aql, words, code):
    reject(station, "L")
    assert station.records("agree", *ACME, "--standard", "105e", "--major", aql, "--minor", "6.5", *words).code == code


def test_a_lower_inspection_level_after_a_rejection_takes_a_second_person(station):
    reject(station, "L")
    terms = ["--standard", "105e", "--level", "S-1", "--major", "0.65", "--minor", "1.0"]
    assert [station.records("agree", *ACME, *terms, *words).code for words in (BY_INSPECTOR, BY_ANOTHER)] == [2, 0]


def test_an_invisible_character_does_not_make_a_second_person(station):
    reject(station, "L")
    assert station.records("void", "L", *BY_INSPECTOR, "--approved-by", "E\u200bve").code == 2


def test_an_unapproved_correction_of_an_accepted_lot_says_that_the_failure_still_counts(station):
    station.records("agree", *ACME, "--standard", "105e", "--major", "10", "--minor", "10", *BY_ANOTHER)
    assert inspect(station, "L", *station.whole(), *faults("1:cosmetic=crack"), size=20).code == 0
    assert "still counts" in " ".join(station.records("correct", "L", "--unit", 1, *BY_INSPECTOR).out.split())
    assert "still counts" not in " ".join(station.records("approve", "L", *BY_ANOTHER).out.split())


@pytest.mark.parametrize("measure,tests", [("idd", 1), ("icc", 2)])
def test_a_serial_that_failed_in_one_run_is_retested_only_by_a_run_that_can_find_its_defect(station, measure, tests):
    def run(name, *words):
        start = '{"command": "start", "serial": "S1"}\n'
        return station.run(*station.bench_words(["line", "--lot", name, "--module", QG, "--handler", *words]), typed=start)

    run("R1", *station.quick(), *faults(BAD))
    retest = run("R2", *station.sequence("[step power-up]", f"[step it]\nkind = current\nmeasure = {measure}"))
    assert station.count_units() == tests and ("cannot find" in retest.out) == (tests == 1)


@pytest.mark.parametrize("major_aql,waits", [("0.65", False), ("65", True)])
def test_a_stopped_unit_that_proves_worse_is_recorded_and_never_rescues_its_lot(station, major_aql, waits):
    station.records("agree", *ACME, "--standard", "105e", "--major", major_aql, "--minor", "1.0", *BY_ANOTHER)
    inspect(station, "L", *station.whole(), "--operator", "terminal", "--temperature", 23, typed="\nf\ncrack\n")
    assert "did not finish, and counted" in " ".join(station.lot("L")["remarks"])
    lot = station.bench("inspect", "--lot", "L", "--inspector", "Eve", *faults(BAD)).json
    assert (lot["verdict"], lot["awaits_approval"]) == ("rejected", waits)
    assert {defect["code"] for defect in lot["units"][-1]["defects"]} == {"crack", "over-current"}


def test_an_inspector_may_correct_a_minor_defective_to_a_major_one(station):
    inspect(station, "L", *station.whole(), *faults("cosmetic=crack"))
    lot = station.records("correct", "L", "--unit", 1, "--add", "missing-line", *BY_INSPECTOR, "--json").json
    assert (lot["verdict"], lot["units"][-1]["worst"]) == ("rejected", "major")


def test_a_smaller_sample_cannot_leave_out_a_defective_on_the_inspectors_word(station):
    station.records("agree", *ACME, "--standard", "105e", "--major", "10", "--minor", "10", *BY_ANOTHER)
    assert inspect(station, "L", *station.quick(), *faults(f"7:{BAD}"), size=50).code == 0
    assert station.records("amend", "L", "--lot-size", 8, *BY_INSPECTOR).code == 2
    assert station.records("amend", "L", "--lot-size", 8, *BY_ANOTHER).code == 0


def fail_on_the_pump(station, size):
    words = ["--supply", "pump", *station.sequence(*PUMP_STEPS), *faults("1:pump-volts=6")]
    return station.inspect("L", size, "--inspector", "Eve", *words)


def test_a_lot_does_not_go_on_at_a_bench_that_cannot_find_its_defect(station):
    station.inspect("L", 2, "--supply", "pump", *station.sequence(*PUMP_STEPS), *faults("1:pump-volts=6"),
                    "--operator", "terminal", "--temperature", 23, typed="\n")
    for words in ([], ["--retest", 1, "--reason", "Because", "--approved-by", "QM"]):
        resumed = station.bench("inspect", "--lot", "L", "--bench", "virtual-lab", *words)
        assert resumed.code == 2 and "cannot find: Pump" in resumed.err
    assert station.count_units() == 1


def test_a_resubmission_at_such_a_bench_needs_an_approver_and_says_what_was_not_inspected(station):
    fail_on_the_pump(station, 1)
    assert resubmit(station, "--bench", "virtual-lab").code == 2 and station.lot("L")["attempt"] == 1
    lot = resubmit(station, "--bench", "virtual-lab", "--approved-by", "QM").json
    assert lot["verdict"] == "accepted" and "pump-voltage" in lot["not_inspected"]


def test_a_resubmission_that_judges_fewer_limits_needs_an_approver(station):
    inspect(station, "L", *faults(BAD))
    weaker = ["--sequence", station.edited("sequences/incoming", "measure = icc\n", "measure = icc\njudge = no\n")]
    assert resubmit(station, *weaker).code == 2 and resubmit(station, *weaker, "--approved-by", "eve").code == 2
    assert resubmit(station, *weaker, "--approved-by", "QM").json["not_inspected"] == ["icc"]


def test_a_bare_resubmission_is_flagged_until_it_is_approved(station):
    reject(station, "L")
    lot = resubmit(station).json
    assert (lot["verdict"], lot["needs_review"], lot["awaits_approval"]) == ("accepted", ["resubmission"], False)
    assert "resubmitted with no sort, rework or approver" in station.page_one("L")
    assert station.records("approve", "L", *BY_INSPECTOR).code == 2
    assert station.records("approve", "L", *BY_ANOTHER, "--json").json["needs_review"] == []


@pytest.mark.parametrize("disposition,words", [("sort", []), ("rework", []), ("return", ["--approved-by", "QM"])])
def test_a_resubmission_after_a_sort_or_rework_or_with_an_approver_is_not_flagged(station, disposition, words):
    reject(station, "L")
    station.records("dispose", "L", disposition, *BY_INSPECTOR)
    assert resubmit(station, *words).json["needs_review"] == []


def test_a_lot_with_an_overruled_finding_is_flagged_until_it_is_approved(station):
    words = ["--operator", "terminal", "--temperature", 23, *faults("open-row=17")]
    lot = station.inspect("L", 1, "--inspector", "Eve", *words, typed="\np\np\no\np\n").json
    assert (lot["verdict"], lot["needs_review"]) == ("accepted", ["overruled"])
    assert "overruled a finding" in station.page_one("L")
    assert station.records("approve", "L", *BY_ANOTHER, "--json").json["needs_review"] == []


def test_a_limit_that_is_not_judged_is_not_inspected(station):
    unjudged = station.edited("sequences/incoming", "measure = icc\n", "measure = icc\njudge = no\n")
    lot = inspect(station, "L", "--sequence", unjudged, *faults("icc=0.025")).json
    assert (lot["verdict"], lot["partial"], lot["not_inspected"]) == ("accepted", True, ["icc"])
    assert "ACCEPTED IN PART" in station.page_one("L") and "The limit of icc" in station.page_one("L")


@pytest.mark.parametrize("bench,missed", [("virtual", []), ("virtual-lab", ["pump-voltage"])])
def test_what_the_bench_cannot_measure_is_not_inspected(station, bench, missed):
    lot = inspect(station, "L", "--supply", "pump", "--bench", bench, *faults("pump-volts=6") * bool(missed)).json
    assert (lot["verdict"], lot["partial"], lot["not_inspected"]) == ("accepted", bool(missed), missed)
    assert ("the bench has no instrument" in station.page_one("L")) == bool(missed)


@pytest.mark.parametrize("first_faults,defectives", [([], 1), ([f"1:{BAD}"], 2)])
def test_a_failure_counts_though_another_process_finished_the_sample_first(station, first_faults, defectives):
    words = ["--lot", "L", "--module", QG, "--lot-size", 3, "--supplier", "Acme", *station.quick()]
    late = station.begin_late_inspection(*words, *faults(BAD))
    assert station.bench("inspect", *words, *faults(*first_faults)).code == len(first_faults)
    result = station.finish(late, "\n")
    assert (result.code, result.json["tested"], result.json["classes"][0]["defectives"]) == (1, 3, defectives)
    assert [(row["lots"], row["accepted"]) for row in station.scorecard()] == [(1, 0)]


def test_a_good_unit_from_a_late_process_never_replaces_a_failure(station):
    words = ["--lot", "L", "--module", QG, "--lot-size", 1, *station.quick()]
    late = station.begin_late_inspection(*words)
    station.bench("inspect", *words, *faults(BAD))
    lot = station.finish(late, "\n").json
    assert (lot["verdict"], lot["awaits_approval"], lot["passed"]) == ("rejected", False, 0)
