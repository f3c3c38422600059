/* The files and assertions that unit.h offers to every test. */
#include "tests/unit/unit.h"

#include "base/error.h"
#include "base/paths.h"

#include <string.h>

enum { FOLDER_MODE = 0700 };

void write_file(const char *path, const char *text)
{
    g_autofree char *folder = g_path_get_dirname(path);
    assert_int_equal(g_mkdir_with_parents(folder, FOLDER_MODE), 0);
    assert_true(g_file_set_contents(path, text, -1, NULL));
}

char *shipped_text_with(const char *name, const char *old, const char *replacement)
{
    g_autofree char *relative = g_strdup_printf("share/oledqc/%s.ini", name);
    g_autofree char *path = paths_installed(relative);
    g_autofree char *text = NULL;
    assert_true(g_file_get_contents(path, &text, NULL, NULL));
    assert_contains(text, old);
    GString *changed = g_string_new(text);
    g_string_replace(changed, old, replacement, 1);
    return g_string_free(changed, FALSE);
}

char *shared_path(const char *name)
{
    if (!g_file_test(g_getenv("SHARED"), G_FILE_TEST_IS_DIR))
        skip();
    return g_build_filename(g_getenv("SHARED"), name, NULL);
}

GPtrArray *shared_rows(const char *name, char ***header)
{
    g_autofree char *path = shared_path(name);
    g_autofree char *text = NULL;
    assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit_set(text, "\r\n", -1);
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    for (char **line = lines + 1; *line; line++)
        if (**line)
            g_ptr_array_add(rows, g_strsplit(*line, ",", -1));
    if (header)
        *header = g_strsplit(lines[0], ",", -1);
    return rows;
}

void check_contains(const char *text, const char *part, const char *file, int line)
{
    if (text && strstr(text, part))
        return;
    print_error("\"%s\" is not in \"%s\"\n", part, text ? text : "(nothing)");
    _fail(file, line);
}

void check_refused(const GError *error, const char *part, const char *file, int line)
{
    check_contains(error ? error->message : NULL, part, file, line);
    if (qc_error_is(error, QC_ERROR_INPUT))
        return;
    print_error("The error is not one of bad input.\n");
    _fail(file, line);
}

int to_int(const char *text)
{
    return (int)g_ascii_strtoll(text, NULL, 10);
}
