#include "station/receiving/lists/cells.h"

#include "base/date.h"
#include "base/limits.h"
#include "base/text.h"
#include "station/receiving/scan.h"

#include <math.h>
#include <string.h>

static bool check_whole_cell(const SheetCell *cell, const char *what, GError **error)
{
    static const char *const errors[] = {"#N/A",    "#REF!", "#VALUE!", "#DIV/0!",
                                         "#NAME?",  "#NUM!", "#NULL!",  "#WERT!",
                                         "#BEZUG!", "#NV",   NULL};
    return (cell->kind != CELL_BROKEN && text_index(errors, cell->text) < 0) ||
           qc_fail(error, QC_ERROR_INPUT,
                   _("the %s is %.40s. Put that right in a spreadsheet, and save it again."), what,
                   cell->text);
}

/* Recognises text such as "1.62E+03". */
static bool has_exponent(const char *text)
{
    return strchr(text, '+') &&
           g_regex_match_simple("^\\d[.,]\\d+e\\+\\d{1,3}$", text, G_REGEX_CASELESS, 0);
}

/* Spreadsheets keep 00731 as text by writing ="00731" or '00731. */
static char *unwrap(const char *text)
{
    size_t size = strlen(text);
    if (size > 3 && g_str_has_prefix(text, "=\"") && text[size - 1] == '"')
        return g_strndup(text + 2, size - 3);
    return g_strdup(text + (text[0] == '\'' && g_ascii_isdigit(text[1])));
}

/* Splits "[code] name" into the code and the name. Any other text gives a single item. */
static char **names_of_part(const char *text)
{
    g_autofree char *plain = unwrap(text);
    bool has_code = *plain == '[' && strchr(plain, ']');
    return g_strsplit(plain + has_code, "]", has_code ? 2 : 1);
}

const char *cell_module(const PartIndex *parts, const char *text)
{
    g_auto(GStrv) names = names_of_part(text);
    const char *found = NULL;
    for (char **name = names; *name; name++) {
        const char *module = part_index_find(parts, *name);
        if (module && found && module != found)
            return NULL;
        found = module ? module : found;
    }
    return found;
}

const char *cell_near_module(const PartIndex *parts, const char *text)
{
    if (cell_module(parts, text))
        return NULL;
    g_auto(GStrv) names = names_of_part(text);
    const char *near = NULL;
    for (char **name = names; *name && !near; name++) {
        near = part_index_find(parts, *name);
        near = near ? near : part_index_near(parts, *name);
    }
    return near;
}

bool cell_read_name(const SheetCell *cell, const char *what, char **name, GError **error)
{
    if (!*cell->text)
        return true;
    *name = unwrap(cell->text);
    if (has_exponent(*name))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("a spreadsheet has rounded the %s to %s. Export that column as text."),
                       what, *name);
    return check_whole_cell(cell, what, error) && scan_check_name(*name, what, error);
}

static GRegex *quantity_pattern(void)
{
    static GRegex *pattern;
    if (g_once_init_enter(&pattern))
        g_once_init_leave(&pattern,
                          g_regex_new("^[+-]?([1-9]\\d{0,2}(?:([,.'’ ])\\d{3})(?:\\2\\d{3})*|\\d+)"
                                      "((?!\\2)[.,]0+)?-? ?(?:pcs|pc|ea|st|units|个|片)?\\.?$",
                                      0, 0, NULL));
    return pattern;
}

/* "810.000" means 810 in an ERP that writes three decimals, and 810,000 in others. */
static bool could_be_decimals(const char *text)
{
    text += *text == '-' || *text == '+';
    size_t digits = strspn(text, "0123456789");
    const size_t size = strlen(".000");
    return digits <= 3 && *text != '0' &&
           (g_str_has_prefix(text + digits, ".000") || g_str_has_prefix(text + digits, ",000")) &&
           !strpbrk(text + digits + size, "0123456789");
}

void cell_learn_style(const SheetCell *cell, NumberStyle *style)
{
    const char *text = cell->text;
    bool has_zeros = strstr(text, ".000") || strstr(text, ",000");
    style->omits_decimals |= g_ascii_isdigit(*text) && !has_zeros;
    /* "1620,000" or "1.620,000" shows which character is the decimal mark. */
    if (has_zeros && !style->decimal_mark && cell->kind == CELL_TEXT &&
        g_regex_match_simple("^(\\d{4,}|\\d{1,3}([.,])\\d{3})(?!\\2)[.,]000$", text, 0, 0))
        style->decimal_mark = text[strlen(text) - strlen(".000")];
}

/*
 * Removes a known decimal mark and the zeros after it. Returns false if other decimal digits
 * follow.
 */
