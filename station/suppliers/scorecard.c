#include "station/suppliers/scorecard.h"

#include "base/text.h"
#include "station/sampling/delivery_results.h"
#include "station/sampling/statistics.h"
#include "station/suppliers/results.h"
#include "station/suppliers/severity.h"

#include <string.h>

const Layout score_layout = LAYOUT(
    Score, FIELD(Score, supplier, TEXT), FIELD(Score, module, TEXT), FIELD(Score, lots, INT),
    FIELD(Score, accepted, INT), FIELD(Score, partial, INT), FIELD(Score, acceptance_rate, REAL),
    FIELD(Score, units, INT), FIELD(Score, defectives, INT), FIELD(Score, defect_rate, REAL),
    FIELD(Score, defect_rate_low, REAL), FIELD(Score, defect_rate_high, REAL),
    FIELD_OF(Score, major_severity, "major_severity", severity_names),
    FIELD_OF(Score, minor_severity, "minor_severity", severity_names));

const Layout lot_result_layout =
    LAYOUT(LotResult, FIELD(LotResult, lot, TEXT), FIELD(LotResult, at, TEXT));

/*
 * Recounts from the lot's own records. A schema 1 entry holds only the defectives that counted
 * towards the verdict, and an open lot may have had more units tested since its entry.
 */
static void count_again(Db *db, const History *entry, LotResult *result)
{
    g_autoptr(Lot) lot = results_lot(db, entry);
    if (!lot || !rows_count(&lot->plans))
        return;
    result->units = lot->tally.tested;
    result->partial = lot_is_partial(lot);
    result->defectives = 0;
    ROWS_EACH (Plan, plan, &lot->plans)
        result->defectives += plan->found;
}

static void add_result(Db *db, const DeliveryResult *entries, Rows *results)
{
    LotResult result = {.lot = entries->first->lot, .at = entries->first->at};
    bool decided = false;
    bool is_old = false;
    const History *counted = NULL;
    bool has_other_station = false;
    for (DefectClass each = CLASS_MINOR; each <= CLASS_CRITICAL; each++) {
        const History *entry = entries->result[each];
        if (!entry || entry->outcome == HISTORY_WITHDRAWN)
            continue;
        result.units = MAX(result.units, entry->inspected);
        result.defectives += entry->found < 0 ? entry->defectives : entry->found;
        result.rejected |= entry->outcome == HISTORY_REJECTED;
        result.partial |= entry->partial;
        decided |= entry->outcome != HISTORY_UNDECIDED;
        is_old |= entry->found < 0;
        has_other_station |= entry->origin != NULL;
        counted = entry;
    }
    if ((is_old || result.rejected) && !has_other_station)
        count_again(db, counted, &result);
    /* A defective unit's test may have been aborted. */
    result.units = MAX(result.units, result.defectives);
    if (decided)
        rows_add(results, &result);
}

void scorecard_lots(Db *db, const Rows *history, int first, int end, Rows *results)
{
    g_autoptr(GArray) deliveries = delivery_results(history, first, end);
    for (guint i = 0; i < deliveries->len; i++)
        add_result(db, &g_array_index(deliveries, DeliveryResult, i), results);
}

static bool is_in_period(const ScoreQuery *query, const LotResult *result)
{
    return (!query->from || strncmp(result->at, query->from, strlen(query->from)) >= 0) &&
           (!query->to || strncmp(result->at, query->to, strlen(query->to)) <= 0);
}

static void add_score(Db *db, const ScoreQuery *query, const Rows *history, int first, int end,
                      Rows *scores)
{
    const History *entry = rows_at(history, first);
    Score score = {.supplier = entry->supplier, .module = entry->part};
    g_auto(Rows) results = rows_new(&lot_result_layout);
    scorecard_lots(db, history, first, end, &results);
    ROWS_EACH (LotResult, result, &results) {
        if (!is_in_period(query, result))
            continue;
        score.lots++;
        score.accepted += !result->rejected;
        score.partial += !result->rejected && result->partial;
        score.units += result->units;
        score.defectives += result->defectives;
    }
    if (!score.lots)
        return;
    g_auto(Switching) major =
        lot_switching(db, entry->supplier, entry->part, query->simulated, CLASS_MAJOR);
    g_auto(Switching) minor =
        lot_switching(db, entry->supplier, entry->part, query->simulated, CLASS_MINOR);
    Range interval = binomial_interval(score.defectives, score.units);
    score.acceptance_rate = (double)score.accepted / score.lots;
    score.defect_rate = (double)score.defectives / score.units;
    score.defect_rate_low = interval.min;
    score.defect_rate_high = interval.max;
    score.major_severity = major.severity;
    score.minor_severity = minor.severity;
    rows_add(scores, &score);
}

/* Release 1.0.0 stored no history for an open lot, even a lot that was certain to fail. */
static void add_old_open_lots(Db *db, const ScoreQuery *query, Rows *history)
{
    g_auto(Rows) receipts = rows_new(&receipt_layout);
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    find_unjudged_old_receipts(db, query->simulated, &receipts);
    ROWS_EACH (Receipt, receipt, &receipts) {
        if (!receipt->supplier ||
            (query->supplier && !groups_same(groups, query->supplier, receipt->supplier)))
            continue;
        g_autoptr(Lot) lot = lot_load_first(db, receipt);
        int known = rows_count(history);
        results_of(lot, LOT_OPEN, history);
        for (int i = known; i < rows_count(history); i++)
            text_set(&((History *)rows_at(history, i))->at, lot->inspection.started_at);
    }
    if (rows_count(&receipts))
        history_join(db, groups, history);
}

void scorecard_make(Db *db, const ScoreQuery *query, Rows *scores)
{
    g_auto(Rows) history = rows_new(&history_layout);
    find_all_history(db, query->supplier, query->simulated, &history);
    add_old_open_lots(db, query, &history);
    for (int first = 0, end = 1; first < rows_count(&history); end++) {
        const History *a = rows_at(&history, first);
        const History *b = rows_at(&history, end);
        if (b && g_str_equal(a->supplier_key, b->supplier_key) &&
            g_str_equal(a->part_key, b->part_key))
            continue;
        add_score(db, query, &history, first, end, scores);
        first = end;
    }
}

void scorecard_lots_of_part(Db *db, const ScoreQuery *query, const char *part, Rows *results)
{
    g_auto(Rows) history = rows_new(&history_layout);
    g_auto(Rows) of_part = rows_new(&history_layout);
    g_auto(Rows) all = rows_new(&lot_result_layout);
    g_autofree char *part_key = text_key(part);
    find_all_history(db, query->supplier, query->simulated, &history);
    add_old_open_lots(db, query, &history);
    ROWS_EACH (History, entry, &history)
        if (g_str_equal(entry->part_key, part_key))
            rows_add(&of_part, entry);
    scorecard_lots(db, &of_part, 0, rows_count(&of_part), &all);
    ROWS_EACH (LotResult, result, &all)
        if (is_in_period(query, result))
            rows_add(results, result);
}
