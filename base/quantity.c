#include "base/quantity.h"

#include "base/text.h"

#include <string.h>

static const char *const prefixed_units[] = {"A", "V", "s", "Hz", "F", "ohm", NULL};

/* Unicode NFKC folds together µ and μ, ² and 2, ℃ and °C, and full-width and ASCII digits. */
static char *normalise(const char *text)
{
    g_autofree char *key = text_key(text);
    GString *plain = g_string_new(key);
    static const char *const spellings[][2] = {
        {"μ", "u"}, {"ω", "ohm"}, {"°", ""}, {"−", "-"}, {"ohms", "ohm"}, {"%rh", "%"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++)
        g_string_replace(plain, spellings[i][0], spellings[i][1], 0);
    return g_string_free(plain, FALSE);
}

/* Reads the number that starts @text, scaled by ten to the @exponent without rounding twice. */
static bool read_number(const char *text, size_t size, int exponent, double *value, GError **error)
{
    g_autofree char *digits = g_strndup(text, size);
    char *comma = strchr(digits, ',');
    if (comma && strlen(comma + 1) == 3 && !strchr(digits, '.') &&
        g_ascii_strtod(digits, NULL) != 0)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("\"%.40s\" is ambiguous: the comma may mark decimals or thousands. Use a "
                         "decimal point, and no thousands separator."),
                       digits);
    if (comma)
        *comma = '.';
    g_autofree char *scaled =
        strchr(digits, 'e') ? g_strdup(digits) : g_strdup_printf("%se%d", digits, exponent);
    char *end = NULL;
    double parsed = g_ascii_strtod(scaled, &end);
    if (size == 0 || *end || !isfinite(parsed) || fabs(parsed) > 1e15)
        return qc_fail(error, QC_ERROR_INPUT, _("\"%.40s\" is not a number."), text);
    *value = strchr(digits, 'e') ? parsed * pow(10, exponent) : parsed;
    return true;
}

static bool unit_exponent(const char *given, const char *unit, int *exponent)
{
    *exponent = 0;
    if (g_ascii_strcasecmp(given, unit) == 0)
        return true;
    if (!*given || text_index(prefixed_units, unit) < 0 || g_ascii_strcasecmp(given + 1, unit) != 0)
        return false;
    /* The prefix's letter case is ignored: no value here is in millihertz or megaamperes. */
    bool large = g_str_equal(unit, "Hz") || g_str_equal(unit, "ohm");
    const char *prefixes = large ? "kmg" : "munp";
    const char *prefix = strchr(prefixes, *given);
    if (prefix)
        *exponent = (large ? 3 : -3) * (int)(prefix - prefixes + 1);
    return prefix != NULL;
}

bool quantity_parse(const char *text, const char *unit, double *value, GError **error)
{
    g_autofree char *plain = normalise(text);
    size_t size = strspn(plain, "0123456789.,+-e");
    const char *given = plain + size + strspn(plain + size, " ");
    int exponent = 0;
    if (size == 0 || (!*unit && *given))
        return qc_fail(error, QC_ERROR_INPUT, _("\"%.40s\" is not a number."), text);
    if (!unit_exponent(given, unit, &exponent))
        return qc_fail(error, QC_ERROR_INPUT, _("\"%.40s\" needs the unit %s%s."), text, unit,
                       text_index(prefixed_units, unit) >= 0
                           ? _(", with or without a prefix (n, u, m, k, M)")
                           : "");
    return read_number(plain, size, exponent, value, error);
}

bool quantity_parse_number(const char *text, double *value, GError **error)
{
    return quantity_parse(text, "", value, error);
}

bool quantity_parse_range(const char *text, const char *unit, Range *range, GError **error)
{
    g_autofree char *key = text_key(text);
    g_auto(GStrv) ends = g_strsplit(key, " to ", 3);
    if (g_strv_length(ends) != 2)
        return qc_fail(error, QC_ERROR_INPUT, _("\"%.40s\" is not a range. Write \"1 to 2 %s\"."),
                       text, unit);
    if (!quantity_parse(ends[1], unit, &range->max, error))
        return false;
    if (!quantity_parse(ends[0], unit, &range->min, NULL)) {
        g_autofree char *low =
            g_strconcat(ends[0], ends[1] + strspn(ends[1], "0123456789.,+-"), NULL);
        if (!quantity_parse(low, unit, &range->min, error))
            return false;
    }
    if (range->min > range->max)
        return qc_fail(error, QC_ERROR_INPUT, _("The range \"%.40s\" runs backwards."), text);
    return true;
}

QuantityText quantity_format(double value, const char *unit)
{
    static const char *const prefixes[] = {"p", "n", "µ", "m", "", "k", "M", "G"};
    QuantityText out = {"–"};
    if (isnan(value))
        return out;
    int step = 0;
    if (text_index(prefixed_units, unit) >= 0 && value != 0 && isfinite(value))
        step = CLAMP((int)floor(log10(fabs(value) * 1.00005) / 3), -4, 3);
    const char *shown = g_str_equal(unit, "ohm")     ? "Ω"
                        : g_str_equal(unit, "C")     ? "°C"
                        : g_str_equal(unit, "cd/m2") ? "cd/m²"
                                                     : unit;
    char number[24];
    double scaled = value / pow(1000, step);
    g_ascii_formatd(number, sizeof number, fabs(scaled) >= 1e4 ? "%.0f" : "%.4g", scaled);
    g_snprintf(out.text, sizeof out.text, "%s%s%s%s", number, *unit ? " " : "", prefixes[step + 4],
               shown);
    return out;
}
