#include "station/sampling/standards/cells.h"

#include "base/text.h"

#include <string.h>

#define AQL_TOLERANCE 1e-9
enum { AQL_MAX = 1000, COUNT_MAX = 999999999 };

static char *letters_and_digits(const char *text)
{
    g_autofree char *key = text_key(text);
    GString *kept = g_string_new(NULL);
    for (const char *at = key; *at; at = g_utf8_next_char(at))
        if (g_unichar_isalnum(g_utf8_get_char(at)))
            g_string_append_unichar(kept, g_utf8_get_char(at));
    return g_string_free(kept, FALSE);
}

bool cell_same_name(const char *a, const char *b)
{
    g_autofree char *first = letters_and_digits(a);
    g_autofree char *second = letters_and_digits(b);
    return g_str_equal(first, second);
}

bool cell_same_aql(double a, double b)
{
    return (isnan(a) && isnan(b)) || fabs(a - b) < AQL_TOLERANCE;
}

bool cell_count(const char *text, const char *what, int min, int *count, GError **error)
{
    g_autofree char *key = text_key(text);
    g_auto(GStrv) parts = NULL;
    if (strspn(key, "0123456789") == strlen(key))
        return text_to_int(key, what, min, COUNT_MAX, count, error);
    if (g_regex_match_simple("^[1-9]\\d{0,2}([,.' ’]\\d{3})+$", key, 0, 0))
        parts = g_regex_split_simple("\\D+", key, 0, 0);
    else
        parts = g_regex_split_simple("[.,]00?$", key, 0, 0);
    g_autofree char *digits = g_strjoinv("", parts);
    return text_to_int(digits, what, min, COUNT_MAX, count, error);
}

bool cell_span(const char *text, Span *span, GError **error)
{
    static const struct {
        const char *pattern;
        int past; /* Added to the written number to get the first lot size in the range. */
    } forms[] = {
        {"^(?<from>\\d[^+]*?) ?(\\+|-|(and|or|&|to) (over|above|more|up)|(及)?以上)$", 0},
        {"^(?<from>\\d.*?) ?(to|[-–—~至]|\\.\\.) ?(?<to>\\d.*)$", 0},
        {"^(>=|≥) ?(?<from>\\d.*)$", 0},
        {"^(>|over|above) ?(?<from>\\d.*)$", 1},
        {"^(<=|≤|up to) ?(?<to>\\d.*)$", 0},
    };
    g_autofree char *key = text_key(text);
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_autoptr(GRegex) form = g_regex_new(forms[i].pattern, 0, 0, NULL);
        g_autoptr(GMatchInfo) match = NULL;
        if (!g_regex_match(form, key, 0, &match))
            continue;
        g_autofree char *from = g_match_info_fetch_named(match, "from");
        g_autofree char *to = g_match_info_fetch_named(match, "to");
        *span = SPAN_ANY;
        if (from && !cell_count(from, "lot size", 0, &span->from, error))
            return false;
        span->from += forms[i].past;
        return !to || cell_count(to, "upper lot size", span->from, &span->to, error);
    }
    return qc_fail(
        error, QC_ERROR_INPUT,
        "\"%.40s\" is no range of lot sizes. Write it as \"51 to 90\" or \"501 and over\".", text);
}

bool cell_aql(const char *text, double *aql, GError **error)
{
    g_autofree char *number = text_trim(g_ascii_strncasecmp(text, "AQL", 3) ? text : text + 3);
    double value = NAN;
    if (!quantity_parse(number, "%", &value, NULL) && !quantity_parse_number(number, &value, error))
        return false;
    if (!(value > 0 && value <= AQL_MAX))
        return qc_fail(error, QC_ERROR_INPUT, "an AQL is above 0 and at most %d, not %.40s.",
                       AQL_MAX, number);
    *aql = value;
    return true;
}

bool span_check_follows(Span before, Span span, GError **error)
{
    if (span.from <= before.to)
        return qc_fail(error, QC_ERROR_INPUT, "a lot of %d is in two rows. Mend the overlap.",
                       MAX(span.from, before.from));
    return span.from - 1 == before.to ||
           qc_fail(error, QC_ERROR_INPUT, "lots of %d to %d are in no row. Mend the gap.",
                   before.to + 1, span.from - 1);
}

bool table_plan_check(const TablePlan *plan, GError **error)
{
    if (plan->n > SAMPLE_MAX)
        return qc_fail(error, QC_ERROR_INPUT, "n is over the limit of %d.", SAMPLE_MAX);
    if (plan->re <= plan->ac || (plan->re > plan->ac + 1 && plan->severity != SEVERITY_REDUCED))
        return qc_fail(error, QC_ERROR_INPUT, "with Ac %d, Re must be %d, not %d.", plan->ac,
                       plan->ac + 1, plan->re);
    int most = plan->n == SAMPLE_ALL ? plan->lots.to : MIN(plan->n, plan->lots.to);
    return plan->re <= most || plan->aql > PERCENT_AQL_MAX ||
           qc_fail(error, QC_ERROR_INPUT,
                   "a sample of %d with Ac %d and Re %d could never reject a lot.", most, plan->ac,
                   plan->re);
}
