#include "sequences/record.h"

#include "base/language.h"
#include "base/text.h"
#include "sequences/wording.h"

const char *const verdict_names[] = {"pass", "fail", "error", "aborted", NULL};
const char *const result_names[] = {"pass", "fail", "recorded", NULL};
const char *const step_outcome_names[] = {"pass", "fail", "error", "skipped", NULL};
const char *const phase_names[] = {"", "before", "after", NULL};
const char *const cause_names[] = {"", "correction", "retest", "doubt", NULL};
const char *const aside_names[] = {"overruled", "unconfirmed", NULL};
static const char *const source_names[] = {"", "instrument", "camera", "operator", NULL};
static const char *const baseline_use_names[] = {"", "not-subtracted", "subtracted", NULL};
static const char *const caveat_names[] = {"", "none", "unresolved", "for-the-operator", NULL};
const char *const unit_part_names[] = {"measurements", "defects",     "answers",   "steps",
                                       "timings",      "instruments", "set_aside", NULL};

#define DEFECT_FIELDS                                                                              \
    FIELD(Defect, code, TEXT), FIELD_OR(Defect, defect_class, "class", class_names, CLASS_MAJOR),  \
        FIELD(Defect, row, INT), FIELD(Defect, column, INT), FIELD(Defect, detail, TEXT),          \
        FIELD(Defect, step, TEXT), FIELD_OF(Defect, source, "found_by", source_names),             \
        FIELD(Defect, wording, TEXT), FIELD(Defect, measurement, TEXT)

/* An unknown result or outcome in the database is never read as a pass. */
const Layout unit_part_layouts[PART_COUNT] = {
    LAYOUT(Measurement, FIELD(Measurement, name, TEXT), FIELD(Measurement, value, REAL),
           FIELD(Measurement, unit, TEXT), FIELD(Measurement, min, REAL),
           FIELD(Measurement, max, REAL), FIELD(Measurement, uncertainty, REAL),
           FIELD(Measurement, marginal, BOOL),
           FIELD_OR(Measurement, result, "result", result_names, RESULT_RECORDED),
           FIELD(Measurement, conditions, TEXT), FIELD(Measurement, instrument, TEXT),
           FIELD(Measurement, step, TEXT), FIELD(Measurement, panel_rail, TEXT),
           FIELD_OF(Measurement, baseline, "baseline", baseline_use_names)),
    LAYOUT(Defect, DEFECT_FIELDS),
    LAYOUT(AnswerRecord, FIELD(AnswerRecord, step, TEXT), FIELD(AnswerRecord, question, TEXT),
           FIELD(AnswerRecord, answer, TEXT)),
    LAYOUT(StepRecord, FIELD(StepRecord, name, TEXT),
           FIELD_OR(StepRecord, outcome, "outcome", step_outcome_names, OUTCOME_ERROR),
           FIELD(StepRecord, seconds, REAL), FIELD(StepRecord, patterns, INT),
           FIELD(StepRecord, readings, INT), FIELD(StepRecord, note, TEXT),
           FIELD_OF(StepRecord, caveat, "caveat", caveat_names)),
    LAYOUT(TimingRecord, FIELD(TimingRecord, name, TEXT),
           FIELD_OR(TimingRecord, outcome, "outcome", timing_outcome_names, TIMING_UNRESOLVED),
           FIELD(TimingRecord, measured, REAL), FIELD(TimingRecord, bound, REAL),
           FIELD(TimingRecord, resolution, REAL), FIELD(TimingRecord, conditions, TEXT),
           FIELD(TimingRecord, bus, TEXT)),
    LAYOUT(InstrumentRecord, FIELD(InstrumentRecord, role, TEXT),
           FIELD(InstrumentRecord, model, TEXT), FIELD(InstrumentRecord, serial, TEXT),
           FIELD(InstrumentRecord, calibration_due, TEXT)),
    LAYOUT(Defect, DEFECT_FIELDS, FIELD_OF(Defect, why, "why", aside_names)),
};

