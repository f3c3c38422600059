#include "sequences/findings.h"

#include "base/clock.h"
#include "base/language.h"
#include "base/text.h"

static bool applies(const Run *run, const Step *step, bool first_corner)
{
    const Recipe *recipe = run->recipe;
    StepSetting setting = recipe_setting(recipe, fixture_bench(run->fixture), &run->corner);
    const bool due[] = {[AT_EVERY_CORNER] = true,
                        [AT_TEST_VOLTAGES] = setting.at_test_voltages,
                        [AT_FIRST_CORNER] = first_corner,
                        [AT_FIRST_UNIT] = first_corner && recipe->first_unit,
                        [ONCE_A_LOT] = first_corner && recipe->first_unit && recipe->in_lot};
    return due[step->when] && step_applies(step, &setting);
}

static bool is_last_hint_step(const GPtrArray *steps, guint index)
{
    for (guint i = index + 1; i < steps->len; i++)
        if (((const Step *)steps->pdata[i])->kind->shows_hints)
            return false;
    return true;
}

/*
 * Piped answers come in a fixed order, which allows going back only from one pattern step to
 * another.
 */
static bool can_go_back(const Run *run, const Step *from, const Step *to)
{
    const StepRecord *last = rows_at(&run->unit->steps, rows_count(&run->unit->steps) - 1);
    return to->kind->repeatable && last->outcome != OUTCOME_SKIPPED &&
           (!run->operator->is_piped ||(from->kind->shows_hints && to->kind->shows_hints));
}

/*
 * If a rail reached the supply's current limit, replaces @error with a short-circuit defect of the
 * module and returns true. The rail has already been switched off.
 */
static bool record_overload_as_defect(Run *run, GError **error)
{
    Rail rail = RAIL_VDD;
    double amps = 0;
    if (!fixture_overload(run->fixture, &rail, &amps))
        return false;
    g_clear_error(error);
    run_defect(run, DEFECT_SHORT_CIRCUIT, -1, -1, FINDING_SUPPLY_LIMIT, rail_titles[rail], amps);
    run->halted = true;
    return true;
}

static bool is_skipped(const Run *run, const Step *step)
{
    if (run->halted)
        return !step->kind->checks_bench || !fixture_is_powered(run->fixture);
    if (step->kind->should_skip)
        return step->kind->should_skip(run);
    return step->needs == NEEDS_LIGHT &&
           (run->dark || unit_has_defect(run->unit, DEFECT_NO_DISPLAY));
}

static bool run_step(Run *run, const Step *step, GError **error)
{
    double started = clock_now();
    bool skipped = is_skipped(run, step);
    bool done = true;
    run->step = step;
    run->record =
        (StepRecord){.outcome = skipped ? OUTCOME_SKIPPED : OUTCOME_PASS, .caveat = CAVEAT_NONE};
    if (!skipped) {
        run_tell_progress(run);
        operator_tell(run->operator, NOTICE_STEP, _(step->kind->title));
        done = step->kind->run(run, step, error) || record_overload_as_defect(run, error);
    }
    run->record.name = (char *)step->name;
    run->record.outcome = done ? run->record.outcome : OUTCOME_ERROR;
    run->record.seconds = round((clock_now() - started) * 1e6) / 1e6;
    rows_add(&run->unit->steps, &run->record);
    g_clear_pointer(&run->record.note, g_free);
    run->halted |= run->recipe->stop_at_first_failure && rows_count(&run->unit->defects);
    return done;
}

static bool run_steps(Run *run, const GPtrArray *steps, GError **error)
{
    g_autofree RecordSize *before = g_new0(RecordSize, steps->len + 1);
    for (guint i = 0; i < steps->len;) {
        before[i] = findings_record_size(run);
        run->can_go_back = i > 0 && can_go_back(run, steps->pdata[i], steps->pdata[i - 1]);
        run->back_withdraws = i > 0 && before[i].defects > before[i - 1].defects;
        run->is_last_hint_step = is_last_hint_step(steps, i);
        run->went_back = false;
        if (!run_step(run, steps->pdata[i], error))
            return false;
        i = run->went_back ? i - 1 : i + 1;
        if (run->went_back) {
            findings_roll_back(run, before[i]);
            rows_truncate(&run->unit->steps, run->round.first_record + (int)i);
        }
    }
    return true;
}

