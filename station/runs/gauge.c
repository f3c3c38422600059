#include "station/runs/gauge.h"

#include "base/stop.h"
#include "base/text.h"

typedef struct {
    Session *session;
    GaugeRun *run;
    GRand *random;
    const char *serials[GAUGE_PARTS_MOST]; /* Each part's serial, known after its first verdict. */
    int parts_left;
} Rounds;

const char *gauge_test_exclusion(const GaugeRun *run, const GaugeTest *test)
{
    if (run->failed[test->part])
        return "the unit failed";
    return test->trial >= run->whole_trials ? "the trial was not finished" : NULL;
}

bool gauge_test_uses_measurement(const GaugeTest *test, const Measurement *measurement)
{
    return isfinite(measurement->value) &&
           unit_measurement(test->unit, measurement->name) == measurement;
}

char *gauge_test_instrument(const GaugeTest *test, const Measurement *measurement)
{
    const char *role = measurement->instrument;
    if (!role)
        return NULL;
    g_autoptr(GString) names = g_string_new(NULL);
    ROWS_EACH (InstrumentRecord, instrument, &test->unit->instruments) {
        if (!instrument->model || !g_str_has_prefix(instrument->role, role))
            continue;
        text_append_item(names, "; ", instrument->model);
        if (instrument->serial)
            g_string_append_printf(names, ", %s", instrument->serial);
        if (!g_str_equal(instrument->role, role))
            g_string_append_printf(names, " (%s)", instrument->role);
    }
    return g_strdup(names->len ? names->str : role);
}

static bool add_test(GaugeStudy *study, const GaugeRun *run, const GaugeTest *test, GError **error)
{
    g_autofree char *part = g_strdup_printf("%d", test->part + 1);
    ROWS_EACH (Measurement, measured, &test->unit->measurements) {
        if (!gauge_test_uses_measurement(test, measured))
            continue;
        GaugeQuantity *quantity =
            gauge_study_quantity(study, measured->name, measured->unit ? measured->unit : "",
                                 (Range){measured->min, measured->max}, error);
        if (!quantity || !gauge_quantity_add(quantity, part, run->operators[test->person],
                                             test->trial + 1, measured->value, error))
            return false;
        if (!quantity->instrument)
            quantity->instrument = gauge_test_instrument(test, measured);
    }
    return true;
}

/*
 * Checks on the first good unit that the sequence measures what was requested, before an hour is
 * spent on the study.
 */
static bool check_measures(const Rounds *rounds, const GaugeTest *test, GError **error)
{
    g_autoptr(GaugeStudy) study = gauge_study_new("");
    if (!rows_count(&test->unit->measurements))
        return qc_fail(
            error, QC_ERROR_INPUT,
            "The sequence %s measures nothing on this bench, so there is nothing to study.",
            rounds->session->recipe.sequence->name);
    return add_test(study, rounds->run, test, error) &&
           gauge_study_focus(study, &rounds->run->focus, error);
}

static bool accept_new_serial(void *data, const char *serial, GError **error)
{
    const Rounds *rounds = data;
    for (int part = 0; serial && part < rounds->run->parts; part++)
        if (rounds->serials[part] && g_ascii_strcasecmp(serial, rounds->serials[part]) == 0)
            return qc_fail(error, QC_ERROR_INPUT, _("%s is unit %d of this study. Take another."),
                           serial, part + 1);
    return true;
}

static Unit *test_once(Rounds *rounds, const GaugeTest *test, GError **error)
{
    Session *session = rounds->session;
    const GaugeRun *run = rounds->run;
    const char *person = run->operators[test->person];
    const char *serial = rounds->serials[test->part];
    g_autofree char *title = g_strdup_printf(_("Trial %d of %d, operator %s: unit %d"),
                                             test->trial + 1, run->trials, person, test->part + 1);
    g_autofree char *text =
        serial
            ? g_strdup_printf(_("Take the last unit out. Put in unit %d (%s), and close the lid."),
                              test->part + 1, serial)
            : g_strdup_printf(_("Mark a new unit with the number %d. Put it in the socket and "
                                "close the lid."),
                              test->part + 1);
    LoadRequest order = {.number = test->part + 1,
                         .title = title,
                         .text = text,
                         .serial = serial,
                         .accept = serial ? NULL : accept_new_serial,
                         .data = rounds};
    g_autoptr(Unit) unit = session_test(session, &order, error);
    if (!unit)
        return NULL;
    if (run->operators[1] || !g_str_equal(person, GAUGE_ONLY_OPERATOR))
        text_set(&unit->inspector, person);
    return session_record_single(session, unit, error) && session_check_verdict(unit, error)
               ? g_steal_pointer(&unit)
               : NULL;
}

/*
 * Repeats the test after a bench error. Readings taken before the error are stored, but are not
 * part of the study.
 */
