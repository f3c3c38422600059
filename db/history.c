#include "db/history.h"

#include "base/text.h"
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
    FIELD(History, own_table, TEXT));

char *history_lot_key(const History *history)
{
    return history->lot ? g_strconcat(history->lot, "\n", history->stamp, NULL) : NULL;
}

void store_history(Db *db, History history, gint64 lot_id)
{
    g_autofree char *now = text_timestamp();
    g_autofree char *supplier_key = text_key(history.supplier);
    g_autofree char *part_key = text_key(history.part);
    history.id = 0;
    history.at = history.at ? history.at : now;
    history.supplier_key = supplier_key;
    history.part_key = part_key;
    ledger_add(db, "history", sql_insert(db, "history", &history_layout, &history, 0), lot_id);
}

static int by_time(const void *first, const void *second)
{
    const History *a = first;
    const History *b = second;
    int order = g_strcmp0(a->at, b->at);
    return order ? order : (a->id > b->id) - (a->id < b->id);
}

static int by_supplier_part_and_time(const void *first, const void *second)
{
    const History *a = first;
    const History *b = second;
    int order = g_strcmp0(a->supplier_key, b->supplier_key);
    order = order ? order : g_strcmp0(a->part_key, b->part_key);
    return order ? order : by_time(a, b);
}

void history_join(const SupplierGroups *groups, Rows *history)
{
    ROWS_EACH (History, entry, history) {
        const char *head = groups_canonical_name(groups, entry->supplier);
        if (head == entry->supplier)
            continue;
        text_set(&entry->supplier, head);
        g_free(entry->supplier_key);
        entry->supplier_key = text_key(head);
    }
    g_array_sort(history->array, by_supplier_part_and_time);
}

void find_history_in(Db *db, const SupplierGroups *groups, const char *supplier, const char *part,
                     bool simulated, DefectClass defect_class, Rows *history)
{
    g_autoptr(GPtrArray) keys = groups_keys(groups, supplier);
    g_autofree char *part_key = text_key(part);
    for (guint i = 0; i < keys->len; i++)
        sql_read_all(db,
                     sql_query(db, "history", "ssis", keys->pdata[i], part_key, simulated,
                               class_names[defect_class]),
                     history);
    if (keys->len > 1)
        g_array_sort(history->array, by_time);
}

void find_history(Db *db, const char *supplier, const char *part, bool simulated,
                  DefectClass defect_class, Rows *history)
{
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    find_history_in(db, groups, supplier, part, simulated, defect_class, history);
}

void find_recent_history(Db *db, const char *supplier, const char *part, bool simulated,
                         const char *until, int count, Rows *history)
{
    g_autoptr(SupplierGroups) groups = groups_load(db, until);
    g_autoptr(GPtrArray) keys = groups_keys(groups, supplier);
    g_autofree char *part_key = text_key(part);
    for (guint i = 0; i < keys->len; i++)
        sql_read_all(db,
                     sql_query(db, "recent_history", "ssisi", keys->pdata[i], part_key, simulated,
                               until, count),
                     history);
    g_array_sort(history->array, by_time);
    while (rows_count(history) > count)
        rows_remove(history, 0);
}

void find_all_history(Db *db, const char *supplier, bool simulated, Rows *history)
{
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    g_autoptr(GPtrArray) keys = groups_keys(groups, supplier);
    for (guint i = 0; i < keys->len; i++)
        sql_read_all(
            db, sql_query(db, "all_history", "is", simulated, supplier ? keys->pdata[i] : NULL),
            history);
    history_join(groups, history);
}

void find_history_of_lot(Db *db, gint64 lot_id, Rows *history)
{
    sql_read_all(db, sql_query(db, "history_of_lot", "l", lot_id), history);
}
