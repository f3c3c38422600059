#include "sequences/steps.h"

#include "base/clock.h"
#include "base/text.h"

#include <string.h>

StepNeeds step_needs(const Step *step)
{
    bool by_hand = step->entry == ENTRY_OUTLINE || step->entry == ENTRY_PACKING;
    return step->kind == &step_entry && by_hand ? NEEDS_OFF : step->kind->needs;
}

/* Every bus, supply and pair of voltages that the sequence covers; the test voltages first. */
static GArray *list_corners(const Recipe *recipe)
{
    const Profile *profile = recipe->profile;
    const Sequence *sequence = recipe->sequence;
    GArray *corners = g_array_new(FALSE, FALSE, sizeof(PowerSetup));
    for (int turn = 0; turn < (sequence->every_supply ? SUPPLY_COUNT : 1); turn++) {
        Supply supply = (Supply)(((int)recipe->supply + turn) % SUPPLY_COUNT);
        const RailSpec *logic = &profile->rails[RAIL_VDD];
        const RailSpec *panel = &profile->rails[supply_rail(supply)];
        const double vdd[] = {logic->test, logic->min, logic->max};
        const double volts[] = {panel->test, panel->min, panel->max};
        for (int pair = 0; panel->present && pair < (sequence->corners ? 9 : 1); pair++)
            for (BusKind bus = 0; bus < BUS_COUNT; bus++) {
                PowerSetup corner = {bus, supply, vdd[pair / 3], volts[pair % 3],
                                     recipe->i2c_address};
                if (sequence->every_bus ? profile->buses[bus].present : bus == recipe->bus)
                    g_array_append_val(corners, corner);
            }
    }
    return corners;
}

static bool check_step(const Recipe *recipe, const Bench *bench, const PowerSetup *corner,
                       const Step *step, GError **error)
{
    const char *file = ini_name(recipe->sequence->ini);
    for (Role role = 0; role < ROLE_COUNT; role++)
        if (step->kind->roles >> role & 1 && !bench_has(bench, role))
            return qc_fail(error, QC_ERROR_INPUT,
                           "The step \"%s\" of the sequence %s needs a%s %s, and the bench %s has "
                           "none. Add one to %s, or use --sequence patterns.",
                           step->name, recipe->sequence->name, role == ROLE_ANALYZER ? "n" : "",
                           role_names[role], bench->name, ini_name(bench->ini));
    for (Rail rail = 0; rail < RAIL_COUNT; rail++) {
        if (isnan(step->volts[rail]) || (rail != RAIL_VDD && rail != supply_rail(corner->supply)))
            continue;
        if (!bench->switches_power)
            return qc_fail(error, QC_ERROR_INPUT,
                           "%s: [step %s] sets a voltage, which needs a supply.", file, step->name);
        if (!profile_check_volts(recipe->profile, rail, step->volts[rail], error)) {
            g_prefix_error(error, "%s: [step %s] %s: ", file, step->name, rail_names[rail]);
            return false;
        }
    }
    for (int signal = 0; step->kind == &step_timing && signal < SIGNAL_COUNT; signal++)
        if (bus_signals(corner->bus) >> signal & 1 && !bench->probe[signal])
            return qc_fail(error, QC_ERROR_INPUT,
                           "%s: checking the timing of %s needs a probe on \"%s\" in [analyzer].",
                           ini_name(bench->ini), bus_names[corner->bus], signal_names[signal]);
    Current current = CURRENT_IDD;
    return step->kind != &step_current || !step->judge ||
           !step_current_for(step, recipe->profile, corner->supply, &current) ||
           bench_check_meter_fit(bench, recipe->profile, current, error);
}

static bool applies_to_module(const Step *step, const Profile *profile, const PowerSetup *corner,
                              const Bench *bench)
{
    Current current = CURRENT_IDD;
    if (step->kind == &step_current)
        return step_current_for(step, profile, corner->supply, &current);
    if (step->kind == &step_pump)
        return corner->supply == SUPPLY_PUMP && bench_has(bench, ROLE_VOLTMETER);
    return step->kind != &step_bus_check || bus_is_parallel(corner->bus);
}

