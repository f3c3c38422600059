#include "base/outfile.h"

#include "base/temporary.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

Outfile *outfile_open(const char *path, GError **error)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        qc_set_error(error, QC_ERROR_INPUT, _("Cannot write %s: it is not a regular file."), path);
        return NULL;
    }
    g_autofree char *folder = g_path_get_dirname(path);
    char *temporary = NULL;
    int fd = temporary_create(folder, &temporary);
    if (fd < 0) {
        bool mistyped = errno == ENOENT || errno == ENOTDIR;
        qc_set_error(error, mistyped ? QC_ERROR_INPUT : QC_ERROR_STORAGE, _("Cannot write %s: %s."),
                     path, g_strerror(errno));
        return NULL;
    }
    Outfile *file = g_new0(Outfile, 1);
    *file = (Outfile){g_strdup(path), temporary, fdopen(fd, "wb")};
    return file;
}

bool outfile_commit(Outfile *file, GError **error)
{
    if (fflush(file->stream) != 0 || ferror(file->stream) || fsync(fileno(file->stream)) != 0 ||
        rename(file->temporary, file->path) != 0)
        return qc_fail(error, QC_ERROR_STORAGE, _("Cannot write %s: %s."), file->path,
                       g_strerror(errno));
    return true;
}

void outfile_free(Outfile *file)
{
    if (!file)
        return;
    fclose(file->stream);
    temporary_release(file->temporary);
    g_free(file->path);
    g_free(file);
}

bool outfile_check_distinct(const char *path, const char *input, GError **error)
{
    struct stat a;
    struct stat b;
    if (path && stat(path, &a) == 0 && stat(input, &b) == 0 && a.st_dev == b.st_dev &&
        a.st_ino == b.st_ino)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("Writing %s would destroy %s. Choose another name."), path, input);
    return true;
}

char *outfile_safe_name(const char *name)
{
    GString *safe = g_string_new(NULL);
    for (const char *at = name; *at && safe->len < 100; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        g_string_append_unichar(safe, g_unichar_isalnum(c) || (c == '-' && safe->len) ? c : '_');
    }
    return g_string_free(safe, FALSE);
}
