#include "ui/common/language_option.h"

#include "base/paths.h"
#include "ui/common/command.h"

#include <locale.h>

/* The desktop lists languages in order of preference. The first that we have decides. */
static bool desktop_is_chinese(void)
{
    for (const char *const *name = g_get_language_names(); *name; name++)
        if (g_str_equal(*name, "zh_CN") || g_str_equal(*name, "en"))
            return g_str_equal(*name, "zh_CN");
    return false;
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
    tell_libraries(follows_desktop && language == LANGUAGE_ENGLISH ? g_get_language_names()[0]
                                                                   : names[language]);
    if (translation_set_language(language) || follows_desktop)
        return true;
    g_autofree char *folder = paths_installed("share/locale");
    return qc_fail(error, QC_ERROR_INPUT,
                   "The Chinese texts in %s cannot be loaded. Check that they are installed.",
                   folder);
}
