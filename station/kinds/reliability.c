/* A reliability test: each unit that passed before a stress must pass after it. */
#include "base/text.h"
#include "fixtures/profiles/stress.h"
#include "station/inspections/lot_open.h"

enum { USUAL_UNITS = 5, SECONDS_AN_HOUR = 3600 };

static bool choose_stress(Db *db, Lot *lot, const LotRequest *request, GError **error)
{
    (void)db;
    const GArray *stresses = lot->profile->reliability.stresses;
    g_autoptr(GString) known = g_string_new(NULL);
    for (guint i = 0; i < stresses->len; i++) {
        const char *each = g_array_index(stresses, NamedText, i).name;
        if (request->stress && g_ascii_strcasecmp(each, request->stress) == 0) {
            int least = profile_stress(lot->profile, each).units;
            int usual = least ? least : USUAL_UNITS;
            text_set(&lot->inspection.stress, each);
            lot->inspection.size = MAX(request->units > 0 ? request->units : usual, least);
            return true;
        }
        text_append_item(known, ", ", each);
    }
    return qc_fail(error, QC_ERROR_INPUT, "Give --stress as one of those of %s: %s.",
                   lot->profile->name, known->str);
}

/* A unit is tested once in each phase, so no record replaces another. */
static void count(Lot *lot, const Outcome *outcome)
{
    if (!outcome_has_verdict(outcome))
        return;
    if (outcome->phase != PHASE_AFTER) {
        tally_add(&lot->tally, outcome);
        return;
    }
    lot->tally.stressed++;
    if (outcome->verdict == VERDICT_FAIL)
        lot->tally.stress_failures++;
}

static void finish_counts(Db *db, Lot *lot)
{
    lot->tally.stress_seconds = find_shortest_stress_seconds(db, lot->inspection.id);
    lot_load_documents(db, lot, NULL);
}

static LotVerdict judge(const Lot *lot)
{
    const Tally *tally = &lot->tally;
    if (!tally->stressed || tally->stressed < tally->passed)
        return LOT_OPEN;
    if (tally->stress_failures)
        return LOT_REJECTED;
    return tally->stressed >= lot->inspection.size ? LOT_ACCEPTED : LOT_OPEN;
}

static char *explain(const Lot *lot)
{
    return g_strdup_printf(_("%d units passed before the stress. %d have been tested after it, and "
                             "%d of those failed."),
                           lot->tally.passed, lot->tally.stressed, lot->tally.stress_failures);
}

static char *describe(const Lot *lot)
{
    const Tally *tally = &lot->tally;
    return g_strdup_printf(
        "Stress %s: %d of %d passed before it; %d tested after it, of which %d failed.",
        lot->inspection.stress, tally->passed, tally->tested, tally->stressed,
        tally->stress_failures);
}

static Stress stress_of(const Lot *lot)
{
    return lot->profile ? profile_stress(lot->profile, lot->inspection.stress) : (Stress){0};
}

static bool was_short(const Lot *lot)
{
    Stress stress = stress_of(lot);
    return lot->tally.stress_seconds < stress.seconds + stress.recovery_seconds;
}

static char *caveat(const Lot *lot)
{
    g_autoptr(GString) text = g_string_new(NULL);
    Stress stress = stress_of(lot);
    if (lot_verdict(lot) == LOT_OPEN && lot->tally.passed < lot->inspection.size)
        g_string_printf(text, _("The test needs %d units, and %d have passed before the stress."),
                        lot->inspection.size, lot->tally.passed);
    if (was_short(lot)) {
        g_autofree char *line = g_strdup_printf(
            _("Too short: only %.1f h lay between a unit's two tests. The stress takes %g h, and "
              "recovery %g h more."),
            floor(10 * lot->tally.stress_seconds / SECONDS_AN_HOUR) / 10,
            stress.seconds / SECONDS_AN_HOUR, stress.recovery_seconds / SECONDS_AN_HOUR);
        text_append_item(text, " ", line);
    }
    return text->len ? g_strdup(text->str) : NULL;
}

static char *old_rules_warning(const Lot *lot)
{
    int least = stress_of(lot).units;
    return lot->tally.stressed < least
               ? g_strdup_printf(_("the stress needs %d units, and it had %d"), least,
                                 lot->tally.stressed)
               : NULL;
}

static void write_json(const Lot *lot, JsonOut *json)
{
    out_text(json, "stress", lot->inspection.stress);
    out_int(json, "stressed", lot->tally.stressed);
    out_int(json, "stress_failures", lot->tally.stress_failures);
    out_int(json, "units_needed", MAX(lot->inspection.size, 0));
    out_number(json, "stress_seconds", lot->tally.stress_seconds);
    out_bool(json, "short_stress", was_short(lot));
}

const RunKind kind_reliability = {
    .report_title = N_("Reliability test report"),
    .default_sequence = "reliability",
    .must_find = SEEN_DEFECTS,
    .plan = choose_stress,
    .count = count,
    .finish_counts = finish_counts,
    .judge = judge,
    .explain = explain,
    .caveat = caveat,
    .old_rules_warning = old_rules_warning,
    .describe = describe,
    .write_json = write_json,
};
