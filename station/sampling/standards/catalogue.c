#include "station/sampling/standards/catalogue.h"

#include "base/limits.h"
#include "base/paths.h"
#include "base/text.h"
#include "station/sampling/standards/cells.h"

#include <string.h>

/* The shipped tables read so far, by name. They are never freed. */
static GHashTable *shipped;
G_LOCK_DEFINE_STATIC(shipped);

static Tables *read_shipped(const char *name, const char *path, GError **error)
{
    G_LOCK(shipped);
    shipped = shipped ? shipped : g_hash_table_new(g_str_hash, g_str_equal);
    Tables *tables = g_hash_table_lookup(shipped, name);
    g_autofree char *text = tables ? NULL : text_read_file(path, LIMIT_INI_BYTES, NULL, error);
    if (text && (tables = tables_parse(text, path, error)))
        g_hash_table_insert(shipped, g_strdup(name), tables);
    G_UNLOCK(shipped);
    return tables;
}

/*
 * Leaves @found NULL if no shipped standard has this name. Lists the titles that did not match in
 * @known.
 */
static bool find_shipped(const char *name, Tables **found, const char **title, GString *known,
                         GError **error)
{
    g_auto(GStrv) files = paths_list("standards");
    for (char **file = files; *file; file++) {
        g_autofree char *path = paths_named("standards", *file, true);
        if (!path)
            continue;
        Tables *tables = read_shipped(*file, path, error);
        if (!tables)
            return false;
        TABLE_EACH (StandardName, each, tables->names) {
            if (cell_same_name(each->spelling, name)) {
                *found = tables_ref(tables);
                *title = each->title;
                return true;
            }
            if (each->spelling == each->title)
                text_append_item(known, ", ", each->title);
        }
    }
    return known->len || qc_fail(error, QC_ERROR_INPUT,
                                 "The sampling standards are missing. Install oledqc again.");
}

static Tables *parse_own(const char *text, const char *path, GError **error)
{
    Tables *tables = tables_parse(text, path, error);
    if (tables)
        tables->own_text = g_bytes_new(text, strlen(text));
    return tables;
}

Tables *catalogue_find(const char *name, const char *folder, const char **title, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    g_autofree char *typed = g_utf8_make_valid(name, -1);
    Tables *tables = NULL;
    bool is_path = g_path_is_absolute(name) || *name == '.';
    if (!find_shipped(is_path ? "" : typed, &tables, title, known, error) || tables)
        return tables;
    g_autofree char *path =
        folder && !g_path_is_absolute(name) ? g_build_filename(folder, name, NULL) : g_strdup(name);
    if (!g_file_test(path, G_FILE_TEST_EXISTS)) {
        qc_set_error(
            error, QC_ERROR_INPUT,
            "Unknown standard \"%.200s\", and no such file. Use one of %s, or a table's path.",
            typed, known->str);
        return NULL;
    }
    g_autofree char *text = text_read_file(path, LIMIT_INI_BYTES, NULL, error);
    tables = text ? parse_own(text, path, error) : NULL;
    if (tables)
        *title = g_array_index(tables->names, StandardName, 0).title;
    return tables;
}

Tables *catalogue_of_plan(const Plan *plan, GError **error)
{
    const char *name = plan->standard_name ? plan->standard_name : standard_names[plan->standard];
    if (plan->own_table) {
        gsize size = 0;
        const char *bytes = g_bytes_get_data(plan->own_table, &size);
        g_autofree char *text = g_utf8_make_valid(size ? bytes : "", (gssize)size);
        return parse_own(text, name, error);
    }
    g_autoptr(GString) known = g_string_new(NULL);
    Tables *tables = NULL;
    const char *title = NULL;
    if (find_shipped(name, &tables, &title, known, error) && !tables)
        qc_set_error(error, QC_ERROR_INPUT, "This oledqc lacks the standard %.200s. Upgrade it.",
                     name);
    return tables;
}

int catalogue_limit_number(int units, double aql)
{
    g_autoptr(Tables) tables = catalogue_of_plan(&(Plan){.standard = STANDARD_105E}, NULL);
    return tables ? tables_limit_number(tables, units, aql) : -1;
}