static Unit *test_to_a_verdict(Rounds *rounds, const GaugeTest *test, GError **error)
{
    Session *session = rounds->session;
    for (int attempt = 1;; attempt++) {
        g_autoptr(GError) failure = NULL;
        Unit *unit = test_once(rounds, test, &failure);
        if (unit)
            return unit;
        if (!session_ask_to_retry(session, failure, attempt)) {
            g_propagate_error(error, g_steal_pointer(&failure));
            return NULL;
        }
    }
}

static char *describe_failure(const GaugeRun *run, int part)
{
    int passes = 0;
    for (guint i = 0; i < run->tests->len; i++) {
        const GaugeTest *test = &g_array_index(run->tests, GaugeTest, i);
        if (test->part == part && test->unit->verdict == VERDICT_PASS)
            passes++;
    }
    g_autofree char *found = unit_describe(run->failed[part]);
    return g_strdup_printf(passes ? _("Unit %d (%s) passed and later failed, and is left out: %s. "
                                      "Find out whether the unit changed or the bench did.")
                                  : _("Unit %d (%s) failed, and is left out: %s."),
                           part + 1, run->failed[part]->serial, found);
}

static bool run_test(Rounds *rounds, GaugeTest test, GError **error)
{
    GaugeRun *run = rounds->run;
    Session *session = rounds->session;
    if (!(test.unit = test_to_a_verdict(rounds, &test, error)))
        return false;
    session->recipe.first_unit = false;
    g_array_append_val(run->tests, test);
    rounds->serials[test.part] = test.unit->serial;
    if (test.unit->verdict == VERDICT_FAIL) {
        run->failed[test.part] = test.unit;
        rounds->parts_left--;
        g_autofree char *warning = describe_failure(run, test.part);
        operator_tell(&session->operator, NOTICE_WARNING, warning);
    }
    bool first_pass =
        (int)run->tests->len == run->parts - rounds->parts_left + 1 && !run->failed[test.part];
    return (!first_pass || check_measures(rounds, &test, error)) &&
           run->keep(run, run->readings_path, error) &&
           (rounds->parts_left >= GAUGE_PARTS_LEAST ||
            qc_fail(error, QC_ERROR_ABORTED,
                    "Too few units are left for a study. Run \"oledqc selftest\", and take units "
                    "that are known to be good."));
}

static bool run_round(Rounds *rounds, int trial, int person, GError **error)
{
    const GArray *tests = rounds->run->tests;
    int waiting[GAUGE_PARTS_MOST];
    int count = 0;
    for (int part = 0; part < rounds->run->parts; part++)
        if (!rounds->run->failed[part])
            waiting[count++] = part;
    /*
     * A unit is never tested twice in a row, so each test needs a reseating, which the lid switch
     * confirms.
     */
    int last = tests->len ? g_array_index(tests, GaugeTest, tests->len - 1).part : -1;
    while (count) {
        int pick = g_rand_int_range(rounds->random, 0, count);
        if (waiting[pick] == last && count > 1)
            continue;
        last = waiting[pick];
        waiting[pick] = waiting[--count];
        if (!run_test(rounds, (GaugeTest){last, person, trial, NULL}, error))
            return false;
    }
    return true;
}

static GaugeStudy *build_study(const Session *session, const GaugeRun *run, GError **error)
{
    g_autoptr(GaugeStudy) study = gauge_study_new(session->station);
    study->module = g_strdup(session->recipe.profile->name);
    study->simulated = session->simulated;
    for (int part = 0; part < run->parts; part++) {
        if (run->failed[part])
            g_ptr_array_add(study->remarks, describe_failure(run, part));
        for (guint i = 0; i < run->tests->len; i++) {
            const GaugeTest *test = &g_array_index(run->tests, GaugeTest, i);
            if (test->part == part && !gauge_test_exclusion(run, test) &&
                !add_test(study, run, test, error))
                return NULL;
        }
    }
    return g_steal_pointer(&study);
}

static void test_clear(void *test)
{
    unit_free(((GaugeTest *)test)->unit);
}

GaugeStudy *gauge_run(Session *session, GaugeRun *run, GError **error)
{
    int seed = session->options->draw_seed;
    g_autoptr(GRand) random = seed < 0 ? g_rand_new() : g_rand_new_with_seed((guint32)seed);
    Rounds rounds = {.session = session, .run = run, .random = random, .parts_left = run->parts};
    run->tests = g_array_new(FALSE, FALSE, sizeof(GaugeTest));
    g_array_set_clear_func(run->tests, test_clear);
    for (int trial = 0; trial < run->trials; trial++) {
        for (int person = 0; run->operators[person]; person++)
            if (!run_round(&rounds, trial, person, error))
                return NULL;
        run->whole_trials++;
        if (!run->keep(run, run->readings_path, error))
            return NULL;
    }
    return build_study(session, run, error);
}

void gauge_run_clear(GaugeRun *run)
{
    g_clear_pointer(&run->tests, g_array_unref);
}
