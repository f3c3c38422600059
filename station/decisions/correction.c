#include "station/decisions/correction.h"

#include "base/text.h"
#include "sequences/operator.h"
#include "sequences/wording.h"
#include "station/gate/gate.h"
#include "station/sampling/grading.h"

#include <string.h>

#define STEP "correction"
#define QUESTION "defects seen"

typedef enum { ITEM_FLAW, ITEM_DEFECT, ITEM_VALUE } ItemKind;

static char *name_of(const char *item)
{
    return g_strndup(item, strcspn(item, "="));
}

static const char *value_of(const char *item)
{
    return strchr(item, '=') ? strchr(item, '=') + 1 : "";
}

static ItemKind kind_of(const char *item)
{
    g_autofree char *name = name_of(item);
    int code = text_index(defect_codes, name);
    if (code >= 0 && code < DEFECT_VISIBLE_COUNT)
        return ITEM_DEFECT;
    return strchr(item, '=') ? ITEM_VALUE : ITEM_FLAW;
}

static bool was_seen_by_eye(const Lot *lot, const Defect *defect)
{
    const Step *step = sequence_step_named(lot->sequence, defect->step);
    return step ? step->kind->by_eye : g_strcmp0(defect->step, STEP) == 0;
}

/* Adds the flaws that the operator entered, even acceptable flaws, which count towards totals. */
static void add_flaws_seen(const Unit *unit, GPtrArray *items)
{
    const char *typed = "none";
    ROWS_EACH (AnswerRecord, answer, &unit->answers)
        if (answer->answer && (g_strcmp0(answer->question, "flaws") == 0 ||
                               g_strcmp0(answer->question, QUESTION) == 0))
            typed = answer->answer;
    g_auto(GStrv) words = text_split(g_str_equal(typed, "none") ? "" : typed, " ");
    for (char **word = words; *word; word++)
        if (kind_of(*word) == ITEM_FLAW)
            g_ptr_array_add(items, g_strdup(*word));
}

char **correction_items(const Lot *lot, const Unit *unit)
{
    GPtrArray *items = g_ptr_array_new();
    ROWS_EACH (Defect, defect, &unit->defects) {
        if (!was_seen_by_eye(lot, defect) || kind_of(defect->code) != ITEM_DEFECT)
            continue;
        GString *item = g_string_new(defect->code);
        if (defect->column >= 0 || defect->row >= 0)
            g_string_append_c(item, '=');
        if (defect->column >= 0)
            g_string_append_printf(item, "%d", defect->column);
        if (defect->row >= 0)
            g_string_append_printf(item, "/%d", defect->row);
        g_ptr_array_add(items, g_string_free(item, FALSE));
    }
    add_flaws_seen(unit, items);
    g_ptr_array_add(items, NULL);
    return (char **)g_ptr_array_free(items, FALSE);
}

/* Parses an item such as "darker-pixel=12/5". A missing line has only "=12/" or "=/5". */
static bool add_seen_defect(const Profile *profile, const char *item, Unit *unit, GError **error)
{
    g_autofree char *name = name_of(item);
    int code = text_index(defect_codes, name);
    Defect defect = {(char *)defect_codes[code], profile->defect_class[code], -1, -1, NULL, STEP,
                     .source = SOURCE_OPERATOR};
    g_auto(GStrv) pair = g_strsplit(value_of(item), "/", 2);
    if ((pair[0] && *pair[0] &&
         !text_to_int(pair[0], "column", 0, profile->glass.width - 1, &defect.column, error)) ||
        (pair[0] && pair[1] && *pair[1] &&
         !text_to_int(pair[1], "row", 0, profile->glass.height - 1, &defect.row, error)))
        return false;
    unit_add_defect(unit, &defect);
    return true;
}

