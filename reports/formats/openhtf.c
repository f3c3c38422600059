/* Exports OpenHTF JSON: an array with one test record for each unit record. */
#include "reports/formats/formats.h"
#include "station/lots/earlier_verdicts.h"

typedef struct {
    JsonOut json;
    const Lot *lot;
    bool altered;
} Export;

static void write_units_of(JsonOut *json, const char *symbol)
{
    /* Our symbol, then OpenHTF's name, UNECE code and suffix. */
    static const char *const known[][4] = {{"A", "ampere", "AMP", "A"},
                                           {"V", "volt", "VLT", "V"},
                                           {"mm", "millimetre", "MMT", "mm"},
                                           {"%", "percent", "P1", "%"},
                                           {"cd/m2", "candela per square metre", "A24", "cd/m²"}};
    for (size_t i = 0; i < G_N_ELEMENTS(known); i++)
        if (g_strcmp0(known[i][0], symbol) == 0) {
            out_object(json, "units");
            out_text(json, "name", known[i][1]);
            out_text(json, "code", known[i][2]);
            out_text(json, "suffix", known[i][3]);
            out_object_end(json);
        }
}

static void write_measurement(JsonOut *json, const Measurement *m)
{
    char low[G_ASCII_DTOSTR_BUF_SIZE];
    char high[G_ASCII_DTOSTR_BUF_SIZE];
    g_autofree char *validator = g_strconcat(
        isnan(m->min) ? "" : out_format_number(low, m->min), isnan(m->min) ? "x" : " <= x",
        isnan(m->max) ? NULL : " <= ", out_format_number(high, m->max), NULL);
    out_object(json, m->name);
    out_text(json, "name", m->name);
    out_text(json, "outcome", m->result == RESULT_FAIL ? "FAIL" : "PASS");
    out_number(json, "measured_value", m->value);
    out_bool(json, "marginal", m->marginal);
    out_array(json, "validators");
    if (m->result != RESULT_RECORDED)
        out_text(json, NULL, validator);
    out_array_end(json);
    write_units_of(json, m->unit);
    out_object_end(json);
}

/*
 * Writes a phase with @step's measurements, which start at index @next because measurements are in
 * step order. Advances @next. If @step is NULL, writes all the remaining measurements.
 */
static void write_phase(JsonOut *json, const Unit *unit, const StepRecord *step, gint64 *millis,
                        int *next)
{
    static const char *const outcomes[] = {"PASS", "FAIL", "ERROR", "SKIP"};
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    StepOutcome outcome = step ? step->outcome : OUTCOME_PASS;
    out_object(json, NULL);
    out_text(json, "name", step ? step->name : "comparison");
    out_int(json, "start_time_millis", *millis);
    *millis += step ? (gint64)(step->seconds * 1e3) : 0;
    out_int(json, "end_time_millis", *millis);
    out_object(json, "measurements");
    for (const Measurement *m; (m = rows_at(&unit->measurements, *next)); ++*next) {
        if (step && (g_strcmp0(m->step, step->name) != 0 || !g_hash_table_add(taken, m->name)))
            break;
        write_measurement(json, m);
        outcome = m->result == RESULT_FAIL && outcome == OUTCOME_PASS ? OUTCOME_FAIL : outcome;
    }
    out_object_end(json);
    out_text(json, "outcome", outcomes[outcome]);
    out_object(json, "result");
    out_text(json, "phase_result", outcome == OUTCOME_ERROR ? "STOP" : "CONTINUE");
    out_object_end(json);
    out_object(json, "attachments");
    out_object_end(json);
    out_object_end(json);
}

static void write_detail(JsonOut *json, const char *code, const char *description)
{
    out_object(json, NULL);
    out_text(json, "code", code);
    out_text(json, "description", description);
    out_object_end(json);
}

static bool write_record(void *data, const Unit *unit)
{
    static const char *const outcomes[] = {"PASS", "FAIL", "ERROR", "ABORTED"};
    JsonOut *json = &((Export *)data)->json;
    const Lot *lot = ((Export *)data)->lot;
    g_autoptr(GDateTime) started = g_date_time_new_from_iso8601(unit->started_at, NULL);
    gint64 millis =
        started ? 1000 * g_date_time_to_unix(started) + g_date_time_get_microsecond(started) / 1000
                : 0;
    bool marginal = false;
    ROWS_EACH (Measurement, measurement, &unit->measurements)
        marginal |= measurement->marginal;
    out_object(json, NULL);
    out_text(json, "dut_id", unit->serial);
    out_text(json, "station_id", unit->station);
    out_int(json, "start_time_millis", millis);
    gint64 end = millis + (gint64)ceil(unit->seconds * 1e3);
    out_text(json, "outcome", outcomes[unit->verdict]);
    out_array(json, "outcome_details");
    if (!unit_has_verdict(unit))
        write_detail(json, verdict_names[unit->verdict], unit->message);
    ROWS_EACH (Defect, defect, &unit->defects) {
        g_autofree char *description = defect_describe(defect);
        write_detail(json, defect->code, description);
    }
    ROWS_EACH (Defect, finding, &unit->set_aside) {
        g_autofree char *description = set_aside_describe(finding);
        write_detail(json, aside_names[finding->why], description);
    }
    out_array_end(json);
    out_bool(json, "marginal", marginal);
    out_object(json, "metadata");
    out_text(json, "test_name", lot->sequence->name);
    out_text(json, "part_number", unit->module);
    out_text(json, "operated_by", unit->inspector);
    out_text(json, "batch_number", lot->receipt.name);
    out_text(json, "supplier", lot->receipt.supplier);
    out_bool(json, "simulated", unit->simulated);
    out_bool(json, "superseded", unit->superseded);
    out_int(json, "delivery", lot->receipt.delivery);
    out_text(json, "lot_verdict", lot_status(lot));
    g_autofree char *earlier = earlier_verdicts_list(lot);
    out_int(json, "attempt", lot->inspection.attempt);
    out_text(json, "earlier_verdicts", earlier);
    out_bool(json, "records_altered", ((Export *)data)->altered);
    out_object_end(json);
    int next = 0;
    out_array(json, "phases");
    ROWS_EACH (StepRecord, step, &unit->steps)
        write_phase(json, unit, step, &millis, &next);
    if (next < rows_count(&unit->measurements))
        write_phase(json, unit, NULL, &millis, &next);
    out_array_end(json);
    out_int(json, "end_time_millis", MAX(end, millis));
    out_array(json, "log_records");
    out_array_end(json);
    out_object_end(json);
    return true;
}

bool export_openhtf(Db *db, const Summary *summary, Outfile *file, GError **error)
{
    (void)error;
    Export export = {{.out = file->stream}, summary->lot, summary_is_altered(summary)};
    out_array(&export.json, NULL);
    each_unit(db, summary->lot->inspection.id, write_record, &export);
    out_array_end(&export.json);
    return true;
}
