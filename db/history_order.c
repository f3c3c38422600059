#include "db/history_order.h"

#include "base/text.h"
#include "db/history.h"
#include "db/sql.h"

char *order_latest(Db *db)
{
    char *latest = sql_text(db, sql_query(db, "latest_order", ""));
    return latest ? latest : g_strdup("0000-01-01T00:00:00.000Z");
}

char *order_next(Db *db)
{
    g_autofree char *now = text_timestamp();
    g_autofree char *latest = order_latest(db);
    return sql_text(db, sql_query(db, "next_order", "ss", now, latest));
}

static int by_id(const void *first, const void *second)
{
    const History *a = first;
    const History *b = second;
    return (a->id > b->id) - (a->id < b->id);
}

/* Two stations can give the same ordered_at. Their identities then decide, as every station agrees.
 */
static int by_order(const void *first, const void *second, void *own_identity)
{
    const History *a = first;
    const History *b = second;
    int order = g_strcmp0(a->ordered_at, b->ordered_at);
    if (!order)
        order =
            g_strcmp0(a->origin ? a->origin : own_identity, b->origin ? b->origin : own_identity);
    return order ? order : by_id(a, b);
}

/* An old row's order is its time, or that of the same station's previous row if that is later. */
static void fill_in_old_rows(Rows *history)
{
    g_autoptr(GHashTable) latest_by_origin = g_hash_table_new(g_str_hash, g_str_equal);
    g_array_sort(history->array, by_id);
    ROWS_EACH (History, entry, history) {
        if (entry->ordered_at)
            continue;
        char *origin = entry->origin ? entry->origin : "";
        const char *previous = g_hash_table_lookup(latest_by_origin, origin);
        entry->ordered_at = g_strdup(g_strcmp0(previous, entry->at) > 0 ? previous : entry->at);
        g_hash_table_insert(latest_by_origin, origin, entry->ordered_at);
    }
}

void order_sort_history(Db *db, Rows *history)
{
    g_autofree char *own_identity = sql_text(db, sql_query(db, "station", ""));
    bool has_old_rows = false;
    bool is_sorted = true;
    const History *previous = NULL;
    ROWS_EACH (History, entry, history) {
        has_old_rows |= !entry->ordered_at;
        is_sorted = is_sorted && (!previous || by_order(previous, entry, own_identity) <= 0);
        previous = entry;
    }
    if (has_old_rows)
        fill_in_old_rows(history);
    if (has_old_rows || !is_sorted)
        g_array_sort_with_data(history->array, by_order, own_identity);
}