static DefectCode code_of_value(const char *name)
{
    if (g_str_has_prefix(name, "cie-"))
        return DEFECT_COLOUR;
    if (g_str_equal(name, "uniformity"))
        return DEFECT_UN_UNIFORM;
    return g_str_equal(name, "luminance") ? DEFECT_LUMINANCE : DEFECT_DIMENSION;
}

bool correction_can_retype(const Lot *lot, const Measurement *measurement)
{
    const Step *step = sequence_step_named(lot->sequence, measurement->step);
    return step && step->kind->asks;
}

static bool is_failure_of(const Defect *defect, const Measurement *measurement)
{
    if (g_strcmp0(defect->step, measurement->step) != 0)
        return false;
    if (defect->measurement)
        return g_str_equal(defect->measurement, measurement->name);
    /* Releases before 1.2.0 named the measurement only as the first word of the detail. */
    g_autofree char *start = g_strconcat(measurement->name, " ", NULL);
    return defect->detail && g_str_has_prefix(defect->detail, start);
}

static bool retype_value(const Lot *lot, const char *item, Unit *unit, GError **error)
{
    g_autofree char *name = name_of(item);
    Measurement *m = (Measurement *)unit_measurement(unit, name);
    g_auto(Answer) typed = {0};
    if (!m || !correction_can_retype(lot, m))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("\"%.60s\" is neither a defect nor a value that was typed for this unit."),
                       name);
    if (!answer_take_value(&typed, &(Prompt){.unit = m->unit ? m->unit : ""}, value_of(item),
                           error))
        return false;
    for (int i = rows_count(&unit->defects) - 1; i >= 0; i--)
        if (is_failure_of(rows_at(&unit->defects, i), m))
            rows_remove(&unit->defects, i);
    m->value = typed.value;
    measurement_judge(m);
    DefectCode code = code_of_value(name);
    g_autofree char *detail = measurement_describe(m);
    g_autofree char *wording = wording_of_measurement(m);
    if (m->result == RESULT_FAIL)
        unit_add_defect(unit,
                        &(Defect){(char *)defect_codes[code], lot->profile->defect_class[code], -1,
                                  -1, detail, m->step, .source = SOURCE_OPERATOR,
                                  .wording = wording, .measurement = m->name});
    rows_add(&unit->answers, &(AnswerRecord){STEP, name, QUANTITY(m->value, m->unit)});
    return true;
}

static bool has_code(const Rows *defects, const char *code)
{
    ROWS_EACH (Defect, defect, defects)
        if (g_str_equal(defect->code, code))
            return true;
    return false;
}

/*
 * Grades the NULL-terminated @flaws. The result replaces earlier defects of the same kind, or all
 * defects seen by eye if @keeps is false.
 */
static bool regrade(const Lot *lot, char **flaws, bool keeps, Unit *unit, GError **error)
{
    g_auto(Rows) graded = rows_new(unit->defects.layout);
    if (!grade_to_defects(lot->profile, flaws, &graded, error))
        return false;
    for (int i = rows_count(&unit->defects) - 1; i >= 0; i--) {
        const Defect *defect = rows_at(&unit->defects, i);
        if (was_seen_by_eye(lot, defect) && (!keeps || has_code(&graded, defect->code)))
            rows_remove(&unit->defects, i);
    }
    ROWS_EACH (Defect, defect, &graded) {
        text_set(&defect->step, STEP);
        unit_add_defect(unit, defect);
    }
    return true;
}

