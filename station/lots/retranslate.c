#include "station/lots/retranslate.h"

#include "base/language.h"
#include "base/text.h"
#include "station/lots/earlier_verdicts.h"
#include "station/lots/next_lot.h"

char *reason_retranslate(const char *reason)
{
    static const char *const own[] = {
        N_("Not counted: another station had tested this unit of the sample."),
        N_("Retest on the line."),
        N_("It had failed in another run."),
        N_("The bench that failed it was in doubt."),
        N_("Another station had tested this unit of the sample, but a failure always counts."),
        N_("Another station's result for this delivery arrived."),
        N_("Resubmitted"),
        NULL};
    if (!reason)
        return NULL;
    g_autofree char *english = language_in_english(reason);
    return g_strdup(g_strv_contains(own, english) ? _(english) : reason);
}

/*
 * Releases before 1.2.0 stored only text, such as "Major normal (reduced may be chosen), Minor
 * normal". It is translated word by word, so the catalogue must keep this piece of it.
 */
G_GNUC_UNUSED static const char old_offer_text[] = N_(" (%s may be chosen)");

static char *retranslate_next_lot(const char *stored)
{
    g_autoptr(GRegex) parts = g_regex_new("^(\\w+) (\\w+)(.*)$", 0, 0, NULL);
    g_auto(GStrv) classes = g_strsplit(stored, ", ", -1);
    GString *text = g_string_new(NULL);
    for (char **each = classes; *each; each++) {
        g_auto(GStrv) words = g_regex_split(parts, *each, 0);
        g_string_append(text, each == classes ? "" : _(", "));
        for (int i = 0; words[i]; i++) {
            g_autofree char *word = language_retranslate(words[i]);
            g_string_append_printf(text, i == 1 ? "%s " : "%s", word);
        }
    }
    return g_string_free(text, FALSE);
}

static void retranslate_field(char **field, char *(*retranslate)(const char *))
{
    g_autofree char *stored = *field;
    *field = stored ? retranslate(stored) : NULL;
}

void lot_retranslate(Lot *lot)
{
    ROWS_EACH (Plan, plan, &lot->plans)
        retranslate_field(&plan->reason, language_retranslate_keeping_values);
    ROWS_EACH (EarlierVerdict, earlier, &lot->earlier_verdicts)
        retranslate_field(&earlier->reason, reason_retranslate);
    ROWS_EACH (Event, event, &lot->events) {
        retranslate_field(&event->change_reason, reason_retranslate);
        g_autofree char *next_lot =
            event->kind == EVENT_VERDICT ? next_lot_words(event->wording) : NULL;
        if (next_lot)
            text_set(&event->reason, next_lot);
        else if (event->kind == EVENT_VERDICT)
            retranslate_field(&event->reason, retranslate_next_lot);
        else if (event->kind == EVENT_ALARM)
            retranslate_field(&event->reason, language_retranslate);
    }
}
