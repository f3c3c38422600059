#include "station/inspections/elsewhere.h"

#include "base/text.h"
#include "station/gate/gate.h"
#include "station/inspections/delivery.h"

static bool is_same_supplier(const SupplierGroups *groups, const char *a, const char *b)
{
    return !suppliers_differ(a, b) || groups_same(groups, a, b);
}

static bool replaces(const History *later, const History *entry)
{
    return later->defect_class == entry->defect_class &&
           g_str_equal(later->origin, entry->origin) && g_strcmp0(later->stamp, entry->stamp) == 0;
}

/*
 * Adds the other stations' latest entries for @receipt's lot number. With @groups, only those of
 * the same part and supplier are added.
 */
static void find_results(Db *db, const Receipt *receipt, const SupplierGroups *groups,
                         Rows *results)
{
    g_auto(Rows) history = rows_new(&history_layout);
    find_history_elsewhere(db, receipt->name, groups ? receipt->part : NULL, receipt->simulated,
                           &history);
    ROWS_EACH (History, entry, &history) {
        /* A copy of this database, synced under another identity, holds this very record. */
        bool is_own = entry->stamp && g_strcmp0(entry->stamp, receipt->stamp) == 0;
        if (is_own || (groups && !is_same_supplier(groups, entry->supplier, receipt->supplier)))
            continue;
        for (int i = rows_count(results); i-- > 0;)
            if (replaces(entry, rows_at(results, i)))
                rows_remove(results, i);
        if (entry->outcome != HISTORY_WITHDRAWN)
            rows_add(results, entry);
    }
}

/* Adds to @ordinals those of this station's other deliveries of the same goods. Returns the
 * highest. */
static int add_own_ordinals(Db *db, const Receipt *receipt, const SupplierGroups *groups,
                            GHashTable *ordinals)
{
    int highest = 0;
    g_auto(Rows) others = rows_new(&receipt_layout);
    find_deliveries(db, receipt->name, receipt->simulated, &others);
    ROWS_EACH (Receipt, other, &others) {
        if (other->id == receipt->id || other->is_void || !text_same(other->part, receipt->part) ||
            !is_same_supplier(groups, other->supplier, receipt->supplier))
            continue;
        g_autoptr(Lot) first = lot_load_first(db, other);
        if (!first->inspection.id)
            continue;
        g_hash_table_add(ordinals, GINT_TO_POINTER(lot_ordinal(first)));
        highest = MAX(highest, lot_ordinal(first));
    }
    return highest;
}

int elsewhere_choose_ordinal(Db *db, const Receipt *receipt, bool is_new_delivery)
{
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    int highest = add_own_ordinals(db, receipt, groups, taken);
    g_auto(Rows) results = rows_new(&history_layout);
    find_results(db, receipt, groups, &results);
    /* Of several candidates, assume a rejected one, or else the latest. */
    const History *same = NULL;
    ROWS_EACH (History, entry, &results) {
        highest = MAX(highest, history_ordinal(entry));
        if (!g_hash_table_contains(taken, GINT_TO_POINTER(history_ordinal(entry))) &&
            (!same || same->outcome != HISTORY_REJECTED || entry->outcome == HISTORY_REJECTED))
            same = entry;
    }
    return same && !is_new_delivery ? history_ordinal(same) : highest + 1;
}

bool elsewhere_has_lot(Db *db, const char *name, bool simulated)
{
    g_autofree char *trimmed = text_trim(name);
    g_auto(Rows) results = rows_new(&history_layout);
    find_results(db, &(Receipt){.name = trimmed, .simulated = simulated}, NULL, &results);
    return rows_count(&results) > 0;
}

/* Adds the other stations' results for the very delivery that @lot is an inspection of. */
static void find_same_delivery(Db *db, const Lot *lot, Rows *results)
{
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    find_results(db, &lot->receipt, groups, results);
    if (!rows_count(results))
        return;
    g_autoptr(Lot) first = lot_is_resubmitted(lot) ? lot_load_first(db, &lot->receipt) : NULL;
    for (int i = rows_count(results); i-- > 0;)
        if (history_ordinal(rows_at(results, i)) != lot_ordinal(first ? first : lot))
            rows_remove(results, i);
}