static bool run_corner(Run *run, bool first_corner, GError **error)
{
    const Sequence *sequence = run->recipe->sequence;
    g_autoptr(GPtrArray) steps = g_ptr_array_new();
    for (int i = 0; i < sequence_length(sequence); i++)
        if (applies(run, sequence_step(sequence, i), first_corner))
            g_ptr_array_add(steps, (Step *)sequence_step(sequence, i));
    run->round.steps = steps;
    run->round.first_record = rows_count(&run->unit->steps);
    bool done = run_steps(run, steps, error);
    run->round.steps = NULL;
    return done && run_power_down(run, error);
}

static bool run_corners(Run *run, GError **error)
{
    const Profile *profile = run->profile;
    g_autoptr(GArray) corners = recipe_corners(run->recipe);
    Supply adapter = run->recipe->supply;
    for (guint c = 0; c < corners->len && !run->halted; c++) {
        run->round = (Round){.number = (int)c + 1, .count = (int)corners->len};
        run->corner = run->power = g_array_index(corners, PowerSetup, c);
        if (run->corner.supply != adapter) {
            adapter = run->corner.supply;
            g_auto(Answer) answer = {0};
            Prompt prompt = {.kind = PROMPT_DO,
                             .action = OPERATOR_CHANGE_ADAPTER,
                             .seating = {.supply = adapter},
                             .title = _("Move the unit to its other adapter"),
                             .text = profile->adapter.description[adapter]};
            if (!run_ask(run, prompt, &answer, error))
                return false;
        }
        if (!run_corner(run, c == 0, error))
            return false;
    }
    return true;
}

/* Checks that the bench worked properly, so that the findings can count against the unit. */
static bool confirm(Run *run, GError **error)
{
    if (findings_conflict(run))
        return qc_fail(error, QC_ERROR_BENCH, "%s",
                       _("The meter saw no lit current, but the operator saw a picture. Run "
                         "\"oledqc selftest\"."));
    return rows_count(&run->unit->defects) ? fixture_confirm_supply(run->fixture, error)
                                           : fixture_check_supply_error(run->fixture, error);
}

static bool every_step_passed(const Unit *unit)
{
    ROWS_EACH (StepRecord, step, &unit->steps)
        if (step->outcome != OUTCOME_PASS)
            return false;
    return true;
}

/*
 * Sets the verdict. A unit that failed before the test was stopped stays failed. After a bench
 * error, the unit neither passes nor fails.
 */
static void conclude(Run *run, GError *failure)
{
    Unit *unit = run->unit;
    g_autoptr(GError) bench_error = NULL;
    bool stopped = qc_error_is(failure, QC_ERROR_ABORTED);
    run->step = NULL;
    findings_resolve_hints(run);
    if (!failure && run->missed_acks && !unit_has_defect(unit, DEFECT_NO_DISPLAY))
        run_defect(run, DEFECT_NO_ACK, -1, -1, FINDING_NO_ACK);
    bool confirmed = (!failure || stopped) && confirm(run, &bench_error);
    if (!confirmed)
        findings_set_aside_after_bench_error(run);
    unit_judge(unit);
    if (!confirmed || (unit->verdict == VERDICT_PASS && (stopped || !every_step_passed(unit))))
        unit->verdict = stopped ? VERDICT_ABORTED : VERDICT_ERROR;
    if (failure || bench_error)
        unit->message = language_in_english((failure ? failure : bench_error)->message);
    else if (!unit_has_verdict(unit))
        unit->message = g_strdup(N_("The test did not finish."));
}

void engine_run(const Recipe *recipe, Fixture *fixture, const Operator *operator, Unit * unit)
{
    Run run;
    run_init(&run, recipe, fixture, operator, unit);
    g_autoptr(GError) failure = NULL;
    g_autoptr(GError) power_error = NULL;
    double started = clock_now();
    if (!run_corners(&run, &failure))
        qc_set_error(&failure, QC_ERROR_BENCH, "The test did not finish.");
    if (!fixture_power_down(fixture, &power_error) && power_error)
        operator_tell(operator, NOTICE_WARNING, power_error->message);
    conclude(&run, failure);
    unit->seconds = round((clock_now() - started) * 1e6) / 1e6;
    run_clear(&run);
}
