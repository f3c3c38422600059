#include "station/runs/reliability.h"

#include "base/text.h"
#include "sequences/wording.h"
#include "station/receiving/scan.h"
#include "station/runs/inspect.h"

typedef struct {
    Db *db;
    const Lot *lot;
    int position;
    const Unit *before; /* NULL while testing before the stress. */
} UnitAttempt;

/*
 * Adds the measurement "NAME-ratio": the value as a percentage of the same unit's value before the
 * stress.
 */
static void compare(const Lot *lot, const Unit *before, const char *name, Unit *unit)
{
    const Profile *profile = lot->profile;
    const Measurement *then = unit_measurement(before, name);
    const Measurement *now = unit_measurement(unit, name);
    if (!then || !now || then->value <= 0)
        return;
    bool is_light = g_str_equal(name, "luminance");
    g_autofree char *ratio_name = g_strconcat(name, "-ratio", NULL);
    Measurement ratio = {.name = ratio_name,
                         .value = 100 * now->value / then->value,
                         .unit = "%",
                         .min = is_light ? profile->reliability.luminance_min
                                         : 100 - profile->reliability.current_change,
                         .max = is_light ? NAN : 100 + profile->reliability.current_change,
                         .conditions = "after the stress, against before it",
                         .instrument = now->instrument,
                         .step = now->step};
    ratio.uncertainty =
        100 * hypot(now->uncertainty, then->uncertainty * now->value / then->value) / then->value;
    /* Luminance must be strictly above its limit, but a current may equal its limit. */
    bool failed =
        (is_light ? ratio.value <= ratio.min : ratio.value < ratio.min) || ratio.value > ratio.max;
    ratio.result = isnan(ratio.min) ? RESULT_RECORDED : failed ? RESULT_FAIL : RESULT_PASS;
    ratio.marginal =
        fmin(fabs(ratio.value - ratio.min), fabs(ratio.value - ratio.max)) <= ratio.uncertainty;
    rows_add(&unit->measurements, &ratio);
    if (!failed)
        return;
    const Step *step = sequence_step_named(lot->sequence, ratio.step);
    bool typed = step && step->kind->asks;
    DefectCode code = is_light ? DEFECT_LUMINANCE : DEFECT_CURRENT_CHANGE;
    g_autofree char *wording = wording_new(FINDING_CHANGED, name, ratio.value, "%");
    g_autofree char *detail = wording_english(wording);
    unit_add_defect(unit, &(Defect){(char *)defect_codes[code], profile->defect_class[code], -1, -1,
                                    detail, .source = typed ? SOURCE_OPERATOR : SOURCE_INSTRUMENT,
                                    .wording = wording});
}

static const Change *record_phase(Session *session, Gate *gate, Unit *unit, void *data)
{
    const Lot *lot = gate->lot;
    static const char *const compared[] = {"idd", "icc", "ibat", "luminance"};
    const UnitAttempt *unit_attempt = data;
    unit->position = unit_attempt->position;
    unit->phase = unit_attempt->before ? PHASE_AFTER : PHASE_BEFORE;
    if (unit_attempt->before && unit_has_verdict(unit)) {
        for (size_t i = 0; i < G_N_ELEMENTS(compared); i++)
            compare(lot, unit_attempt->before, compared[i], unit);
        unit_judge(unit);
    }
    session_store(session, unit, lot);
    return NULL;
}

static bool is_new_serial(void *data, const char *serial, GError **error)
{
    const UnitAttempt *unit_attempt = data;
    return !serial ||
           !find_latest_of_serial(unit_attempt->db, unit_attempt->lot->inspection.id, serial,
                                  PHASE_BEFORE) ||
           qc_fail(error, QC_ERROR_INPUT, _("%s is already in this test."), serial);
}

bool reliability_before(Session *session, Lot *lot, char **serials, int count, GError **error)
{
    if (lot_verdict(lot) != LOT_OPEN ||
        (lot->tally.stressed && lot->tally.passed >= lot->inspection.size))
        return qc_fail(error, QC_ERROR_INPUT,
                       "Units of %s have been tested after the stress, so no more can join.",
                       lot->receipt.name);
    for (char **serial = serials; serial && *serial; serial++)
        if (!scan_check_name(*serial, _("serial"), error))
            return false;
    if (!session_begin_lot(session, lot, error))
        return false;
    int wanted = count > 0 ? count : MAX(lot->inspection.size, 1);
    int due = serials ? (int)g_strv_length(serials) : wanted - lot->tally.passed;
    for (int i = 0; i < due; i++) {
        UnitAttempt unit_attempt = {session->db, lot, lot->tally.tested + 1, NULL};
        g_autofree char *serial = serials ? text_trim(serials[i]) : NULL;
        g_autofree char *title =
            g_strdup_printf(_("Unit %d, before the stress"), unit_attempt.position);
        LoadRequest order = {.number = unit_attempt.position,
                             .title = title,
                             .serial = serial,
                             .accept = is_new_serial,
                             .data = &unit_attempt,
                             .text =
                                 serial ? serial : _("Mark it, so that it can be found again.")};
        if (is_new_serial(&unit_attempt, serial, NULL) &&
            !inspect_unit(session, lot, &order, record_phase, &unit_attempt, error))
            return false;
    }
    return true;
}

static bool keep_passed_unit(void *units, const Unit *unit)
{
    if (unit->verdict == VERDICT_PASS && unit->phase == PHASE_BEFORE)
        g_ptr_array_add(units, unit_copy(unit));
    return true;
}

bool reliability_after(Session *session, Lot *lot, GError **error)
{
    if (!lot->tally.passed)
        return qc_fail(error, QC_ERROR_INPUT,
                       "No unit of %s has passed before the stress. Run --phase before first.",
                       lot->receipt.name);
    if (lot_verdict(lot) != LOT_OPEN)
        return true;
    if (!session_begin_lot(session, lot, error))
        return false;
    g_autoptr(GPtrArray) units = g_ptr_array_new_with_free_func((GDestroyNotify)unit_free);
    each_unit(session->db, lot->inspection.id, keep_passed_unit, units);
    for (guint i = 0; i < units->len; i++) {
        const Unit *before = units->pdata[i];
        UnitAttempt unit_attempt = {session->db, lot, before->position, before};
        g_autofree char *title = g_strdup_printf(_("Unit %d, after the stress"), before->position);
        LoadRequest order = {.number = before->position,
                             .title = title,
                             .text = before->serial,
                             .serial = before->serial};
        if (!find_latest_of_serial(session->db, lot->inspection.id, before->serial, PHASE_AFTER) &&
            !inspect_unit(session, lot, &order, record_phase, &unit_attempt, error))
            return false;
    }
    return db_ok(session->db, error);
}
