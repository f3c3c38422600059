#include "base/date.h"

#include "base/text.h"

#include <string.h>

const char *const date_order_names[] = {"dmy", "mdy", "ymd", NULL};

/* Returns the date as GDate's Julian day number, or 0 if the date is invalid. */
static guint32 day_number(gint64 year, gint64 month, gint64 day)
{
    year += year < 100 ? 2000 : 0;
    if (year < 1970 || year > 2199 || month < 1 || month > 12 || day < 1 || day > 31 ||
        !g_date_valid_dmy((GDateDay)day, (GDateMonth)month, (GDateYear)year))
        return 0;
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, (GDateDay)day, (GDateMonth)month, (GDateYear)year);
    return g_date_get_julian(&date);
}

static int month_named(const char *word)
{
    static const char *const months[] = {"january",   "february", "march",    "april",
                                         "may",       "june",     "july",     "august",
                                         "september", "october",  "november", "december"};
    for (int i = 0; i < 12; i++)
        if (strlen(word) >= 3 && g_str_has_prefix(months[i], word))
            return i + 1;
    return 0;
}

static gint64 number(const char *word)
{
    gint64 value = 0;
    return g_ascii_string_to_signed(word, 10, 0, 99999999, &value, NULL) ? value : 999;
}

static char **date_words(const char *text)
{
    /* Strip any time of day, weekday and ordinal suffix: the date does not depend on them. */
    static GRegex *noise;
    if (g_once_init_enter(&noise))
        g_once_init_leave(&noise, g_regex_new("[t ]\\d{1,2}:\\d\\d.*$|(?<=\\d)(st|nd|rd|th)\\b|"
                                              "^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|年|月|日",
                                              0, 0, NULL));
    g_autofree char *key = text_key(text);
    g_autofree char *bare = g_regex_replace_literal(noise, key, -1, 0, " ", 0, NULL);
    return text_split(bare, " -/.,");
}

static guint32 read_day(const char *text, DateOrder order)
{
    g_auto(GStrv) words = date_words(text);
    guint count = g_strv_length(words);
    gint64 a = count ? number(words[0]) : 0;
    if (count == 1 && strlen(words[0]) == 8)
        return day_number(a / 10000, a / 100 % 100, a % 100);
    if (count == 1 && strlen(words[0]) == 5 && a >= 36526 && a < 73051)
        return day_number(2000, 1, 1) + (guint32)(a - 36526); /* A spreadsheet's serial date. */
    if (count != 3)
        return 0;
    gint64 b = number(words[1]);
    gint64 c = number(words[2]);
    if (strlen(words[0]) == 4 && !month_named(words[0]))
        return day_number(a, month_named(words[1]) ? month_named(words[1]) : b, c);
    if (month_named(words[0]))
        return day_number(c, month_named(words[0]), b);
    if (month_named(words[1]))
        return day_number(c, month_named(words[1]), a);
    if (order == DATE_YMD)
        return strlen(words[0]) == 2 ? day_number(a, b, c) : 0;
    if (strlen(words[2]) < 2)
        return 0;
    return order == DATE_DMY ? day_number(c, b, a) : day_number(c, a, b);
}

unsigned date_valid_orders(const char *text)
{
    unsigned orders = 0;
    for (DateOrder order = 0; order < DATE_ORDERS; order++)
        orders |= read_day(text, order) ? 1U << order : 0;
    return orders;
}

static char *iso(guint32 day)
{
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, day);
    return g_strdup_printf("%04d-%02d-%02d", g_date_get_year(&date), g_date_get_month(&date),
                           g_date_get_day(&date));
}

char *date_parse(const char *text, unsigned orders, GError **error)
{
    guint32 found = 0;
    for (DateOrder order = 0; order < DATE_ORDERS; order++) {
        guint32 day = orders >> order & 1 ? read_day(text, order) : 0;
        if (day && found && day != found) {
            g_autofree char *one = iso(found);
            g_autofree char *other = iso(day);
            qc_set_error(
                error, QC_ERROR_INPUT,
                _("the date \"%.40s\" is ambiguous: it may be %s or %s. Write it year first."),
                text, one, other);
            return NULL;
        }
        found = day ? day : found;
    }
    if (!found)
        qc_set_error(error, QC_ERROR_INPUT,
                     _("\"%.40s\" is not a valid date. Write it as 2026-03-25."), text);
    return found ? iso(found) : NULL;
}