const Layout attachment_layout = LAYOUT(
    Attachment, FIELD(Attachment, id, ID), FIELD(Attachment, name, TEXT),
    FIELD(Attachment, media_type, TEXT), FIELD(Attachment, caption, TEXT),
    FIELD(Attachment, row, INT), FIELD(Attachment, column, INT), FIELD(Attachment, bytes, BYTES),
    FIELD(Attachment, lot_id, ID), FIELD(Attachment, unit_id, ID), FIELD(Attachment, person, TEXT),
    FIELD(Attachment, at, TEXT), FIELD(Attachment, size, INT), FIELD(Attachment, serial, TEXT),
    FIELD(Attachment, position, INT), FIELD(Attachment, wording, TEXT));

static const char *const audit_outcome_names[] = {"unanswered", "missed", "caught", NULL};

const Layout operator_audit_layout =
    LAYOUT(OperatorAudit, FIELD(OperatorAudit, id, ID),
           FIELD_OF(OperatorAudit, pattern, "pattern", pattern_names),
           FIELD_OF(OperatorAudit, code, "code", defect_codes), FIELD(OperatorAudit, row, INT),
           FIELD(OperatorAudit, column, INT),
           FIELD_OF(OperatorAudit, outcome, "outcome", audit_outcome_names),
           FIELD(OperatorAudit, named, BOOL), FIELD(OperatorAudit, placed, BOOL),
           FIELD(OperatorAudit, said, TEXT), FIELD(OperatorAudit, inspector, TEXT));

const Layout unit_layout = LAYOUT(
    Unit, FIELD(Unit, id, ID), FIELD(Unit, module, TEXT), FIELD(Unit, serial, TEXT),
    FIELD_OF(Unit, bus, "bus", bus_names), FIELD_OF(Unit, supply, "supply", supply_names),
    FIELD(Unit, simulated, BOOL), FIELD_OR(Unit, verdict, "verdict", verdict_names, VERDICT_ERROR),
    FIELD_OR(Unit, worst, "worst", class_names, CLASS_MAJOR), FIELD(Unit, message, TEXT),
    FIELD(Unit, position, INT), FIELD(Unit, place, TEXT),
    FIELD_OF(Unit, phase, "phase", phase_names), FIELD(Unit, supersedes, ID),
    FIELD(Unit, superseded, BOOL), FIELD(Unit, reason, TEXT), FIELD(Unit, inspector, TEXT),
    FIELD(Unit, station, TEXT), FIELD(Unit, started_at, TEXT), FIELD(Unit, seconds, REAL),
    FIELD(Unit, inspection_id, ID), FIELD(Unit, profile_id, ID), FIELD(Unit, sequence_id, ID),
    FIELD(Unit, bench_id, ID), FIELD_OF(Unit, cause, "cause", cause_names),
    FIELD(Unit, place_index, INT), FIELD(Unit, bench_lacks, TEXT));

bool step_has_caveat(const StepRecord *step)
{
    if (step->caveat != CAVEAT_NOT_STATED)
        return step->note && step->caveat != CAVEAT_NONE;
    /* Releases before 1.2.0 said so only in the first words of the note. */
    return step->note && (g_str_has_prefix(step->note, "unresolved") ||
                          g_str_has_prefix(step->note, "for the operator"));
}

Unit *unit_new(void)
{
    Unit *unit = g_new0(Unit, 1);
    unit->verdict = VERDICT_ERROR;
    unit->position = unit->place_index = -1;
    for (int part = 0; part < PART_COUNT; part++)
        unit->parts[part] = rows_new(&unit_part_layouts[part]);
    unit->attachments = rows_new(&attachment_layout);
    return unit;
}

Unit *unit_copy(const Unit *unit)
{
    Unit *copy = g_memdup2(unit, sizeof *unit);
    fields_deep_copy(&unit_layout, copy);
    fields_deep_copy(&operator_audit_layout, &copy->audit);
    for (int part = 0; part < PART_COUNT; part++)
        copy->parts[part] = rows_copy(&unit->parts[part]);
    copy->attachments = rows_copy(&unit->attachments);
    return copy;
}