static bool apply_items(const Lot *lot, const Correction *correction, Unit *unit, GError **error)
{
    bool only_values = correction->items[0] && !correction->is_whole;
    for (char **item = correction->items; *item; item++)
        only_values = only_values && kind_of(*item) == ITEM_VALUE;
    bool keeps = correction->adds || only_values;
    g_autoptr(GPtrArray) seen = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    if (keeps)
        add_flaws_seen(unit, seen);
    for (char **item = correction->items; *item; item++)
        if (kind_of(*item) == ITEM_FLAW)
            g_ptr_array_add(seen, g_strdup(*item));
    if (!regrade(lot, (char **)seen->pdata, keeps, unit, error))
        return false;
    for (char **item = correction->items; *item; item++) {
        ItemKind kind = kind_of(*item);
        if ((kind == ITEM_DEFECT && !add_seen_defect(lot->profile, *item, unit, error)) ||
            (kind == ITEM_VALUE && !retype_value(lot, *item, unit, error)))
            return false;
        if (kind == ITEM_DEFECT)
            g_ptr_array_add(seen, g_strdup(*item));
    }
    g_autofree char *all = text_join(seen, " ");
    rows_add(&unit->answers, &(AnswerRecord){STEP, QUESTION, all ? all : "none"});
    return true;
}

Unit *correction_apply(const Lot *lot, const Unit *unit, const Correction *correction,
                       GError **error)
{
    g_autoptr(Unit) corrected = unit_copy(unit);
    if (!apply_items(lot, correction, corrected, error))
        return NULL;
    unit_judge(corrected);
    /* The wrong answer may have ended the test early, and only a complete test can clear a unit. */
    ROWS_EACH (StepRecord, step, &corrected->steps)
        if (step->outcome >= OUTCOME_ERROR && corrected->worst < MIN(unit->worst, CLASS_MAJOR)) {
            qc_set_error(error, QC_ERROR_INPUT,
                         _("The step \"%s\" never ran on this unit. Test it again instead."),
                         step->name);
            return NULL;
        }
    return g_steal_pointer(&corrected);
}

char *correction_removed_defects(const Unit *unit, const Unit *corrected)
{
    g_autoptr(GString) lost = g_string_new(NULL);
    ROWS_EACH (Defect, defect, &unit->defects) {
        /* Compare flaws by code only: a flaw's detail text changes with the number of flaws. */
        bool is_flaw = text_index(defect_codes, defect->code) < 0;
        bool kept = false;
        ROWS_EACH (Defect, each, &corrected->defects)
            kept |=
                defect_equal(defect, each) || (is_flaw && g_str_equal(defect->code, each->code));
        g_autofree char *text = defect_describe(defect);
        if (!kept)
            text_append_item(lost, "; ", text);
    }
    return lost->len ? g_strdup(lost->str) : NULL;
}

Unit *correction_find(Db *db, Lot *lot, int position, GError **error)
{
    if (!lot_check_not_void(lot, error) || !lot_load_documents(db, lot, error))
        return NULL;
    if (!lot_kind(lot)->draws_sample) {
        qc_set_error(error, QC_ERROR_INPUT,
                     _("Only a sampled lot's units can be corrected. On a line, test the serial "
                       "again. Void a reliability test that is wrong."));
        return NULL;
    }
    Unit *unit = find_unit(db, find_latest_at_position(db, lot->inspection.id, position));
    if (!unit && db_ok(db, error))
        qc_set_error(error, QC_ERROR_INPUT,
                     _("Unit %d of the sample of lot %s has no verdict to correct."), position,
                     lot->receipt.name);
    return unit;
}

bool lot_correct(Db *db, Lot *lot, const Correction *correction, GError **error)
{
    const Change *change = &correction->change;
    if (!change_check(change, error))
        return false;
    g_auto(Gate) gate = gate_begin(db, lot);
    g_autoptr(Unit) before = correction_find(db, lot, correction->position, error);
    g_autoptr(Unit) unit = before ? correction_apply(lot, before, correction, error) : NULL;
    if (!unit)
        return false;
    unit->supersedes = before->id;
    unit->cause = CAUSE_CORRECTION;
    unit->seconds = 0;
    text_set(&unit->reason, change->reason);
    text_set(&unit->inspector, change->person);
    g_free(unit->started_at);
    unit->started_at = text_timestamp();
    store_unit(db, unit, lot->receipt.id);
    return gate_commit(&gate, change, error);
}