bool engine_check(const Recipe *recipe, const Bench *bench, unsigned *roles, GError **error)
{
    const Sequence *sequence = recipe->sequence;
    if (!profile_check_bus(recipe->profile, recipe->bus, error) ||
        !profile_check_supply(recipe->profile, recipe->supply, error))
        return false;
    if (!bench->switches_power && recipe->i2c_address != I2C_ADDRESS &&
        bench->signal_pin[SIGNAL_DC] < 0)
        return qc_fail(error, QC_ERROR_INPUT, "The bench %s cannot strap the address 0x3D.",
                       bench->name);
    /* The meter, where there is one, guards every power-up. */
    *roles = 1U << ROLE_SUPPLY | 1U << ROLE_METER;
    bool judges = false;
    g_autoptr(GArray) corners = list_corners(recipe);
    for (guint c = 0; c < corners->len; c++) {
        const PowerSetup *corner = &g_array_index(corners, PowerSetup, c);
        for (int i = 0; i < sequence_length(sequence); i++) {
            const Step *step = sequence_step(sequence, i);
            if (!applies_to_module(step, recipe->profile, corner, bench))
                continue;
            if (!check_step(recipe, bench, corner, step, error))
                return false;
            *roles |= step->kind == &step_pump ? 1U << ROLE_VOLTMETER : step->kind->roles;
            judges |= step->kind->judges && step->judge;
        }
        if (!bench_check_wiring(bench, corner->bus, corner->supply, error))
            return false;
    }
    return judges || qc_fail(error, QC_ERROR_INPUT,
                             "No check of the sequence %s applies to %s on this bus and supply.",
                             sequence->name, recipe->profile->name);
}

static bool applies(const Run *run, const Step *step, bool first_corner)
{
    bool due = step->when == AT_EVERY_CORNER ||
               (step->when == AT_TEST_VOLTAGES && run->at_test_voltages) ||
               (first_corner && (step->when == AT_FIRST_CORNER ||
                                 (step->when == AT_FIRST_UNIT && run->recipe->first_unit)));
    return due && applies_to_module(step, run->profile, &run->corner, fixture_bench(run->fixture));
}

/* A rail at the supply's limit has already been switched off. That is the module's failure. */
static bool blame_overload(Run *run, GError **error)
{
    Rail rail = RAIL_VDD;
    double amps = 0;
    if (!fixture_overload(run->fixture, &rail, &amps))
        return false;
    g_clear_error(error);
    run_defect(run, DEFECT_SHORT_CIRCUIT, -1, -1, "%s reached the supply's limit of %s",
               rail_titles[rail], QUANTITY(amps, "A"));
    run->halted = true;
    return true;
}

static bool run_step(Run *run, const Step *step, GError **error)
{
    double started = clock_now();
    bool unusable = run->light.dark || unit_has_defect(run->unit, DEFECT_NO_DISPLAY);
    bool garbled = unit_has_defect(run->unit, DEFECT_WRONG_DISPLAY) && step->kind == &step_pattern;
    /* A panel that only the meter calls dark still goes before the operator. */
    bool awaits_eye = step->kind == &step_pattern && !unit_has_defect(run->unit, DEFECT_NO_DISPLAY);
    /* A bench that is too fast reads a good unit's pins wrongly, so its timing is checked even
     * then. */
    bool clears_bench = step->kind == &step_timing && fixture_is_powered(run->fixture);
    bool skipped = (run->halted && !clears_bench) || garbled ||
                   (step_needs(step) == NEEDS_LIGHT && unusable && !awaits_eye);
    bool done = true;
    run->step = step;
    run->record = (StepRecord){.outcome = skipped ? OUTCOME_SKIPPED : OUTCOME_PASS};
    if (!skipped) {
        operator_tell(run->operator, NOTICE_STEP, _(step->kind->title));
        done = step->kind->run(run, step, error) || blame_overload(run, error);
    }
    run->record.name = (char *)step->name;
    run->record.outcome = done ? run->record.outcome : OUTCOME_ERROR;
    run->record.seconds = round((clock_now() - started) * 1e6) / 1e6;
    rows_add(&run->unit->steps, &run->record);
    g_clear_pointer(&run->record.note, g_free);
    run->halted |= run->recipe->stop_at_first_failure && rows_count(&run->unit->defects);
    return done;
}

