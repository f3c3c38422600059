#include "reports/summary.h"

#include "base/language.h"
#include "base/text.h"
#include "reports/words.h"
#include "station/decisions/remarks.h"
#include "station/lots/retranslate.h"

#include <string.h>

enum { TREND_LOTS = 20, ENTRIES_PER_LOT = 3 /* Allows for corrections. */ };

static const Layout unit_note_layout =
    LAYOUT(UnitNote, FIELD(UnitNote, serial, TEXT), FIELD(UnitNote, place, TEXT),
           FIELD(UnitNote, text, TEXT));

static void series_free(void *data)
{
    Series *series = data;
    g_free(series->name);
    g_free(series->title);
    g_free(series->unit);
    g_free(series->conditions);
    g_free(series->instrument);
    g_free(series->panel_rail);
    g_array_unref(series->values);
    g_array_unref(series->passing);
    g_free(series);
}

static bool belongs(const Series *series, const Measurement *measurement)
{
    return g_strcmp0(series->name, measurement->name) == 0 &&
           g_strcmp0(series->conditions, measurement->conditions) == 0;
}

static Series *series_for(Summary *summary, const Measurement *m, Phase phase)
{
    bool has_column = false;
    for (guint i = 0; i < summary->series->len; i++) {
        Series *known = summary->series->pdata[i];
        if (!belongs(known, m))
            continue;
        if (known->phase == phase)
            return known;
        has_column = true;
    }
    Series *series = g_new(Series, 1);
    *series = (Series){.name = g_strdup(m->name),
                       .phase = phase,
                       .title = words_of_measurement(m->name, phase),
                       .unit = g_strdup(m->unit ? m->unit : ""),
                       .conditions = g_strdup(m->conditions),
                       .instrument = g_strdup(m->instrument),
                       .panel_rail = g_strdup(m->panel_rail),
                       .min = m->min,
                       .max = m->max,
                       .lowest = NAN,
                       .highest = NAN,
                       .failures = {NAN, NAN},
                       .values = g_array_new(FALSE, FALSE, sizeof(double)),
                       .passing = g_array_new(FALSE, FALSE, sizeof(double))};
    g_ptr_array_add(summary->series, series);
    if (!has_column)
        g_ptr_array_add(summary->columns, series);
    return series;
}

static void add_measurements(Summary *summary, const Unit *unit)
{
    ROWS_EACH (Measurement, m, &unit->measurements) {
        if (!isfinite(m->value))
            continue;
        Series *series = series_for(summary, m, unit->phase);
        running_stats_add(&series->running, m->value);
        g_array_append_val(series->values, m->value);
        if (unit->verdict == VERDICT_PASS)
            g_array_append_val(series->passing, m->value);
        series->lowest = fmin(series->lowest, m->value);
        series->highest = fmax(series->highest, m->value);
        series->uncertainty = fmax(series->uncertainty, m->uncertainty);
        series->failed += m->result == RESULT_FAIL;
        if (m->result == RESULT_FAIL)
            series->failures =
                (Range){fmin(series->failures.min, m->value), fmax(series->failures.max, m->value)};
        series->marginal += m->marginal;
    }
}

static void add_spots(Summary *summary, const Unit *unit)
{
    ROWS_EACH (Defect, defect, &unit->defects) {
        Spot spot = {defect->column, defect->row};
        if (spot.column >= 0 || spot.row >= 0)
            g_array_append_val(summary->spots, spot);
    }
}

static void add_once(GPtrArray *texts, const char *text)
{
    if (text && !g_ptr_array_find_with_equal_func(texts, text, g_str_equal, NULL))
        g_ptr_array_add(texts, g_strdup(text));
}

static void add_equipment(Summary *summary, const Unit *unit)
{
    ROWS_EACH (InstrumentRecord, used, &unit->instruments) {
        bool known = false;
        ROWS_EACH (InstrumentRecord, each, &summary->instruments)
            known |= !g_strcmp0(each->role, used->role) && !g_strcmp0(each->model, used->model) &&
                     !g_strcmp0(each->serial, used->serial) &&
                     !g_strcmp0(each->calibration_due, used->calibration_due);
        if (!known)
            rows_add(&summary->instruments, used);
        if (used->calibration_due && strncmp(used->calibration_due, unit->started_at, 10) < 0) {
            g_autofree char *role = words_of_role(used->role);
            g_autofree char *text = g_strdup_printf(
                _("The %s was overdue for calibration, since %s."), role, used->calibration_due);
            add_once(summary->overdue, text);
        }
    }
    ROWS_EACH (TimingRecord, timing, &unit->timings) {
        TimingRecord *worst = NULL;
        ROWS_EACH (TimingRecord, each, &summary->timings)
            worst =
                !g_strcmp0(each->name, timing->name) && each->bound == timing->bound ? each : worst;
        worst = worst ? worst : rows_add(&summary->timings, timing);
        worst->outcome = MAX(worst->outcome, timing->outcome);
        if (fabs(timing->measured - timing->bound) < fabs(worst->measured - worst->bound))
            worst->measured = timing->measured;
    }
}

