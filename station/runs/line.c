#include "station/runs/line.h"

#include "base/language.h"
#include "base/stop.h"
#include "base/text.h"
#include "station/gate/capable_method.h"
#include "station/runs/repeats.h"
#include "station/sampling/statistics.h"

enum { ERRORS_IN_A_ROW_MAX = 3, YIELD_UNITS_LEAST = 20 };

typedef enum { ALARM_REPEAT, ALARM_YIELD, ALARM_DRIFT } Alarm;
static const char *const alarm_names[] = {"repeat", "yield", "drift"};

typedef struct {
    Session *session;
    Lot *lot;
    GRegex *serial_pattern;
    ControlChart charts[CURRENT_COUNT];
    int failures_in_a_row;
    bool yield_is_low, repeating;
} Line;

static int failures_elsewhere(const Line *line, const char *serial)
{
    const Lot *lot = line->lot;
    return count_failures_in_other_runs(line->session->db, lot->inspection.id, serial,
                                        lot->receipt.part, lot->receipt.simulated);
}

static bool accept_serial(void *data, const char *serial, GError **error)
{
    const Line *line = data;
    const LineRules *rules = &line->session->bench->line;
    if (!serial)
        return !line->serial_pattern ||
               line->session->operator.has_no_scanner ||
               qc_fail(error, QC_ERROR_INPUT, "%s", _("Scan the unit's serial first."));
    if (line->serial_pattern && !g_regex_match(line->serial_pattern, serial, 0, NULL))
        return qc_fail(error, QC_ERROR_INPUT, _("The serial %s does not fit the pattern %s."),
                       serial, rules->serial_pattern);
    Db *db = line->session->db;
    int failures = failures_elsewhere(line, serial);
    if (failures && !gate_check_retest(db, line->lot, serial, line->session->bench_lacks, error))
        return false;
    int tests = count_tests_of_serial(db, line->lot->inspection.id, serial) + failures;
    return tests <= rules->retests ||
           qc_fail(error, QC_ERROR_INPUT,
                   _("%s has been tested %d times, and may be retested only %d. Set it aside."),
                   serial, tests, rules->retests);
}

/* Takes ownership of @text. */
static bool raise_alarm(Line *line, AlarmAction action, Alarm alarm, char *text, GError **error)
{
    g_autofree char *message = text;
    Session *session = line->session;
    if (action == ACTION_OFF)
        return true;
    g_autofree char *english = language_in_english(message);
    if (!gate_add_event(session->db, line->lot,
                        (Event){.kind = EVENT_ALARM,
                                .outcome = (char *)alarm_names[alarm],
                                .reason = english,
                                .bench = session->station},
                        error))
        return false;
    operator_tell(&session->operator, NOTICE_ALARM, message);
    return action == ACTION_WARN ||
           qc_fail(error, QC_ERROR_BENCH, _("The line is stopped. %s"), message);
}

/*
 * Adds the unit to the control charts, unless it failed. Returns a measurement that has drifted, or
 * NULL.
 */
static const Measurement *chart_unit(Line *line, const Unit *unit)
{
    const Measurement *drifted = NULL;
    for (int current = 0; current < CURRENT_COUNT && unit->verdict == VERDICT_PASS; current++) {
        const Measurement *measurement = unit_measurement(unit, current_names[current]);
        if (measurement && control_add(&line->charts[current], measurement->value))
            drifted = measurement;
    }
    return drifted;
}

static bool chart_baseline(void *data, const Unit *unit)
{
    Line *line = data;
    chart_unit(line, unit);
    for (int current = 0; current < CURRENT_COUNT; current++)
        if (line->charts[current].baseline.count == CONTROL_BASELINE_UNITS)
            return false;
    return true;
}

