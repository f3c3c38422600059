#include "base/paths.h"

#include "base/text.h"

#include <string.h>

char *paths_installed(const char *relative)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = g_path_get_dirname(program ? program : ".");
    const char *up = g_str_has_suffix(folder, "/lib/oledqc") ? "../.." : "..";
    g_autofree char *path = g_build_filename(folder, up, relative, NULL);
    return g_canonicalize_filename(path, NULL);
}

char *paths_default_database(void)
{
    return g_build_filename(g_get_user_data_dir(), "oledqc", "oledqc.db", NULL);
}

char *paths_configured_bench(void)
{
    return g_build_filename(g_get_user_config_dir(), "oledqc", "bench.ini", NULL);
}

static int compare_names(const void *a, const void *b, void *unused)
{
    (void)unused;
    return g_ascii_strcasecmp(a, b);
}

/* Maps each name to its path. The user's files are added last, so they replace shipped files. */
static GTree *files_in(const char *folder, bool shipped_only)
{
    g_autofree char *shipped = paths_installed("share/oledqc");
    g_autofree char *own = g_build_filename(g_get_user_config_dir(), "oledqc", NULL);
    const char *roots[] = {shipped, own};
    GTree *files = g_tree_new_full(compare_names, NULL, g_free, g_free);
    for (size_t i = 0; i < (shipped_only ? 1 : G_N_ELEMENTS(roots)); i++) {
        g_autofree char *path = g_build_filename(roots[i], folder, NULL);
        g_autoptr(GDir) dir = g_dir_open(path, 0, NULL);
        const char *file = NULL;
        while (dir && (file = g_dir_read_name(dir))) {
            size_t size = strlen(file);
            if (size > 4 && g_ascii_strcasecmp(file + size - 4, ".ini") == 0)
                g_tree_insert(files, g_strndup(file, size - 4), g_build_filename(path, file, NULL));
        }
    }
    return files;
}

char **paths_list(const char *folder)
{
    g_autoptr(GTree) files = files_in(folder, false);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (GTreeNode *node = g_tree_node_first(files); node; node = g_tree_node_next(node))
        g_strv_builder_add(names, g_tree_node_key(node));
    return g_strv_builder_end(names);
}

bool paths_is_path(const char *name)
{
    return strchr(name, '/') || g_str_has_suffix(name, ".ini") ||
           g_file_test(name, G_FILE_TEST_IS_REGULAR);
}

char *paths_named(const char *folder, const char *name, bool shipped_only)
{
    g_autoptr(GTree) files = files_in(folder, shipped_only);
    return g_strdup(g_tree_lookup(files, name));
}

char *paths_find(const char *folder, const char *what, const char *name, GError **error)
{
    char *path = paths_named(folder, name, false);
    if (path)
        return path;
    if (paths_is_path(name))
        return g_strdup(name);
    g_auto(GStrv) names = paths_list(folder);
    g_autofree char *known = g_strjoinv(", ", names);
    qc_set_error(error, QC_ERROR_INPUT, _("Unknown %s \"%.80s\". Use one of %s, or a file's path."),
                 what, name, known);
    return NULL;
}
