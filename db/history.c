#include "db/history.h"

#include "base/text.h"
#include "db/history_order.h"
#include "db/sql.h"

const char *const severity_names[] = {N_("normal"), N_("tightened"), N_("reduced"),
                                      N_("discontinued"), NULL};
static const char *const history_outcome_names[] = {"accepted", "in-gap",          "rejected",
                                                    "decision", "undecided",       "withdrawn",
                                                    "agreed",   "agreement-ended", NULL};

const Layout history_layout = LAYOUT(
    History, FIELD(History, id, ID), FIELD(History, simulated, BOOL),
    FIELD(History, supplier_key, TEXT), FIELD(History, part_key, TEXT),
    FIELD_OF(History, defect_class, "class", class_names), FIELD(History, supplier, TEXT),
    FIELD(History, part, TEXT), FIELD_OF(History, standard, "standard", standard_names),
    FIELD(History, aql, REAL),
    FIELD_OR(History, outcome, "outcome", history_outcome_names, HISTORY_UNDECIDED),
    FIELD(History, lot, TEXT), FIELD_OF(History, severity, "severity", severity_names),
    FIELD(History, inspected, INT), FIELD(History, defectives, INT), FIELD(History, person, TEXT),
    FIELD(History, reason, TEXT), FIELD(History, at, TEXT), FIELD(History, origin, TEXT),
    FIELD(History, origin_id, ID), FIELD(History, delivery, INT), FIELD(History, stamp, TEXT),
    FIELD(History, found, INT), FIELD(History, partial, BOOL), FIELD(History, score, INT),
    FIELD(History, standard_name, TEXT), FIELD(History, level, TEXT),
    FIELD(History, own_table, TEXT), FIELD(History, ordered_at, TEXT), FIELD(History, ordinal, INT),
    FIELD(History, inspectors, TEXT), FIELD(History, approver, TEXT));

History history_decision(HistoryOutcome outcome)
{
    return (History){.outcome = outcome,
                     .aql = NAN,
                     .inspected = -1,
                     .defectives = -1,
                     .delivery = -1,
                     .ordinal = -1,
                     .found = -1,
                     .score = -1};
}

void store_history(Db *db, History history, gint64 lot_id)
{
    g_autofree char *now = text_timestamp();
    g_autofree char *order = history.origin ? NULL : order_next(db);
    g_autofree char *supplier_key = text_key(history.supplier);
    g_autofree char *part_key = text_key(history.part);
    history.id = 0;
    history.at = history.at ? history.at : now;
    history.ordered_at = history.ordered_at ? history.ordered_at : order;
    history.supplier_key = supplier_key;
    history.part_key = part_key;
    ledger_add(db, "history", sql_insert(db, "history", &history_layout, &history, 0), lot_id);
}

static int by_supplier_and_part(const void *first, const void *second)
{
    const History *a = first;
    const History *b = second;
    int order = g_strcmp0(a->supplier_key, b->supplier_key);
    return order ? order : g_strcmp0(a->part_key, b->part_key);
}

void history_join(Db *db, const SupplierGroups *groups, Rows *history)
{
    ROWS_EACH (History, entry, history) {
        const char *head = groups_canonical_name(groups, entry->supplier);
        if (head == entry->supplier)
            continue;
        text_set(&entry->supplier, head);
        g_free(entry->supplier_key);
        entry->supplier_key = text_key(head);
    }
    order_sort_history(db, history);
    g_array_sort(history->array, by_supplier_and_part); /* This sort is stable. */
}

static void find_by_key(Db *db, const char *query, const SupplierGroups *groups, HistoryKey key,
                        gint64 after_id, Rows *history)
{
    g_autoptr(SupplierGroups) present = groups ? NULL : groups_load(db, NULL);
    g_autoptr(GPtrArray) keys = groups_keys(groups ? groups : present, key.supplier);
    g_autofree char *part_key = text_key(key.part);
    for (guint i = 0; i < keys->len; i++)
        sql_read_all(db,
                     sql_query(db, query, "ssisl", keys->pdata[i], part_key, key.simulated,
                               class_names[key.defect_class], after_id),
                     history);
}

void find_history(Db *db, const SupplierGroups *groups, HistoryKey key, Rows *history)
{
    find_by_key(db, "history", groups, key, 0, history);
    order_sort_history(db, history);
}

void find_history_since(Db *db, HistoryKey key, gint64 after_id, Rows *history)
{
    find_by_key(db, "history", NULL, key, after_id, history);
}

void find_history_decisions(Db *db, HistoryKey key, Rows *history)
{
    find_by_key(db, "decisions", NULL, key, 0, history);
    order_sort_history(db, history);
}

void find_recent_history(Db *db, HistoryKey key, const char *until, int count, Rows *history)
{
    g_autoptr(SupplierGroups) groups = groups_load(db, until);
    g_autoptr(GPtrArray) keys = groups_keys(groups, key.supplier);
    g_autofree char *part_key = text_key(key.part);
    for (guint i = 0; i < keys->len; i++)
        for (DefectClass each = CLASS_MINOR; each <= CLASS_CRITICAL; each++)
            sql_read_all(db,
                         sql_query(db, "recent_history", "ssissi", keys->pdata[i], part_key,
                                   key.simulated, class_names[each], until, count),
                         history);
    order_sort_history(db, history);
}

void find_all_history(Db *db, const char *supplier, bool simulated, Rows *history)
{
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    g_autoptr(GPtrArray) keys = groups_keys(groups, supplier);
    for (guint i = 0; i < keys->len; i++)
        sql_read_all(
            db, sql_query(db, "all_history", "is", simulated, supplier ? keys->pdata[i] : NULL),
            history);
    history_join(db, groups, history);
}

void find_history_of_lot(Db *db, gint64 lot_id, Rows *history)
{
    sql_read_all(db, sql_query(db, "history_of_lot", "l", lot_id), history);
}

void find_history_elsewhere(Db *db, const char *lot, const char *part, bool simulated,
                            Rows *history)
{
    g_autofree char *part_key = part ? text_key(part) : NULL;
    sql_read_all(db, sql_query(db, "history_elsewhere", "sis", lot, simulated, part_key), history);
    order_sort_history(db, history);
}

void find_history_after(Db *db, gint64 id, Rows *history)
{
    sql_read_all(db, sql_query(db, "history_after", "l", id), history);
}

void history_keep_until(Rows *history, const char *until)
{
    int kept = rows_count(history);
    while (until && kept > 0 &&
           g_strcmp0(((History *)rows_at(history, kept - 1))->ordered_at, until) > 0)
        kept--;
    rows_truncate(history, kept);
}
