#include "sequences/run.h"

#include "base/language.h"
#include "base/running_stats.h"
#include "base/text.h"

void run_init(Run *run, const Recipe *recipe, Fixture *fixture, const Operator *operator,
              Unit * unit)
{
    *run = (Run){.recipe = recipe, .profile = recipe->profile, .fixture = fixture, .unit = unit};
    run->operator= operator;
    run->hints = rows_new(&unit_part_layouts[PART_DEFECTS]);
    run->states = g_hash_table_new_full(NULL, NULL, NULL, g_free);
}

static gboolean ends_with_power_up(void *kind, void *state, void *unused)
{
    (void)state;
    (void)unused;
    return ((const StepKind *)kind)->state_ends_with_power_up;
}

void run_clear(Run *run)
{
    g_hash_table_unref(run->states);
    rows_clear(&run->hints);
}

void *run_state(Run *run, const StepKind *kind)
{
    if (!g_hash_table_contains(run->states, kind))
        g_hash_table_insert(run->states, (void *)kind, g_malloc0(kind->state_size));
    return g_hash_table_lookup(run->states, kind);
}

void run_begin_power_up(Run *run)
{
    run->dark = false;
    g_hash_table_foreach_remove(run->states, ends_with_power_up, NULL);
}

bool run_is_at_test_voltages(const Run *run)
{
    return recipe_is_at_test_voltages(run->recipe,
                                      run->step->needs == NEEDS_OFF ? &run->corner : &run->power);
}

static Source source_of(const Step *step)
{
    if (step && step->kind->asks)
        return SOURCE_OPERATOR;
    return step && step->kind->roles >> ROLE_CAMERA & 1 ? SOURCE_CAMERA : SOURCE_INSTRUMENT;
}

static Defect make_defect(const Run *run, DefectCode code, int column, int row)
{
    return (Defect){(char *)defect_codes[code],
                    run->profile->defect_class[code],
                    row,
                    column,
                    .step = run->step ? (char *)run->step->name : NULL,
                    .source = source_of(run->step)};
}

static void add_defect(Run *run, Defect defect, char *detail, char *wording)
{
    defect.detail = detail;
    defect.wording = wording;
    unit_add_defect(run->unit, &defect);
    run->record.outcome = OUTCOME_FAIL;
}

void run_defect(Run *run, DefectCode code, int column, int row, FindingText finding_text, ...)
{
    va_list values;
    va_start(values, finding_text);
    g_autofree char *wording = wording_new_valist(finding_text, values);
    va_end(values);
    g_autofree char *detail = wording_english(wording);
    add_defect(run, make_defect(run, code, column, row), detail, wording);
}

/*
 * Whether the camera already reported this defect. If so, a current measurement adds nothing new.
 */
static bool camera_has_found(const Rows *findings, DefectCode code, int column, int row)
{
    ROWS_EACH (Defect, known, findings)
        if (known->source == SOURCE_CAMERA && g_str_equal(known->code, defect_codes[code]) &&
            (MAX(column, row) < 0 || (known->column == column && known->row == row)))
            return true;
    return false;
}

void run_finding(Run *run, DefectCode code, int column, int row)
{
    if (camera_has_found(run->step->operator_decides ? &run->hints : &run->unit->defects, code,
                         column, row)) {
        run_note(run, "it bears out the camera's %s", defect_codes[code]);
        return;
    }
    if (!run->step->operator_decides) {
        run_defect(run, code, column, row, FINDING_NOTHING);
        return;
    }
    Defect hint = make_defect(run, code, column, row);
    rows_add(&run->hints, &hint);
    g_auto(English) english = english_begin();
    g_autofree char *text = defect_describe(&hint);
    run->record.caveat = CAVEAT_FOR_THE_OPERATOR;
    run_note(run, "for the operator: %s", text);
}

void run_note(Run *run, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *text = g_strdup_vprintf(format, args);
    va_end(args);
    g_autofree char *earlier = run->record.note;
    run->record.note = earlier ? g_strconcat(earlier, "; ", text, NULL) : g_strdup(text);
}

void run_tell_progress(const Run *run)
{
    if (run->round.steps)
        run->operator->tell(run->operator->listener,
                            &(Notice){.kind = NOTICE_PROGRESS, .run = run});
}

bool run_ask(Run *run, Prompt prompt, Answer *answer, GError **error)
{
    run_tell_progress(run);
    prompt.profile = run->profile;
    return operator_ask(run->operator, run->fixture, &prompt, answer, error);
}

void run_answer(Run *run, const char *question, const char *answer)
{
    rows_add(&run->unit->answers,
             &(AnswerRecord){(char *)run->step->name, (char *)question, (char *)answer});
}

void run_measurement(Run *run, Measurement measurement, DefectCode code)
{
    Measurement *m = &measurement;
    measurement_judge(m);
    m->step = (char *)run->step->name;
    m->panel_rail = (char *)rail_names[supply_rail(run->power.supply)];
    rows_add(&run->unit->measurements, m);
    run->operator->tell(run->operator->listener,
                        &(Notice){.kind = NOTICE_MEASUREMENT, .measurement = m});
    if (m->result == RESULT_FAIL) {
        g_autofree char *detail = measurement_describe(m);
        g_autofree char *wording = wording_of_measurement(m);
        Defect defect = make_defect(run, code, -1, -1);
        defect.measurement = m->name;
        add_defect(run, defect, detail, wording);
    }
}

void run_learn(Run *run, const char *name, double share)
{
    if (run->recipe->learning)
        rows_add(&run->unit->measurements, &(Measurement){.name = (char *)name,
                                                          .value = 100 * share,
                                                          .unit = "%",
                                                          .min = NAN,
                                                          .max = NAN,
                                                          .uncertainty = NAN,
                                                          .result = RESULT_RECORDED,
                                                          .instrument = "meter",
                                                          .step = (char *)run->step->name});
}

char *run_conditions(const Run *run, const char *first)
{
    const PowerSetup *power = &run->power;
    if (power->supply == SUPPLY_BOARD)
        return g_strdup_printf("%s%s%s, VIN %s", first ? first : "", first ? ", " : "",
                               bus_names[power->bus], QUANTITY(power->vdd, "V"));
    return g_strdup_printf("%s%s%s, VDD %s, %s %s", first ? first : "", first ? ", " : "",
                           bus_names[power->bus], QUANTITY(power->vdd, "V"),
                           rail_titles[supply_rail(power->supply)],
                           QUANTITY(power->panel_volts, "V"));
}

bool run_show(Run *run, Pattern pattern, GError **error)
{
    Picture picture;
    pattern_draw(pattern, &run->profile->glass, &picture);
    return fixture_show(run->fixture, &picture, error);
}

bool run_show_lit(Run *run, Pattern pattern, GError **error)
{
    return run_show(run, pattern, error) && fixture_wait_lit(run->fixture, error);
}

bool run_read_panel(Run *run, int count, double *amps, GError **error)
{
    RunningStats readings = {0};
    while (readings.count < count) {
        run->record.readings++;
        if (!fixture_read(run->fixture, supply_rail(run->power.supply), amps, error))
            return false;
        running_stats_add(&readings, *amps);
    }
    *amps = readings.mean;
    return true;
}

bool run_power_down(Run *run, GError **error)
{
    const Bus *bus = fixture_display(run->fixture)->bus;
    run->missed_acks += bus ? bus_missed_acks(bus) : 0;
    return fixture_power_down(run->fixture, error);
}
