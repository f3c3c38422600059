#include "station/suppliers/names.h"

#include "base/text.h"
#include "station/suppliers/similar_pairs.h"
#include "station/suppliers/similarity.h"

/*
 * Each new name is compared with every other name, which would be too slow for thousands of names.
 */
enum { NEW_NAMES_COMPARED_MAX = 200 };

/* The recorded supplier names, each listed once in its most used spelling. */
typedef struct {
    SupplierGroups *groups;
    Rows uses;
    GPtrArray *similarity_keys; /* The similarity_key() of each entry in @uses. */
    GHashTable *places;         /* Maps a name's text_key() to its index in @uses, plus one. */
} Known;

static void known_clear(Known *known)
{
    groups_free(known->groups);
    rows_clear(&known->uses);
    g_ptr_array_unref(known->similarity_keys);
    g_hash_table_unref(known->places);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Known, known_clear)

static SupplierUse *known_use(const Known *known, const char *name)
{
    g_autofree char *key = text_key(name);
    int place = GPOINTER_TO_INT(g_hash_table_lookup(known->places, key));
    return place ? rows_at(&known->uses, place - 1) : NULL;
}

static void known_add(Known *known, const SupplierUse *use)
{
    SupplierUse *earlier = known_use(known, use->name);
    if (earlier) {
        earlier->lots += use->lots;
        return;
    }
    rows_add(&known->uses, use);
    g_ptr_array_add(known->similarity_keys, similarity_key(use->name));
    g_hash_table_insert(known->places, text_key(use->name),
                        GINT_TO_POINTER(rows_count(&known->uses)));
}

static Known known_load(Db *db)
{
    Known known = {groups_load(db, NULL), rows_new(&supplier_use_layout),
                   g_ptr_array_new_with_free_func(g_free),
                   g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    g_auto(Rows) spellings = rows_new(&supplier_use_layout);
    find_supplier_uses(db, &spellings);
    ROWS_EACH (SupplierUse, use, &spellings)
        known_add(&known, use);
    return known;
}

bool supplier_same(Db *db, const char *a, const char *b)
{
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    return groups_same(groups, a, b);
}

char *supplier_spelling(Db *db, const char *name)
{
    g_auto(Known) known = known_load(db);
    const SupplierUse *use = known_use(&known, name);
    return use ? g_strdup(use->name) : NULL;
}

/* Adds to @near, once each, the other suppliers that have the names at the indexes @close. */
static void add_suppliers(const Known *known, const char *name, const GArray *close,
                          GPtrArray *near)
{
    g_autoptr(GHashTable) listed = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < near->len; i++)
        g_hash_table_add(listed, near->pdata[i]);
    for (guint i = 0; i < close->len; i++) {
        const SupplierUse *use = rows_at(&known->uses, (int)g_array_index(close, guint, i));
        const char *head = groups_canonical_name(known->groups, use->name);
        if (!groups_same(known->groups, name, head) && g_hash_table_add(listed, (char *)head))
            g_ptr_array_add(near, g_strdup(head));
    }
}

/* Adds each other supplier that has a name close to @name, once. */
static void add_near(const Known *known, const char *name, GPtrArray *near)
{
    g_autofree char *name_key = similarity_key(name);
    g_autoptr(GArray) close = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < known->similarity_keys->len; i++)
        if (similarity_is_close(name_key, known->similarity_keys->pdata[i]))
            g_array_append_val(close, i);
    add_suppliers(known, name, close, near);
}

GPtrArray *suppliers_near(Db *db, const char *name)
{
    g_auto(Known) known = known_load(db);
    GPtrArray *near = g_ptr_array_new_with_free_func(g_free);
    add_near(&known, name, near);
    return near;
}

static void supplier_free(void *data)
{
    Supplier *supplier = data;
    g_free(supplier->name);
    g_ptr_array_unref(supplier->merged);
    g_ptr_array_unref(supplier->near);
    g_free(supplier);
}

static Supplier *supplier_new(const char *name)
{
    Supplier *supplier = g_new(Supplier, 1);
    *supplier = (Supplier){g_strdup(name), 0, g_ptr_array_new_with_free_func(g_free),
                           g_ptr_array_new_with_free_func(g_free)};
    return supplier;
}

static int by_name(const void *a, const void *b)
{
    return g_ascii_strcasecmp((*(Supplier *const *)a)->name, (*(Supplier *const *)b)->name);
}

GPtrArray *suppliers_list(Db *db)
{
    g_auto(Known) known = known_load(db);
    GPtrArray *suppliers = g_ptr_array_new_with_free_func(supplier_free);
    g_autoptr(GHashTable) by_head = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) close = similar_pairs_find(known.similarity_keys);
    for (int i = 0; i < rows_count(&known.uses); i++) {
        SupplierUse *use = rows_at(&known.uses, i);
        SupplierUse *head = known_use(&known, groups_canonical_name(known.groups, use->name));
        head = head ? head : use; /* Only if reading the names failed. */
        Supplier *supplier = g_hash_table_lookup(by_head, head);
        if (!supplier) {
            supplier = supplier_new(head->name);
            g_hash_table_insert(by_head, head, supplier);
            g_ptr_array_add(suppliers, supplier);
        }
        supplier->lots += use->lots;
        add_suppliers(&known, use->name, close->pdata[i], supplier->near);
        if (use != head)
            g_ptr_array_add(supplier->merged, g_strdup(use->name));
    }
    g_ptr_array_sort(suppliers, by_name);
    return suppliers;
}

static char *similar_name_warning(const Known *known, const char *name)
{
    g_autoptr(GPtrArray) near = g_ptr_array_new_with_free_func(g_free);
    add_near(known, name, near);
    g_autofree char *others = text_join(near, "\", \"");
    g_autofree char *trimmed = text_trim(name);
    if (!others)
        return NULL;
    return g_strdup_printf(
        known_use(known, name)
            ? _("The supplier \"%s\" is close to \"%s\", but has a history of its own. If they are "
                "one, join them with \"oledqc suppliers merge\".")
            : _("The supplier \"%s\" is new, and close to \"%s\". If they are one, use the known "
                "name, or join them with \"oledqc suppliers merge\"."),
        trimmed, others);
}

char *supplier_warn_of_similar_name(Db *db, const char *name)
{
    if (!name)
        return NULL;
    g_auto(Known) known = known_load(db);
    return similar_name_warning(&known, name);
}

char *supplier_warn_of_similar_new_name(Db *db, const char *name)
{
    if (!name)
        return NULL;
    g_auto(Known) known = known_load(db);
    return known_use(&known, name) ? NULL : similar_name_warning(&known, name);
}

char *supplier_warn_of_similar_names_in_list(Db *db, const Rows *receipts)
{
    g_auto(Known) known = known_load(db);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    int compared = 0;
    ROWS_EACH (Receipt, receipt, receipts) {
        if (!receipt->supplier || known_use(&known, receipt->supplier))
            continue;
        if (compared++ == NEW_NAMES_COMPARED_MAX) {
            g_ptr_array_add(warnings, g_strdup(_("The list has too many new suppliers to compare. "
                                                 "\"oledqc suppliers\" shows which are close.")));
            break;
        }
        char *warning = similar_name_warning(&known, receipt->supplier);
        if (warning)
            g_ptr_array_add(warnings, warning);
        known_add(&known, &(SupplierUse){receipt->supplier, 0});
    }
    return text_join(warnings, "\n");
}