char *elsewhere_notice(Db *db, const Lot *lot)
{
    g_auto(Rows) results = rows_new(&history_layout);
    find_same_delivery(db, lot, &results);
    ROWS_EACH (History, entry, &results)
        if (entry->outcome == HISTORY_REJECTED)
            return g_strdup_printf(
                _("Another station rejected lot %s on %.10s, and it stays rejected until a second "
                  "person approves. If these are other goods, open them as a new delivery."),
                lot->receipt.name, entry->at);
    return rows_count(&results)
               ? g_strdup_printf(
                     _("Another station has inspected lot %s, and the two inspections count as "
                       "one. If these are other goods, open them as a new delivery."),
                     lot->receipt.name)
               : NULL;
}

char *elsewhere_other_rejection(Db *db, const Lot *lot)
{
    g_auto(Rows) results = rows_new(&history_layout);
    if (!lot_event(lot, EVENT_REJECTED_ELSEWHERE))
        find_results(db, &lot->receipt, NULL, &results);
    ROWS_EACH (History, entry, &results)
        if (entry->outcome == HISTORY_REJECTED)
            return g_strdup_printf(
                _("Another station rejected a delivery of %s under the same number, on %.10s."),
                entry->part, entry->at);
    return NULL;
}

/* Whether the lot's last event from that station about that class is a rejection. */
static bool is_noted(const Rows *events, const char *origin, const char *defect_class)
{
    bool noted = false;
    ROWS_EACH (Event, event, events)
        if (event_is_from_elsewhere(event) && g_strcmp0(event->bench, origin) == 0 &&
            g_strcmp0(event->outcome, defect_class) == 0)
            noted = event->kind == EVENT_REJECTED_ELSEWHERE;
    return noted;
}

static void store(Db *db, const Lot *lot, Rows *events, Event event)
{
    event.inspection_id = lot->inspection.id;
    store_event(db, event, lot->receipt.id);
    rows_add(events, &event);
}

static bool still_rejects(const Rows *results, const Event *rejection)
{
    ROWS_EACH (History, entry, results)
        if (entry->outcome == HISTORY_REJECTED && g_strcmp0(entry->origin, rejection->bench) == 0 &&
            g_strcmp0(class_names[entry->defect_class], rejection->outcome) == 0)
            return true;
    return false;
}

void elsewhere_update(Db *db, const Lot *lot)
{
    if (!lot->inspection.id || !lot_kind(lot)->draws_sample || lot->receipt.is_void)
        return;
    g_auto(Rows) events = rows_copy(&lot->events);
    g_auto(Rows) same_delivery = rows_new(&history_layout);
    find_same_delivery(db, lot, &same_delivery);
    ROWS_EACH (History, entry, &same_delivery) {
        /* A resubmission answers the rejections that were known when it began. */
        bool is_answered =
            lot_is_resubmitted(lot) &&
            g_strcmp0(entry->ordered_at, inspection_history_until(&lot->inspection)) <= 0;
        char *defect_class = (char *)class_names[entry->defect_class];
        if (entry->outcome == HISTORY_REJECTED && !is_answered &&
            !is_noted(&events, entry->origin, defect_class))
            store(db, lot, &events,
                  (Event){.kind = EVENT_REJECTED_ELSEWHERE,
                          .outcome = defect_class,
                          .bench = entry->origin,
                          .person = entry->inspectors});
    }
    /* Only the other station can withdraw its rejection. Amending the supplier here does not. */
    g_auto(Rows) same_number = rows_new(&history_layout);
    find_results(db, &lot->receipt, NULL, &same_number);
    ROWS_EACH (Event, event, &lot->events)
        if (event->kind == EVENT_REJECTED_ELSEWHERE &&
            is_noted(&events, event->bench, event->outcome) && !still_rejects(&same_number, event))
            store(db, lot, &events,
                  (Event){.kind = EVENT_WITHDRAWN_ELSEWHERE,
                          .outcome = event->outcome,
                          .bench = event->bench});
}

bool elsewhere_update_all(Db *db, GError **error)
{
    g_auto(Rows) receipts = rows_new(&receipt_layout);
    find_receipts_rejected_elsewhere(db, &receipts);
    ROWS_EACH (Receipt, receipt, &receipts) {
        g_autoptr(Lot) lot = lot_load(db, receipt, 0);
        g_auto(Gate) gate = gate_begin_latest(db, lot);
        elsewhere_update(db, lot);
        if (!gate_commit(
                &gate,
                &(Change){.reason = N_("Another station's result for this delivery arrived.")},
                error))
            return false;
    }
    return db_ok(db, error);
}