void unit_free(Unit *unit)
{
    if (!unit)
        return;
    fields_clear(&unit_layout, unit);
    fields_clear(&operator_audit_layout, &unit->audit);
    for (int part = 0; part < PART_COUNT; part++)
        rows_clear(&unit->parts[part]);
    rows_clear(&unit->attachments);
    g_free(unit);
}

bool unit_has_verdict(const Unit *unit)
{
    return unit->verdict == VERDICT_PASS || unit->verdict == VERDICT_FAIL;
}

bool unit_has_defect(const Unit *unit, DefectCode code)
{
    ROWS_EACH (Defect, defect, &unit->defects)
        if (g_strcmp0(defect->code, defect_codes[code]) == 0)
            return true;
    return false;
}

const Measurement *unit_measurement(const Unit *unit, const char *name)
{
    ROWS_EACH (Measurement, measurement, &unit->measurements)
        if (g_strcmp0(measurement->name, name) == 0)
            return measurement;
    return NULL;
}

bool defect_equal(const Defect *a, const Defect *b)
{
    return g_str_equal(a->code, b->code) && a->row == b->row && a->column == b->column &&
           g_strcmp0(a->detail, b->detail) == 0;
}

static void add_once(Rows *defects, const Defect *defect)
{
    ROWS_EACH (Defect, known, defects)
        if (defect_equal(known, defect))
            return;
    rows_add(defects, defect);
}

void unit_add_defect(Unit *unit, const Defect *defect)
{
    add_once(&unit->defects, defect);
}

void unit_set_aside(Unit *unit, const Defect *defect, SetAsideReason why)
{
    Defect finding = *defect;
    finding.why = why;
    add_once(&unit->set_aside, &finding);
}

void unit_find_worst(Unit *unit)
{
    unit->worst = CLASS_NONE;
    ROWS_EACH (Defect, defect, &unit->defects)
        unit->worst = MAX(unit->worst, defect->defect_class);
}

void unit_judge(Unit *unit)
{
    unit_find_worst(unit);
    unit->verdict = rows_count(&unit->defects) ? VERDICT_FAIL : VERDICT_PASS;
}

/* The row and the column are written only if they are known. */
static void write_defect(const Defect *defect, JsonOut *json)
{
    out_object(json, NULL);
    out_text(json, "code", defect->code);
    out_text(json, "class", class_names[defect->defect_class]);
    if (defect->row >= 0)
        out_int(json, "row", defect->row);
    if (defect->column >= 0)
        out_int(json, "column", defect->column);
    out_text(json, "detail", defect->detail);
    g_autofree char *words = wording_english(defect->wording);
    out_text(json, "words", words ? words : defect->detail);
    out_text(json, "step", defect->step);
    out_text(json, "source", defect->source ? source_names[defect->source] : NULL);
    out_object_end(json);
}

char *attachment_size(const Attachment *attachment)
{
    return g_format_size_full((guint64)attachment->size, G_FORMAT_SIZE_IEC_UNITS);
}

void attachment_write_json(const Attachment *attachment, JsonOut *json)
{
    out_object(json, NULL);
    out_int(json, "id", attachment->id);
    out_text(json, "name", attachment->name);
    out_text(json, "media_type", attachment->media_type);
    out_int(json, "size", attachment->size);
    out_text(json, "caption", attachment->caption);
    if (attachment->row >= 0)
        out_int(json, "row", attachment->row);
    if (attachment->column >= 0)
        out_int(json, "column", attachment->column);
    out_text(json, "person", attachment->person);
    out_text(json, "at", attachment->at);
    out_object_end(json);
}

void attachments_write_json(const Rows *attachments, JsonOut *json)
{
    out_array(json, "attachments");
    ROWS_EACH (Attachment, attachment, attachments)
        attachment_write_json(attachment, json);
    out_array_end(json);
}

