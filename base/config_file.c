#include "base/config_file.h"

#include "base/outfile.h"

bool config_file_write(const char *path, const char *text, GError **error)
{
    g_autofree char *whole = g_canonicalize_filename(path, NULL);
    g_autofree char *folder = g_path_get_dirname(whole);
    if (g_str_has_prefix(folder, g_get_user_config_dir()))
        g_mkdir_with_parents(folder, 0777);
    g_autoptr(Outfile) file = outfile_open(path, error);
    if (file && text)
        fputs(text, file->stream);
    return file && (!text || outfile_commit(file, error));
}

bool config_file_keep_old(const char *path, GError **error)
{
    g_autofree char *bytes = NULL;
    gsize size = 0;
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        return true;
    if (!g_file_get_contents(path, &bytes, &size, error))
        return false;
    for (int number = 1;; number++) {
        g_autofree char *copy = g_strdup_printf("%s.%d", path, number);
        if (g_file_test(copy, G_FILE_TEST_EXISTS))
            continue;
        g_autoptr(Outfile) file = outfile_open(copy, error);
        if (file)
            fwrite(bytes, 1, size, file->stream);
        return file && outfile_commit(file, error);
    }
}
