#include "ui/common/language_option.h"

#include "base/paths.h"
#include "ui/common/command.h"

#include <locale.h>

static bool desktop_is_chinese(void)
{
    g_auto(GStrv) variants = g_get_locale_variants(g_get_language_names()[0]);
    return g_strv_contains((const char *const *)variants, "zh_CN");
}

/* GTK's own dialogs and Pango's choice of glyphs follow the locale, as far as one is installed. */
static void tell_libraries(const char *language_name)
{
    g_setenv("LANGUAGE", language_name, TRUE);
    if (!setlocale(LC_ALL, "") || g_str_equal(setlocale(LC_MESSAGES, NULL), "C"))
        setlocale(LC_ALL, "C.UTF-8");
    setlocale(LC_NUMERIC, "C");
}

bool choose_language(const char *given, GError **error)
{
    static const char *const names[] = {"en", "zh_CN", "zh", NULL};
    int chosen = -1;
    if (!cli_choice(given, names, "language", &chosen, error))
        return false;
    bool follows_desktop = chosen < 0;
    Language language =
        (follows_desktop ? desktop_is_chinese() : chosen > 0) ? LANGUAGE_CHINESE : LANGUAGE_ENGLISH;
    tell_libraries(follows_desktop ? g_get_language_names()[0] : names[language]);
    if (translation_set_language(language) || follows_desktop)
        return true;
    g_autofree char *folder = paths_installed("share/locale");
    return qc_fail(error, QC_ERROR_INPUT,
                   "The Chinese texts in %s cannot be loaded. Check that they are installed.",
                   folder);
}