void unit_write_json(const Unit *unit, const char *key, JsonOut *json)
{
    out_object(json, key);
    fields_write_json(&unit_layout, unit, json);
    for (int part = 0; part < PART_COUNT; part++)
        if (part != PART_DEFECTS && part != PART_SET_ASIDE)
            rows_write_json(&unit->parts[part], unit_part_names[part], json);
    out_array(json, "defects");
    ROWS_EACH (Defect, defect, &unit->defects)
        write_defect(defect, json);
    out_array_end(json);
    for (SetAsideReason why = 0; aside_names[why]; why++) {
        out_array(json, aside_names[why]);
        ROWS_EACH (Defect, finding, &unit->set_aside)
            if (finding->why == why)
                write_defect(finding, json);
        out_array_end(json);
    }
    attachments_write_json(&unit->attachments, json);
    out_object_end(json);
}

char *defect_describe(const Defect *defect)
{
    g_autofree char *words = defect_words(defect);
    /* A cosmetic flaw's phrase includes its name. So may the detail of release 1.0.0, which had
     * none. */
    bool names_it =
        defect->wording || (defect->detail && g_str_has_prefix(defect->detail, defect->code));
    if (words && names_it && text_index(defect_codes, defect->code) < 0)
        return g_steal_pointer(&words);
    GString *text = g_string_new(defect_title(defect->code));
    if (defect->column >= 0)
        g_string_append_printf(text, _(", column %d"), defect->column);
    if (defect->row >= 0)
        g_string_append_printf(text, _(", row %d"), defect->row);
    if (words)
        g_string_append_printf(text, _(": %s"), words);
    return g_string_free(text, FALSE);
}

char *set_aside_describe(const Defect *finding)
{
    g_autofree char *text = defect_describe(finding);
    return g_strdup_printf(
        finding->why == SET_ASIDE_OVERRULED ? _("Overruled: %s") : _("Unconfirmed: %s"), text);
}

static void append_first(GString *text, const Rows *defects, int most,
                         char *(*describe)(const Defect *))
{
    int count = rows_count(defects);
    for (int i = 0; i < MIN(count, most); i++) {
        g_autofree char *defect = describe(rows_at(defects, i));
        text_append_item(text, "; ", defect);
    }
    if (count > most)
        g_string_append_printf(text, _("; and %d more"), count - most);
}

static char *describe_up_to(const Unit *unit, int most)
{
    g_autoptr(GString) found = g_string_new(NULL);
    append_first(found, &unit->defects, most, defect_describe);
    append_first(found, &unit->set_aside, most, set_aside_describe);
    g_autofree char *message = language_retranslate(unit->message);
    return g_strconcat(message ? message : "", message && found->len ? " " : "", found->str, NULL);
}

bool unit_fail_with_message(const Unit *unit, QcError code, GError **error)
{
    g_autofree char *message = language_retranslate(unit->message);
    return qc_fail(error, code, "%s", message);
}

char *unit_describe(const Unit *unit)
{
    enum { NAMED = 3 };
    return describe_up_to(unit, NAMED);
}

char *unit_describe_fully(const Unit *unit)
{
    return describe_up_to(unit, G_MAXINT);
}

char *measurement_limits(double min, double max, const char *unit)
{
    if (isnan(min) && isnan(max))
        return g_strdup(_("no limit"));
    if (isnan(min))
        return g_strdup_printf(_("max %s"), QUANTITY(max, unit));
    if (isnan(max))
        return g_strdup_printf(_("min %s"), QUANTITY(min, unit));
    return g_strdup_printf(_("%s to %s"), QUANTITY(min, unit), QUANTITY(max, unit));
}

void measurement_judge(Measurement *m)
{
    bool outside = m->value < m->min || m->value > m->max;
    m->result = isnan(m->min) && isnan(m->max) ? RESULT_RECORDED
                : outside                      ? RESULT_FAIL
                                               : RESULT_PASS;
    m->marginal =
        fabs(m->value - m->min) <= m->uncertainty || fabs(m->value - m->max) <= m->uncertainty;
}

char *measurement_describe(const Measurement *m)
{
    g_auto(English) english = english_begin();
    g_autofree char *limits = measurement_limits(m->min, m->max, m->unit);
    return g_strdup_printf("%s %s, %s", m->name, QUANTITY(m->value, m->unit), limits);
}
