#include "base/sheets/xlsx_values.h"

#include "base/sheets/xlsx_escapes.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

enum { EXACT_DIGITS = 15, LAST_DAY = 2900000 };

/* The built-in date format IDs (ECMA-376 part 1, §18.8.30). IDs from 27 up are East Asian. */
static const struct {
    int first, last;
} built_in_dates[] = {{14, 17}, {22, 22}, {27, 31}, {34, 36}, {50, 58}};

/* Letters within quotation marks or brackets, or after an escape, are not date codes. */
static bool shows_date(const char *code)
{
    for (const char *at = code; at && *at; at = at ? at + 1 : NULL) {
        if (strchr("dDyY", *at))
            return true;
        if (*at == '"' || *at == '[')
            at = strchr(at + 1, *at == '[' ? ']' : '"');
        else if (strchr("\\_*", *at) && at[1])
            at++;
    }
    return false;
}

NumberFormat xlsx_number_format(int id, const char *code)
{
    enum { TWO_DECIMALS_ID = 2 };
    NumberFormat format = {0};
    for (size_t i = 0; !code && i < G_N_ELEMENTS(built_in_dates); i++)
        format.is_date |= id >= built_in_dates[i].first && id <= built_in_dates[i].last;
    code = code ? code : id == TWO_DECIMALS_ID ? "0.00" : "";
    format.is_date |= shows_date(code);
    size_t digits = strspn(code, "0");
    size_t decimals = code[digits] == '.' ? strspn(code + digits + 1, "0") : 0;
    size_t size = decimals ? digits + 1 + decimals : digits;
    if (size < G_ASCII_DTOSTR_BUF_SIZE - EXACT_DIGITS - 2 && strchr(";_", code[size])) {
        format.digits = (int)digits;
        format.decimals = (int)decimals;
    }
    return format;
}

static char *date_text(double days, bool from_1904)
{
    GDate date;
    g_date_clear(&date, 1);
    if (from_1904)
        g_date_set_dmy(&date, 1, G_DATE_JANUARY, 1904);
    else /* Excel wrongly counts 1900 as a leap year. */
        g_date_set_dmy(&date, 30, G_DATE_DECEMBER, 1899);
    g_date_add_days(&date, (guint)days);
    return g_strdup_printf("%04d-%02d-%02d", g_date_get_year(&date), g_date_get_month(&date),
                           g_date_get_day(&date));
}

char *xlsx_number(const char *stored, NumberFormat format, bool from_1904, CellKind *kind)
{
    char *end = NULL;
    double value = g_ascii_strtod(stored, &end);
    *kind = CELL_BROKEN;
    if (*end || !isfinite(value))
        return xlsx_string(stored);
    *kind = format.is_date && value >= 0 && value < LAST_DAY ? CELL_DATE : CELL_NUMBER;
    if (*kind == CELL_DATE)
        return date_text(value, from_1904);
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    /* A number of over 15 digits has lost precision, which exponent notation makes visible. */
    if (fabs(value) >= pow(10, EXACT_DIGITS))
        return g_strdup(g_ascii_formatd(text, sizeof text, "%.14E", value));
    if (format.digits) {
        int width = format.decimals ? format.digits + 1 + format.decimals : format.digits;
        g_autofree char *pattern = g_strdup_printf("%%0%d.%df", width, format.decimals);
        if (g_ascii_strtod(g_ascii_formatd(text, sizeof text, pattern, value), NULL) == value)
            return g_strdup(text);
    }
    return g_strdup(g_ascii_formatd(text, sizeof text, "%.15g", value));
}

char *xlsx_string(const char *stored)
{
    g_autofree char *text = xlsx_unescape(stored);
    return text_trim(text);
}
