#include "reports/words.h"

#include "base/text.h"

#include <string.h>

/* Names that other folders store untranslated, listed here so that the catalogue has them. */
G_GNUC_UNUSED static const char *const stored_names[] = {
    /* Verdicts, results, phases, classes and findings set aside. */
    N_("pass"),
    N_("fail"),
    N_("error"),
    N_("aborted"),
    N_("recorded"),
    N_("before"),
    N_("after"),
    N_("none"),
    N_("minor"),
    N_("major"),
    N_("critical"),
    N_("overruled"),
    N_("unconfirmed"),
    /* Measurements. */
    N_("idd"),
    N_("icc"),
    N_("icc-half"),
    N_("ibat"),
    N_("iin"),
    N_("idd-sleep"),
    N_("icc-sleep"),
    N_("iin-sleep"),
    N_("ibat-sleep"),
    N_("pump-vcc"),
    N_("luminance"),
    N_("cie-x"),
    N_("cie-y"),
    N_("uniformity"),
    N_("evenness"),
    N_("contrast-ratio"),
    N_("viewing-angle-h"),
    N_("viewing-angle-v"),
    N_("width"),
    N_("height"),
    N_("thickness"),
    N_("luminance-ratio"),
    N_("icc-ratio"),
    N_("ibat-ratio"),
    /* The conditions and instruments of measurements. */
    N_("all pixels on"),
    N_("half the pixels on"),
    N_("display off"),
    N_("unpowered"),
    N_("all pixels on over all off"),
    N_("in the dark"),
    N_("less the empty adapter"),
    N_("bridge"),
    /* Bus timing parameters. */
    N_("cycle"),
    N_("clock-low"),
    N_("clock-high"),
    N_("data-setup"),
    N_("data-hold"),
    N_("data-valid"),
    N_("address-setup"),
    N_("address-hold"),
    N_("cs-setup"),
    N_("cs-hold"),
    N_("cs-hold-read"),
    N_("write-pulse"),
    N_("write-gap"),
    N_("read-pulse"),
    N_("read-gap"),
    N_("read-hold"),
    N_("start-setup"),
    N_("start-hold"),
    N_("stop-setup"),
    N_("idle"),
    N_("access"),
    N_("output-disable"),
    N_("rise"),
    N_("fall"),
};

const char *words_of(const char *name)
{
    /* Translating an empty string would return the catalogue's header. */
    return name && *name ? _(name) : name;
}

const char *words_or(const char *key, const char *untranslated)
{
    const char *words = _(key);
    return words == key ? untranslated : words;
}

/*
 * Translates @text as a whole if possible, or else the parts before and after the last @separator.
 */
static char *whole_or_parts(const char *text, char separator)
{
    const char *whole = words_of(text);
    const char *cut = text && whole == text ? strrchr(text, separator) : NULL;
    if (!cut)
        return g_strdup(whole);
    g_autofree char *head = g_strndup(text, (gsize)(cut - text));
    return g_strdup_printf("%s%c%s", words_of(head), separator, words_of(cut + 1));
}

char *words_of_measurement(const char *name, Phase phase)
{
    g_autofree char *words = whole_or_parts(name, '-');
    return g_strconcat(words ? words : "", phase ? ", " : "", words_of(phase_names[phase]), NULL);
}

char *words_of_conditions(const char *conditions)
{
    if (!conditions)
        return NULL;
    g_auto(GStrv) items = g_strsplit(conditions, ", ", -1);
    GString *text = g_string_new(NULL);
    for (char **item = items; *item; item++) {
        g_autofree char *words = whole_or_parts(*item, ' ');
        text_append_item(text, _(", "), words);
    }
    return g_string_free(text, FALSE);
}

char *words_of_role(const char *role)
{
    return whole_or_parts(role, ' ');
}

char *words_of_failure(const char *failure)
{
    g_autoptr(GRegex) form =
        g_regex_new("^([a-z-]+)(?:, column (\\d+))?(?:, row (\\d+))? \\(step (.*)\\)$", 0, 0, NULL);
    enum { CODE = 1, COLUMN, ROW, STEP };
    g_auto(GStrv) parts = g_regex_split(form, failure ? failure : "", 0);
    if (g_strv_length(parts) <= STEP)
        return g_strdup(failure);
    g_autofree char *defect = defect_describe(
        &(Defect){.code = parts[CODE],
                  .column = *parts[COLUMN] ? (int)g_ascii_strtoll(parts[COLUMN], NULL, 10) : -1,
                  .row = *parts[ROW] ? (int)g_ascii_strtoll(parts[ROW], NULL, 10) : -1});
    return g_strdup_printf(_("%s (step %s)"), defect, parts[STEP]);
}

char *words_of_letters(const Plan *plan)
{
    bool has_arrow =
        plan->letter && plan->plan_letter && !g_str_equal(plan->letter, plan->plan_letter);
    return has_arrow ? g_strdup_printf("%s → %s", plan->letter, plan->plan_letter)
                     : g_strdup(plan->letter);
}

char *words_cut(const char *text, int columns)
{
    GString *cut = g_string_new(NULL);
    gsize before_last_column = 0;
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        before_last_column = columns > 0 ? cut->len : before_last_column;
        columns -= g_unichar_iswide(letter) ? 2 : 1;
        if (columns < 0) {
            g_string_append(g_string_truncate(cut, before_last_column), "…");
            break;
        }
        g_string_append_unichar(cut, g_unichar_isspace(letter) ? ' ' : letter);
    }
    return g_string_free(cut, FALSE);
}
