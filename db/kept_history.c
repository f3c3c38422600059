#include "db/kept_history.h"

#include "db/history_order.h"
#include "db/ledger.h"
#include "db/sql.h"

typedef struct {
    char *identity; /* The key, and the last merge, which may have changed the supplier's names. */
    gint64 last_id;
    Rows history;
} Kept;

static void kept_free(void *data)
{
    Kept *kept = data;
    g_free(kept->identity);
    rows_clear(&kept->history);
    g_free(kept);
}

/* Returns false if a new entry is another station's, which may belong anywhere in the order. */
static bool read_new_entries(Db *db, HistoryKey key, Kept *kept)
{
    int known = rows_count(&kept->history);
    gint64 after_id = kept->last_id;
    find_history_since(db, key, after_id, &kept->history);
    bool is_local = true;
    for (int i = known; i < rows_count(&kept->history); i++) {
        const History *entry = rows_at(&kept->history, i);
        kept->last_id = MAX(kept->last_id, entry->id);
        is_local = is_local && !entry->origin;
    }
    order_sort_history(db, &kept->history);
    return is_local || !after_id;
}

/* Only the latest history of each class is kept, so that memory does not grow with the suppliers.
 */
Rows *kept_history(Db *db, HistoryKey key)
{
    const char *slot = class_names[key.defect_class];
    char *identity = g_strdup_printf("%" G_GINT64_FORMAT " %d %s\n%s", ledger_mark(db).merge_id,
                                     key.simulated, key.supplier, key.part);
    Kept *kept = g_datalist_id_remove_no_notify(sql_kept(db), g_quark_from_static_string(slot));
    if (kept && g_str_equal(kept->identity, identity) && read_new_entries(db, key, kept)) {
        g_free(identity);
    } else {
        g_clear_pointer(&kept, kept_free);
        kept = g_new(Kept, 1);
        *kept = (Kept){.identity = identity, .history = rows_new(&history_layout)};
        read_new_entries(db, key, kept);
    }
    g_datalist_set_data_full(sql_kept(db), slot, kept, kept_free);
    return &kept->history;
}
