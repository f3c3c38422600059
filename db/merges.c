#include "db/merges.h"

#include "base/text.h"
#include "db/history_order.h"
#include "db/sql.h"

const Layout merge_layout =
    LAYOUT(Merge, FIELD(Merge, id, ID), FIELD(Merge, undoes, BOOL), FIELD(Merge, supplier, TEXT),
           FIELD(Merge, target, TEXT), FIELD(Merge, person, TEXT), FIELD(Merge, reason, TEXT),
           FIELD(Merge, at, TEXT), FIELD(Merge, origin, TEXT), FIELD(Merge, origin_id, ID),
           FIELD(Merge, ordered_at, TEXT), FIELD(Merge, approver, TEXT));

const Layout supplier_use_layout =
    LAYOUT(SupplierUse, FIELD(SupplierUse, name, TEXT), FIELD(SupplierUse, lots, INT));

struct SupplierGroups {
    Rows in_force;
    /* Maps a name's text_key() to the name it was merged into, which @in_force owns. No cycles. */
    GHashTable *into;
};

void store_merge(Db *db, Merge merge)
{
    g_autofree char *now = text_timestamp();
    g_autofree char *next = order_next(db);
    merge.id = 0;
    if (!merge.origin) {
        merge.at = now;
        merge.ordered_at = next;
    }
    ledger_add(db, "merges", sql_insert(db, "merges", &merge_layout, &merge, 0), 0);
}

void find_merges(Db *db, Rows *merges)
{
    sql_read_all(db, sql_query(db, "merges", ""), merges);
}

/*
 * Removes the merges that @undoing cancels. Two stations may each have merged the same pair of
 * names, in opposite directions.
 */
static void undo_merge(Rows *in_force, const Merge *undoing)
{
    for (int i = rows_count(in_force); i-- > 0;) {
        const Merge *merge = rows_at(in_force, i);
        if (text_same(merge->supplier, undoing->supplier) ||
            (text_same(merge->supplier, undoing->target) &&
             text_same(merge->target, undoing->supplier)))
            rows_remove(in_force, i);
    }
}

SupplierGroups *groups_after(const Rows *merges, int count)
{
    SupplierGroups *groups = g_new(SupplierGroups, 1);
    *groups = (SupplierGroups){rows_new(&merge_layout),
                               g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    for (int i = 0; i < count; i++) {
        const Merge *merge = rows_at(merges, i);
        if (merge->undoes)
            undo_merge(&groups->in_force, merge);
        else
            rows_add(&groups->in_force, merge);
    }
    ROWS_EACH (Merge, merge, &groups->in_force)
        if (!groups_same(groups, merge->supplier, merge->target))
            g_hash_table_insert(groups->into,
                                text_key(groups_canonical_name(groups, merge->supplier)),
                                merge->target);
    return groups;
}

SupplierGroups *groups_load(Db *db, const char *until)
{
    g_auto(Rows) merges = rows_new(&merge_layout);
    find_merges(db, &merges);
    int count = 0;
    ROWS_EACH (Merge, merge, &merges)
        count += !until || g_strcmp0(merge->ordered_at, until) <= 0;
    return groups_after(&merges, count);
}

void groups_free(SupplierGroups *groups)
{
    g_hash_table_unref(groups->into);
    rows_clear(&groups->in_force);
    g_free(groups);
}

const char *groups_canonical_name(const SupplierGroups *groups, const char *name)
{
    while (g_hash_table_size(groups->into)) {
        g_autofree char *key = text_key(name);
        const char *above = g_hash_table_lookup(groups->into, key);
        if (!above)
            break;
        name = above;
    }
    return name;
}

bool groups_same(const SupplierGroups *groups, const char *a, const char *b)
{
    return text_same(groups_canonical_name(groups, a), groups_canonical_name(groups, b));
}

GPtrArray *groups_keys(const SupplierGroups *groups, const char *name)
{
    GPtrArray *keys = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(keys, text_key(groups_canonical_name(groups, name)));
    GHashTableIter each;
    g_hash_table_iter_init(&each, groups->into);
    for (void *key = NULL; g_hash_table_iter_next(&each, &key, NULL);)
        if (groups_same(groups, key, name))
            g_ptr_array_add(keys, g_strdup(key));
    return keys;
}

const Merge *groups_merge_of(const SupplierGroups *groups, const char *name)
{
    ROWS_EACH (Merge, merge, &groups->in_force)
        if (text_same(merge->supplier, name))
            return merge;
    return NULL;
}

void find_supplier_uses(Db *db, Rows *uses)
{
    sql_read_all(db, sql_query(db, "supplier_uses", ""), uses);
}
