/* A production run: every unit is tested, and the run is judged by its final yield. */
#include "station/runs/line.h"

static bool set_yield_floor(Db *db, Lot *lot, const LotRequest *request, GError **error)
{
    (void)db;
    (void)error;
    lot->inspection.yield_floor = request->yield_floor;
    return true;
}

static bool test_remaining(Session *session, Lot *lot, GError **error)
{
    return line_run(session, lot, &(LineOptions){.lid_starts = true}, error);
}

static void count(Lot *lot, const Outcome *outcome)
{
    if (outcome_has_verdict(outcome))
        tally_add(&lot->tally, outcome);
}

static LotVerdict judge(const Lot *lot)
{
    if (!lot->tally.tested)
        return LOT_OPEN;
    return lot_final_yield(lot) >= lot->inspection.yield_floor ? LOT_ACCEPTED : LOT_REJECTED;
}

static char *explain(const Lot *lot)
{
    return g_strdup_printf(_("%d of %d units passed: a final yield of %s against a floor of %s."),
                           lot->tally.passed, lot->tally.tested,
                           QUANTITY(lot_final_yield(lot), "%"),
                           QUANTITY(lot->inspection.yield_floor, "%"));
}

static char *describe(const Lot *lot)
{
    return g_strdup_printf(
        "First-pass yield %s, final yield %s (floor %s); %d retests, %d without a verdict.",
        QUANTITY(lot_first_pass_yield(lot), "%"), QUANTITY(lot_final_yield(lot), "%"),
        QUANTITY(lot->inspection.yield_floor, "%"), lot->tally.retests, lot->tally.errors);
}

static void write_json(const Lot *lot, JsonOut *json)
{
    out_number(json, "first_pass_yield", (double)lot->tally.first_passed / lot->tally.tested);
    out_number(json, "final_yield", (double)lot->tally.passed / lot->tally.tested);
    out_number(json, "yield_floor", lot->inspection.yield_floor / 100);
}

const RunKind kind_line = {
    .report_title = N_("Production run report"),
    .default_sequence = "electrical",
    .continuous = true,
    .must_find = DATASHEET_DEFECTS,
    .plan = set_yield_floor,
    .test_remaining = test_remaining,
    .count = count,
    .judge = judge,
    .explain = explain,
    .describe = describe,
    .write_json = write_json,
};