static bool check_alarms(Line *line, const Unit *unit, GError **error)
{
    const Bench *bench = line->session->bench;
    const Lot *lot = line->lot;
    line->failures_in_a_row = unit->verdict == VERDICT_FAIL ? line->failures_in_a_row + 1 : 0;
    /*
     * Several fixtures may share a bench name, so also count this fixture's own failures in a row.
     */
    g_autofree char *failure =
        line->failures_in_a_row >= bench->repeat_limit
            ? repeated_failure(line->session->db, lot, line->session->station, bench->repeat_limit)
            : NULL;
    bool was_repeating = line->repeating;
    line->repeating = failure != NULL;
    if (failure && !was_repeating &&
        !raise_alarm(line, bench->line.on_repeat, ALARM_REPEAT,
                     g_strdup_printf(
                         _("%d units in a row failed the same way: %s. Run \"oledqc selftest\"."),
                         bench->repeat_limit, failure),
                     error))
        return false;

    bool was_low = line->yield_is_low;
    line->yield_is_low = lot->tally.tested >= YIELD_UNITS_LEAST &&
                         lot_final_yield(lot) < lot->inspection.yield_floor;
    if (line->yield_is_low && !was_low &&
        !raise_alarm(line, bench->line.on_low_yield, ALARM_YIELD,
                     g_strdup_printf(_("The yield is %s, under its floor of %s."),
                                     QUANTITY(lot_final_yield(lot), "%"),
                                     QUANTITY(lot->inspection.yield_floor, "%")),
                     error))
        return false;

    const Measurement *drifted = chart_unit(line, unit);
    if (!drifted)
        return true;
    Range limits = control_limits(&line->charts[text_index(current_names, drifted->name)]);
    return raise_alarm(
        line, bench->line.on_drift, ALARM_DRIFT,
        g_strdup_printf(_("%s has drifted to %s, beyond its control limits of %s to %s."),
                        drifted->name, QUANTITY(drifted->value, "A"), QUANTITY(limits.min, "A"),
                        QUANTITY(limits.max, "A")),
        error);
}

static bool record(Line *line, Unit *unit, GError **error)
{
    Db *db = line->session->db;
    g_auto(Gate) gate = gate_begin(db, line->lot);
    unit->supersedes = unit_has_verdict(unit) ? find_latest_of_serial(db, line->lot->inspection.id,
                                                                      unit->serial, PHASE_NONE)
                                              : 0;
    if (unit->supersedes || failures_elsewhere(line, unit->serial)) {
        unit->cause = CAUSE_RETEST;
        text_set(&unit->reason,
                 unit->supersedes ? "Retest on the line." : "It had failed in another run.");
    }
    session_store(line->session, unit, line->lot);
    return session_commit(line->session, &gate, unit, NULL, error);
}

bool line_run(Session *session, Lot *lot, const LineOptions *options, GError **error)
{
    const char *pattern = session->bench->line.serial_pattern;
    g_autofree char *whole = pattern ? g_strdup_printf("\\A(?:%s)\\z", pattern) : NULL;
    g_autoptr(GRegex) regex = whole ? g_regex_new(whole, 0, 0, NULL) : NULL;
    if (pattern && !regex)
        return qc_fail(error, QC_ERROR_INPUT,
                       "The serial pattern %.200s is not a valid regular expression.", pattern);
    if (!session_begin_lot(session, lot, error))
        return false;
    Line line = {.session = session, .lot = lot, .serial_pattern = regex};
    each_unit(session->db, lot->inspection.id, chart_baseline, &line);
    session->recipe.stop_at_first_failure = options->stop_at_first_failure;
    LoadRequest order = {.title = _("Next unit"),
                         .text = _("Scan its serial or close the lid."),
                         .accept = accept_serial,
                         .data = &line,
                         .lid_starts =
                             options->lid_starts && session->bench->control_pin[CONTROL_LID] >= 0};
    for (int done = 0, errors = 0; !options->count || done < options->count;) {
        g_autoptr(GError) failure = NULL;
        if (!session_check_lot(session, lot, error))
            return false;
        order.number++;
        session->recipe.first_unit = !lot->tally.tested;
        g_autoptr(Unit) unit = session_test(session, &order, &failure);
        if (!unit && qc_error_is(failure, QC_ERROR_ABORTED) &&
            (!options->count || !stop_was_signalled()))
            break;
        if (!unit)
            return qc_fail(error, (QcError)failure->code, "%s", failure->message);
        if (!record(&line, unit, error))
            return false;
        errors = unit_has_verdict(unit) ? 0 : errors + 1;
        done += unit_has_verdict(unit);
        if (errors == ERRORS_IN_A_ROW_MAX || (errors && stop_requested()))
            return session_check_verdict(unit, error);
        if (unit->message && stop_requested())
            return unit_fail_with_message(unit, QC_ERROR_ABORTED, error);
        if (!errors && !check_alarms(&line, unit, error))
            return false;
    }
    lot_refresh(session->db, lot);
    return db_ok(session->db, error);
}