/* Releases before 1.2.0 named the bus only at the start of the conditions, which may stand for
 * @bus. */
static char *timing_key(const char *bus, const char *name, double limit)
{
    return g_strdup_printf("%.*s %s %g", (int)strcspn(bus, ","), bus, name, limit);
}

static void add_work_done(Summary *summary, const Unit *unit)
{
    g_autoptr(GHashTable) runs = g_hash_table_new(g_str_hash, g_str_equal);
    ROWS_EACH (StepRecord, step, &unit->steps) {
        if (!step->name || step->outcome == OUTCOME_SKIPPED || step->outcome == OUTCOME_ERROR)
            continue;
        int count = GPOINTER_TO_INT(g_hash_table_lookup(runs, step->name)) + 1;
        g_hash_table_insert(runs, step->name, GINT_TO_POINTER(count));
        if (count > summary_step_runs(summary, step->name))
            g_hash_table_insert(summary->step_runs, g_strdup(step->name), GINT_TO_POINTER(count));
    }
    ROWS_EACH (TimingRecord, timing, &unit->timings)
        if (timing->outcome == TIMING_MET && timing->conditions)
            g_hash_table_add(summary->timings_met,
                             timing_key(timing->bus ? timing->bus : timing->conditions,
                                        timing->name, timing->bound));
}

static void add_note(Rows *notes, const Unit *unit, const char *text)
{
    g_autofree char *place = unit->place || !unit->phase ? language_retranslate(unit->place)
                                                         : g_strdup(_(phase_names[unit->phase]));
    rows_add(notes, &(UnitNote){unit->serial, place, (char *)text, unit->position, unit->verdict,
                                unit->worst});
}

static void add_unit(Summary *summary, const Unit *unit)
{
    summary->last_id = unit->id;
    summary->has_stale_unit |= unit->supersedes != 0;
    if (!summary->first_at)
        summary->first_at = g_strdup(unit->started_at);
    text_set(&summary->last_at, unit->started_at);
    add_once(summary->inspectors, unit->inspector);
    add_once(summary->stations, unit->station);
    pareto_add(&summary->pareto, summary->lot, unit);
    bool counts = lot_counts_unit(summary->lot, unit);
    if (!counts || unit->reason ||
        (unit->verdict == VERDICT_PASS && rows_count(&unit->set_aside))) {
        g_autofree char *found = unit_describe_fully(unit);
        g_autofree char *reason = reason_retranslate(unit->reason);
        g_autofree char *text =
            g_strconcat(unit->superseded ? _("Replaced by a later record. ") : "",
                        reason ? reason : "", reason ? " " : "", found, NULL);
        add_note(&summary->irregular, unit, text);
    }
    if (!counts)
        return;
    if (summary->counted++ < SUMMARY_UNITS_LISTED)
        g_ptr_array_add(summary->units, unit_copy(unit));
    add_measurements(summary, unit);
    add_equipment(summary, unit);
    add_work_done(summary, unit);
    if (unit->verdict == VERDICT_FAIL) {
        g_autofree char *found = unit_describe_fully(unit);
        defect_counts_add(&summary->defect_counts, summary->lot, unit);
        add_spots(summary, unit);
        add_note(&summary->defectives, unit, found);
    }
}

static bool visit(void *summary, const Unit *unit)
{
    add_unit(summary, unit);
    return true;
}

bool summary_catch_up(Db *db, Summary *summary)
{
    summary->has_stale_unit = false;
    each_unit_after(db, summary->lot->inspection.id, summary->last_id, visit, summary);
    return !summary->has_stale_unit;
}

