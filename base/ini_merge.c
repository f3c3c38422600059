#include "base/ini_merge.h"

#include "base/limits.h"

typedef struct {
    GPtrArray *sections; /* Each section is a GPtrArray of entries, heading first. */
    GHashTable *by_group;
    GHashTable *placed;
} Merge;

static void place(Merge *merge, const IniEntry *entry)
{
    if (!g_hash_table_add(merge->placed, (void *)entry))
        return;
    GPtrArray *section =
        entry->is_block ? NULL : g_hash_table_lookup(merge->by_group, entry->group);
    if (!section) {
        section = g_ptr_array_new();
        g_ptr_array_add(merge->sections, section);
    }
    if (!entry->is_block)
        g_hash_table_insert(merge->by_group, (void *)entry->group, section);
    g_ptr_array_add(section, (void *)entry);
}

/*
 * Places the base's entries in their order, then the new entries of @over. An entry that is a block
 * in one file and a key in the other is placed with the new entries, so that it follows its
 * heading.
 */
static void place_all(Merge *merge, const Ini *base, const Ini *over, GHashTable *left_out)
{
    const GPtrArray *files[] = {ini_entries(base), ini_entries(over)};
    for (size_t file = 0; file < G_N_ELEMENTS(files); file++) {
        for (guint i = 0; i < files[file]->len; i++) {
            const IniEntry *entry = files[file]->pdata[i];
            const IniEntry *own = ini_entry(over, entry->group, entry->key);
            const IniEntry *winner = own ? own : entry;
            if (!g_hash_table_contains(left_out, entry) &&
                !g_hash_table_contains(left_out, winner) && winner->is_block == entry->is_block)
                place(merge, winner);
        }
    }
}

static GString *write_sections(const GPtrArray *sections)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < sections->len; i++) {
        const GPtrArray *section = sections->pdata[i];
        g_string_append(text, i ? "\n" : "");
        for (guint j = 0; j < section->len; j++)
            g_string_append_printf(text, "%s\n", ((const IniEntry *)section->pdata[j])->text);
    }
    return text;
}

Ini *ini_merge(const Ini *base, const Ini *over, GHashTable *left_out, const char *blocks,
               GError **error)
{
    g_autoptr(GPtrArray) sections =
        g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GHashTable) by_group = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) placed = g_hash_table_new(NULL, NULL);
    place_all(&(Merge){sections, by_group, placed}, base, over, left_out);
    g_autoptr(GString) text = write_sections(sections);
    if (text->len > LIMIT_INI_BYTES) {
        qc_set_error(error, QC_ERROR_INPUT,
                     _("%s, with its base, is larger than the limit of %d KiB."), ini_name(over),
                     LIMIT_INI_BYTES / 1024);
        return NULL;
    }
    g_autoptr(Ini) merged = ini_parse_blocks(text->str, ini_name(over), blocks, error);
    g_autofree const IniEntry **origins =
        (const IniEntry **)g_hash_table_get_keys_as_array(placed, NULL);
    for (const IniEntry **origin = origins; merged && *origin; origin++) {
        const IniEntry *entry = ini_entry(merged, (*origin)->group, (*origin)->key);
        if (!entry) {
            qc_set_error(error, QC_ERROR_INPUT,
                         _("%s:%d: [%s]: unknown section. Correct it or remove it."),
                         (*origin)->file, (*origin)->line, (*origin)->group);
            return NULL;
        }
        ini_set_origin(merged, *origin);
    }
    return g_steal_pointer(&merged);
}