static bool drop_decimals(char *text, char decimal_mark)
{
    char *mark = decimal_mark ? strchr(text, decimal_mark) : NULL;
    if (!mark)
        return true;
    const char *rest = mark + 1 + strspn(mark + 1, "0");
    memmove(mark, rest, strlen(rest) + 1);
    return !strpbrk(mark, "0123456789");
}

static bool parse_number(const char *text, NumberStyle style, double *value, GError **error)
{
    g_autofree char *bare = unwrap(text);
    g_autofree char *plain = text_key(bare);
    g_autoptr(GMatchInfo) match = NULL;
    if (could_be_decimals(plain) && !style.omits_decimals && !style.decimal_mark)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("the quantity \"%s\" is ambiguous: the separator may mark decimals or "
                         "thousands. Give --decimal-mark point or comma."),
                       text);
    /* "8.10E+02" has all of its digits, but "1.62E+03" may have been rounded. */
    if (has_exponent(plain)) {
        const char *exponent = strchr(plain, 'e');
        *value = g_ascii_strtod(g_strdelimit(plain, ",", '.'), NULL);
        return exponent - plain - 2 >= g_ascii_strtoll(exponent + 1, NULL, 10) ||
               qc_fail(error, QC_ERROR_INPUT,
                       _("a spreadsheet may have rounded the quantity to %s. Export that column as "
                         "whole numbers."),
                       text);
    }
    *value = NAN;
    if (!drop_decimals(plain, style.decimal_mark) ||
        !g_regex_match(quantity_pattern(), plain, 0, &match))
        return true;
    g_autofree char *number = g_match_info_fetch(match, 1);
    *value = 0;
    for (const char *at = number; *at; at++)
        if (g_ascii_isdigit(*at))
            *value = *value * 10 + g_ascii_digit_value(*at);
    *value = strchr(plain, '-') ? -*value : *value; /* SAP writes the sign last. */
    return true;
}

bool cell_read_quantity(const SheetCell *cell, NumberStyle style, int *quantity, GError **error)
{
    double value = g_ascii_strtod(cell->text, NULL);
    if (!*cell->text)
        return qc_fail(error, QC_ERROR_INPUT, _("the quantity is empty."));
    if (!check_whole_cell(cell, _("quantity"), error) ||
        (cell->kind != CELL_NUMBER && !parse_number(cell->text, style, &value, error)))
        return false;
    if (value != floor(value))
        return qc_fail(error, QC_ERROR_INPUT, _("the quantity \"%.40s\" is not a whole number."),
                       cell->text);
    if (fabs(value) > LIMIT_LOT_SIZE)
        return qc_fail(error, QC_ERROR_INPUT, _("the quantity \"%.40s\" is over the limit of %d."),
                       cell->text, LIMIT_LOT_SIZE);
    *quantity = (int)value;
    return true;
}

bool cell_read_date(const SheetCell *cell, unsigned orders, char **date, GError **error)
{
    if (!*cell->text)
        return true;
    g_autoptr(GError) cause = NULL;
    g_autofree char *text = unwrap(cell->text);
    if (cell->kind == CELL_NUMBER)
        text[strcspn(text, ".")] = '\0'; /* A day count: drop the time of day. */
    *date = date_parse(text, orders, &cause);
    return *date ||
           (check_whole_cell(cell, _("date"), error) &&
            qc_fail(error, QC_ERROR_INPUT, "%s%s", cause->message,
                    date_valid_orders(text) & orders ? _(" Or give --date-order dmy or mdy.")
                                                     : ""));
}

DocumentStatus cell_status(const SheetCell *cell)
{
    static const char *const received[] = {
        "",         "done",    "complete",      "completed", "received", "delivered",
        "closed",   "posted",  "submitted",     "approved",  "to bill",  "partly billed",
        "erledigt", "gebucht", "abgeschlossen", "完成",      "已完成",   "已收货",
        "已入库",   "已审核",  "未作废",        "正常",      "否",       NULL};
    static const char *const cancelled[] = {"cancel", "cancelled", "canceled",    "void",
                                            "voided", "storniert", "abgebrochen", "作废",
                                            "已作废", "已取消",    NULL};
    static const char *const returns[] = {"return", "retoure", "rücklieferung",
                                          "退货",   "退料",    NULL};
    g_autofree char *key = text_key(cell->text);
    if (g_strv_contains(received, key))
        return STATUS_RECEIVED;
    if (g_strv_contains(cancelled, key))
        return STATUS_CANCELLED;
    return g_strv_contains(returns, key) ? STATUS_RETURN : STATUS_UNSURE;
}

char *cell_blank_controls(char *text)
{
    for (char *at = text; *at; at++)
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    return text;
}
