#include "station/suppliers/results.h"

#include "base/text.h"
#include "station/sampling/counting.h"
#include "station/sampling/switching.h"

static HistoryOutcome outcome_of(const Plan *plan, LotVerdict verdict)
{
    if (plan_rejects_here(plan) && verdict != LOT_ACCEPTED)
        return HISTORY_REJECTED;
    if (verdict == LOT_OPEN || plan->inspected < plan->inspect)
        return HISTORY_UNDECIDED;
    return plan->unapproved_defectives > plan->ac ? HISTORY_IN_GAP : HISTORY_ACCEPTED;
}

void results_of(const Lot *first, LotVerdict verdict, Rows *results)
{
    const Receipt *receipt = &first->receipt;
    if (receipt->is_void)
        return;
    g_autofree char *supplier_key = text_key(receipt->supplier);
    g_autofree char *part_key = text_key(receipt->part);
    ROWS_EACH (Plan, plan, &first->plans)
        rows_add(results, &(History){.simulated = receipt->simulated,
                                     .supplier_key = supplier_key,
                                     .part_key = part_key,
                                     .defect_class = plan->defect_class,
                                     .supplier = receipt->supplier ? receipt->supplier : "",
                                     .part = receipt->part,
                                     .standard = plan->standard,
                                     .aql = plan->aql,
                                     .level = plan->level,
                                     .lot = receipt->name,
                                     .delivery = receipt->delivery,
                                     .ordinal = lot_ordinal(first),
                                     .stamp = receipt->stamp,
                                     .severity = plan->severity,
                                     .outcome = outcome_of(plan, verdict),
                                     .inspected = plan->inspected,
                                     .defectives = plan->unapproved_defectives,
                                     .found = plan->found,
                                     .score = switching_score(plan),
                                     .partial = lot_is_partial(first)});
}

/* Returns the last of @entries with the same supplier, part and class as @like, or NULL. */
static const History *last_like(const Rows *entries, const History *like)
{
    const History *last = NULL;
    ROWS_EACH (History, entry, entries)
        if (entry->defect_class == like->defect_class &&
            g_str_equal(entry->supplier_key, like->supplier_key) &&
            g_str_equal(entry->part_key, like->part_key))
            last = entry;
    return last;
}

static bool same_result(const History *a, const History *b)
{
    return a->outcome == b->outcome && a->severity == b->severity && a->inspected == b->inspected &&
           a->defectives == b->defectives && a->found == b->found && a->score == b->score &&
           history_ordinal(a) == history_ordinal(b);
}

static void update(Db *db, const Lot *first, LotVerdict verdict)
{
    g_auto(Rows) stored = rows_new(&history_layout);
    g_auto(Rows) results = rows_new(&history_layout);
    find_history_of_lot(db, first->receipt.id, &stored);
    results_of(first, verdict, &results);
    ROWS_EACH (History, entry, &stored) {
        if (entry != last_like(&stored, entry) || entry->outcome == HISTORY_WITHDRAWN ||
            last_like(&results, entry))
            continue;
        History withdrawal = *entry;
        withdrawal.outcome = HISTORY_WITHDRAWN;
        withdrawal.at = withdrawal.ordered_at = NULL;
        store_history(db, withdrawal, first->receipt.id);
    }
    bool is_decided = verdict != LOT_OPEN || lot_is_certain_to_fail(first);
    g_autoptr(GPtrArray) inspectors = find_inspectors(db, first->receipt.id);
    ROWS_EACH (History, result, &results) {
        const History *last = last_like(&stored, result);
        bool is_rejection = result->outcome == HISTORY_REJECTED;
        /* A lot with no supplier has no switching history, but other stations need its rejection.
         */
        bool is_due = first->receipt.supplier ? is_decided : is_rejection;
        result->inspectors = is_rejection ? text_join(inspectors, "\n") : NULL;
        if (last ? !same_result(last, result) : is_due)
            store_history(db, *result, first->receipt.id);
    }
}

void results_update(Db *db, const Receipt *receipt)
{
    g_autoptr(Lot) first = lot_load_first(db, receipt);
    update(db, first, lot_verdict(first));
}

void results_update_as(Db *db, const Lot *lot, LotVerdict verdict)
{
    g_autoptr(Lot) first = lot_load_first(db, &lot->receipt);
    if (first->inspection.id == lot->inspection.id)
        update(db, first, verdict);
}

static bool find_own_receipt(Db *db, const History *entry, Rows *receipts)
{
    if (entry->lot && !entry->origin)
        find_deliveries(db, entry->lot, entry->simulated, receipts);
    while (rows_count(receipts) &&
           ((Receipt *)rows_at(receipts, 0))->delivery != MAX(entry->delivery, 1))
        rows_remove(receipts, 0);
    return rows_count(receipts) > 0;
}

Lot *results_lot(Db *db, const History *entry)
{
    g_auto(Rows) receipts = rows_new(&receipt_layout);
    return find_own_receipt(db, entry, &receipts) ? lot_load_first(db, rows_at(&receipts, 0))
                                                  : NULL;
}

GPtrArray *results_inspectors(Db *db, const History *entry)
{
    g_auto(Rows) receipts = rows_new(&receipt_layout);
    if (find_own_receipt(db, entry, &receipts))
        return find_inspectors(db, ((Receipt *)rows_at(&receipts, 0))->id);
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) lines = text_split(entry->inspectors ? entry->inspectors : "", "\n");
    for (char **line = lines; *line; line++)
        g_ptr_array_add(names, g_strdup(*line));
    return names;
}

void results_mark_partial(Db *db, Rows *history)
{
    Inspection first = {0};
    ROWS_EACH (History, entry, history) {
        if (entry->found >= 0 || entry->outcome != HISTORY_ACCEPTED)
            continue;
        g_auto(Rows) receipts = rows_new(&receipt_layout);
        if (find_own_receipt(db, entry, &receipts) &&
            find_inspection(db, ((Receipt *)rows_at(&receipts, 0))->id, 1, &first))
            entry->partial = coverage_of_stored(db, &first).missed != 0;
    }
    fields_clear(&inspection_layout, &first);
}
