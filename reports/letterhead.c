#include "reports/letterhead.h"

#include "base/infile.h"
#include "base/ini.h"
#include "base/limits.h"
#include "base/text.h"
#include "reports/charts/thumbnail.h"

enum { NEWEST_FORMAT = 2, NAME_CHARS = 80, ADDRESS_CHARS = 160 };

static bool take_text(const char *text, const char *what, int most, char **field, GError **error)
{
    if (!text || !*text)
        return true;
    if (!text_check(text, what, most, error))
        return false;
    *field = text_trim(text);
    return true;
}

static bool take_logo(const char *path, Letterhead *letterhead, GError **error)
{
    if (!path || !*path)
        return true;
    g_autoptr(GError) cause = NULL;
    g_autoptr(GBytes) bytes = infile_read(path, LIMIT_IMAGE_BYTES, &cause);
    letterhead->logo = bytes ? thumbnail_make_jpeg(bytes, path, &cause) : NULL;
    return letterhead->logo ||
           qc_fail(error, QC_ERROR_INPUT, _("The logo cannot be used. %s"), cause->message);
}

/* A relative path is resolved from the folder of company.ini, and "~/" from the home folder. */
static char *logo_path(const char *folder, const char *written)
{
    if (g_str_has_prefix(written, "~/"))
        return g_build_filename(g_get_home_dir(), written + 1, NULL);
    return g_canonicalize_filename(written, folder);
}

/* Reads from company.ini the fields that @given does not set. */
static bool read_file(const Company *given, Letterhead *letterhead, GError **error)
{
    g_autofree char *folder = g_build_filename(g_get_user_config_dir(), "oledqc", NULL);
    g_autofree char *path = g_build_filename(folder, "company.ini", NULL);
    if (!g_file_test(path, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK))
        return true;
    g_autoptr(Ini) ini = ini_load(path, error);
    if (!ini)
        return false;
    ini_enter(ini, "company");
    if (ini_has(ini, "format"))
        ini_check_format(ini, NEWEST_FORMAT);
    const char *name = ini_text_or(ini, "name", NULL);
    const char *address = ini_text_or(ini, "address", NULL);
    const char *written = ini_text_or(ini, "logo", NULL);
    if (!ini_finish(ini, error))
        return false;
    if (name && *name && letterhead->name && !text_same(name, letterhead->name))
        return true;
    g_autofree char *logo = written && *written ? logo_path(folder, written) : NULL;
    g_autoptr(GError) cause = NULL;
    if (!given->name &&
        !take_text(name, _("company's name"), NAME_CHARS, &letterhead->name, &cause))
        ini_reject(ini, "name", "%s", cause->message);
    else if (!given->address && !take_text(address, _("company's address"), ADDRESS_CHARS,
                                           &letterhead->address, &cause))
        ini_reject(ini, "address", "%s", cause->message);
    else if (!given->logo_path && !take_logo(logo, letterhead, &cause))
        ini_reject(ini, "logo", "%s", cause->message);
    return ini_ok(ini, error);
}

bool letterhead_load(const Company *given, Letterhead *letterhead, GError **error)
{
    return take_text(given->name, _("company's name"), NAME_CHARS, &letterhead->name, error) &&
           take_text(given->address, _("company's address"), ADDRESS_CHARS, &letterhead->address,
                     error) &&
           take_logo(given->logo_path, letterhead, error) && read_file(given, letterhead, error);
}

void letterhead_clear(Letterhead *letterhead)
{
    g_clear_pointer(&letterhead->name, g_free);
    g_clear_pointer(&letterhead->address, g_free);
    g_clear_pointer(&letterhead->logo, g_bytes_unref);
}

bool letterhead_is_empty(const Letterhead *letterhead)
{
    return !letterhead || (!letterhead->name && !letterhead->address && !letterhead->logo);
}