static bool run_corner(Run *run, bool first_corner, GError **error)
{
    const Sequence *sequence = run->recipe->sequence;
    /* How far the record had got before each step, for going back a pattern. */
    g_autofree int *defects_before = g_new0(int, (gsize)sequence_length(sequence) + 1);
    g_autofree int *steps_before = g_new0(int, (gsize)sequence_length(sequence) + 1);
    for (int i = 0; i < sequence_length(sequence); i++) {
        const Step *step = sequence_step(sequence, i);
        if (!applies(run, step, first_corner))
            continue;
        defects_before[i] = rows_count(&run->unit->defects);
        steps_before[i] = rows_count(&run->unit->steps);
        const Step *before = i ? sequence_step(sequence, i - 1) : NULL;
        run->can_go_back =
            before && before->kind == &step_pattern && applies(run, before, first_corner);
        run->went_back = false;
        if (!run_step(run, step, error))
            return false;
        if (run->went_back) {
            rows_truncate(&run->unit->defects, defects_before[i - 1]);
            rows_truncate(&run->unit->steps, steps_before[i - 1]);
            i -= 2;
        }
    }
    return run_power_down(run, error);
}

static bool run_corners(Run *run, GError **error)
{
    const Profile *profile = run->profile;
    g_autoptr(GArray) corners = list_corners(run->recipe);
    Supply adapter = run->recipe->supply;
    for (guint c = 0; c < corners->len && !run->halted; c++) {
        run->corner = run->power = g_array_index(corners, PowerSetup, c);
        run->at_test_voltages =
            run->corner.vdd == profile->rails[RAIL_VDD].test &&
            run->corner.panel_volts == profile->rails[supply_rail(run->corner.supply)].test;
        if (run->corner.supply != adapter) {
            adapter = run->corner.supply;
            if (!operator_request(run->operator, run->fixture, supply_names[adapter],
                                  _("Move the unit to its other adapter"),
                                  profile->adapter[adapter], error))
                return false;
        }
        if (!run_corner(run, c == 0, error))
            return false;
    }
    return true;
}

static bool conclude(Run *run, GError **error)
{
    run->step = NULL;
    if (run->missed_acks && !unit_has_defect(run->unit, DEFECT_NO_DISPLAY))
        run_defect(run, DEFECT_NO_ACK, -1, -1,
                   "it does not acknowledge on I2C, and was not found dead; suspect D2");
    if (rows_count(&run->unit->defects))
        return fixture_confirm_supply(run->fixture, error);
    ROWS_EACH (StepRecord, step, &run->unit->steps)
        if (step->outcome != OUTCOME_PASS)
            return qc_fail(error, QC_ERROR_BENCH, "%s",
                           _("The meter saw no lit current, but the operator saw a picture. Run "
                             "\"oledqc selftest\"."));
    return true;
}

void engine_run(const Recipe *recipe, Fixture *fixture, const Operator *operator, Unit * unit)
{
    Run run = {.recipe = recipe,
               .profile = recipe->profile,
               .fixture = fixture,
               .operator= operator,
               .unit = unit };
    run.hints = rows_new(&unit_part_layouts[PART_DEFECTS]);
    run.dither = g_rand_new_with_seed(1);
    g_autoptr(GError) error = NULL;
    g_autoptr(GError) power_error = NULL;
    double started = clock_now();
    bool finished = run_corners(&run, &error) && conclude(&run, &error);
    if (!fixture_power_down(fixture, &power_error) && power_error)
        operator_tell(operator, NOTICE_WARNING, power_error->message);
    unit->seconds = round((clock_now() - started) * 1e6) / 1e6;
    if (finished) {
        unit_judge(unit);
    } else {
        /* What was seen on a failing bench, or half seen, is held against no unit. */
        rows_truncate(&unit->defects, 0);
        unit->verdict = qc_error_is(error, QC_ERROR_ABORTED) ? VERDICT_ABORTED : VERDICT_ERROR;
        text_set(&unit->message, error ? error->message : "The test did not finish.");
    }
    rows_clear(&run.hints);
    g_rand_free(run.dither);
}