static void load_trend(Db *db, Summary *summary)
{
    const Receipt *receipt = &summary->lot->receipt;
    if (!receipt->supplier || !lot_kind(summary->lot)->draws_sample)
        return;
    /* Leave out later lots, so that this report does not change over time. */
    g_auto(Rows) own = rows_new(&history_layout);
    find_history_of_lot(db, receipt->id, &own);
    const History *last = rows_at(&own, rows_count(&own) - 1);
    const char *until = !last ? NULL : last->ordered_at ? last->ordered_at : last->at;
    g_auto(Rows) history = rows_new(&history_layout);
    find_recent_history(db, history_key_of(receipt, CLASS_NONE), until,
                        ENTRIES_PER_LOT * TREND_LOTS, &history);
    scorecard_lots(db, &history, 0, rows_count(&history), &summary->trend);
    while (rows_count(&summary->trend) > TREND_LOTS)
        rows_remove(&summary->trend, 0);
}

Summary *summary_make(Db *db, const Lot *lot)
{
    Summary *summary = g_new(Summary, 1);
    *summary =
        (Summary){.lot = lot,
                  .series = g_ptr_array_new_with_free_func(series_free),
                  .columns = g_ptr_array_new(),
                  .earlier = rows_new(&unit_note_layout),
                  .defect_counts = rows_new(&defect_count_layout),
                  .pareto = pareto_new(),
                  .defectives = rows_new(&unit_note_layout),
                  .irregular = rows_new(&unit_note_layout),
                  .spots = g_array_new(FALSE, FALSE, sizeof(Spot)),
                  .instruments = rows_new(&unit_part_layouts[PART_INSTRUMENTS]),
                  .timings = rows_new(&unit_part_layouts[PART_TIMINGS]),
                  .step_runs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                  .timings_met = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                  .overdue = g_ptr_array_new_with_free_func(g_free),
                  .inspectors = g_ptr_array_new_with_free_func(g_free),
                  .stations = g_ptr_array_new_with_free_func(g_free),
                  .units = g_ptr_array_new_with_free_func((GDestroyNotify)unit_free),
                  .hash = ledger_lot_hash(db, lot->receipt.id),
                  .trend = rows_new(&lot_result_layout)};
    add_once(summary->inspectors, lot->inspection.inspector);
    each_unit(db, lot->inspection.id, visit, summary);
    load_trend(db, summary);
    return summary;
}

static bool add_earlier(void *summary, const Unit *unit)
{
    g_autofree char *found = unit_describe_fully(unit);
    add_note(&((Summary *)summary)->earlier, unit, found);
    return true;
}

void summary_review(Db *db, Summary *summary, Lot *lot)
{
    summary->remarks = lot_remarks(db, lot);
    summary->without_selftest = find_stations_without_selftest(db, lot->inspection.id);
    lot_each_earlier_finding(db, lot, add_earlier, summary);
    ledger_verify_lot(db, lot->receipt.id, &summary->audit);
}

bool summary_is_altered(const Summary *summary)
{
    return summary->audit.problems->len > 0;
}

void summary_free(Summary *summary)
{
    if (!summary)
        return;
    Rows *rows[] = {&summary->defect_counts, &summary->defectives,  &summary->irregular,
                    &summary->earlier,       &summary->instruments, &summary->timings,
                    &summary->trend};
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        rows_clear(rows[i]);
    GPtrArray *lists[] = {summary->series,   summary->overdue, summary->inspectors,
                          summary->stations, summary->units,   summary->columns};
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
        g_ptr_array_unref(lists[i]);
    g_clear_pointer(&summary->remarks, g_ptr_array_unref);
    g_clear_pointer(&summary->without_selftest, g_ptr_array_unref);
    g_hash_table_unref(summary->step_runs);
    g_hash_table_unref(summary->timings_met);
    pareto_clear(&summary->pareto);
    ledger_check_clear(&summary->audit);
    g_array_unref(summary->spots);
    g_free(summary->first_at);
    g_free(summary->last_at);
    g_free(summary->hash);
    g_free(summary);
}

int summary_step_runs(const Summary *summary, const char *step)
{
    return GPOINTER_TO_INT(g_hash_table_lookup(summary->step_runs, step));
}

bool summary_timing_met(const Summary *summary, BusKind bus, TimingParameter parameter,
                        double limit)
{
    g_autofree char *key = timing_key(bus_names[bus], timing_names[parameter], limit);
    return g_hash_table_contains(summary->timings_met, key);
}

const Measurement *series_measurement(const Series *series, const Unit *unit)
{
    ROWS_EACH (Measurement, measurement, &unit->measurements)
        if (belongs(series, measurement))
            return measurement;
    return NULL;
}

double series_ppk(const Series *series)
{
    return process_ppk(&series->running, series->min, series->max);
}
