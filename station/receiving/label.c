#include "station/receiving/label.h"

#include "base/limits.h"
#include "base/text.h"
#include "fixtures/profiles/part_numbers.h"
#include "station/receiving/placeholder.h"
#include "station/receiving/scan.h"

#include <string.h>

typedef enum {
    MEANS_LOT,
    MEANS_ORDER,
    MEANS_SELLERS_ORDER, /* Used if the label has no customer's order number. */
    MEANS_DATE_CODE,
    MEANS_QUANTITY,
    MEANS_MAKERS_NUMBER,
    MEANS_OTHER_NUMBER,
    MEANINGS
} FieldMeaning;

static const char *const meaning_names[MEANINGS] = {
    N_("lot ID"),           N_("order"), N_("order"), N_("date code"),
    N_("label's quantity"), N_("part"),  N_("part")};

typedef struct {
    /* A regular expression for the whole scan. Its only group captures the fields. */
    const char *mark;
    /* Returns NULL, with an error, if the fields cannot be separated. */
    char **(*split)(const char *body, GError **error);
    const char *field; /* A regular expression whose two groups capture the key and the value. */
    const char *keys[MEANINGS][3];
} Form;

void label_clear(Label *label)
{
    g_free(label->lot);
    g_free(label->po);
    g_free(label->date_code);
    g_free(label->makers_number);
    g_free(label->other_number);
    g_free(label->part);
    g_free(label->likely_part);
    *label = (Label){0};
}

/* Returns the text that @group of @pattern captures in @text, or NULL. */
static char *capture(const char *pattern, const char *text, int group)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_DOTALL, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(regex, text, 0, &match) ? g_match_info_fetch(match, group) : NULL;
}

/*
 * A scanner can be set to send any character for GS and RS. The characters around "06" in the
 * header show which it sends.
 */
static char **split_ecia(const char *body, GError **error)
{
    static const char own_signs[] = "^([\\]^|~]|[^\\p{L}\\p{N}[:ascii:]])?\\x1d?06"
                                    "(?:([\\]^|~]|[^\\p{L}\\p{N}[:ascii:]])|\\x1d)";
    g_autoptr(GRegex) separator = g_regex_new(scan_separator, 0, 0, NULL);
    g_autofree char *replaced = g_regex_replace_literal(separator, body, -1, 0, "\x1d", 0, NULL);
    g_autoptr(GString) plain = g_string_new(replaced);
    for (int group = 1; group <= 2; group++) {
        g_autofree char *sign = capture(own_signs, replaced, group);
        if (sign && *sign)
            g_string_replace(plain, sign, "\x1d", 0);
    }
    g_auto(GStrv) fields = text_split(plain->str, "\x1d");
    if (fields[0] && g_str_equal(fields[0], "06") && fields[1])
        return g_steal_pointer(&fields);
    qc_set_error(error, QC_ERROR_INPUT, "%s",
                 _("The label's field separators are missing, so its fields cannot be told apart. "
                   "Set the scanner to send GS, or type the lot."));
    return NULL;
}

/* A part number may contain a comma, so a comma ends a field only if a key follows. */
static char **split_lcsc(const char *body, GError **error)
{
    (void)error;
    return g_regex_split_simple(",(?=\\s*\"?[a-z]+\"?:)", body, 0, 0);
}

static char **split_tme(const char *body, GError **error)
{
    (void)error;
    return text_split(body, " ");
}

static const Form forms[] = {
    /* ECIA. */
    {"\\[\\)>?(.*)",
     split_ecia,
     "^(\\d*[A-Z])(.+)$",
     {[MEANS_LOT] = {"1T"},
      [MEANS_ORDER] = {"K"},
      [MEANS_DATE_CODE] = {"9D", "10D"},
      [MEANS_QUANTITY] = {"Q"},
      [MEANS_MAKERS_NUMBER] = {"1P"},
      [MEANS_OTHER_NUMBER] = {"P"}}},
    /* LCSC. */
    {"^(?:\\]Q\\d)?\\{((?=.*\\bp[cm]\"?:).*)\\}$",
     split_lcsc,
     "^\\s*\"?([a-z]+)\"?:\\s*\"?(?!null$)([^\"]+)\"?\\s*$",
     {[MEANS_SELLERS_ORDER] = {"on"},
      [MEANS_QUANTITY] = {"qty"},
      [MEANS_MAKERS_NUMBER] = {"pm"},
      [MEANS_OTHER_NUMBER] = {"pc"}}},
    /* TME's QR code. */
    {"^(?:\\]Q\\d)?((?=.*\\bQTY:)(?=.*\\bPN:).*)",
     split_tme,
     "^([A-Z]+):(.+)$",
     {[MEANS_ORDER] = {"CPO"},
      [MEANS_SELLERS_ORDER] = {"PO"},
      [MEANS_QUANTITY] = {"QTY"},
      [MEANS_MAKERS_NUMBER] = {"MPN"},
      [MEANS_OTHER_NUMBER] = {"PN"}}},
    /* TME's Data Matrix has ECIA's identifiers, with spaces and no envelope. */
    {"^(?:\\]d\\d)?(P\\S+ 1P\\S* Q\\d.*)",
     split_tme,
     "^(\\d*[A-Z])(.+)$",
     {[MEANS_SELLERS_ORDER] = {"K"},
      [MEANS_QUANTITY] = {"Q"},
      [MEANS_MAKERS_NUMBER] = {"1P"},
      [MEANS_OTHER_NUMBER] = {"P"}}},
};

typedef struct {
    char *of[MEANINGS];
} Values;

static void values_clear(Values *values)
{
    for (int i = 0; i < MEANINGS; i++)
        g_free(values->of[i]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Values, values_clear)

static bool take(Values *values, FieldMeaning meaning, const char *value, GError **error)
{
    char **field = &values->of[meaning];
    const char *what = _(meaning_names[meaning]);
    bool is_optional = meaning == MEANS_LOT || meaning == MEANS_ORDER ||
                       meaning == MEANS_SELLERS_ORDER || meaning == MEANS_DATE_CODE;
    /* A label may give the date code in two forms (9D and 10D). The first is used. */
    if ((is_optional && is_placeholder(value)) || (meaning == MEANS_DATE_CODE && *field))
        return true;
    if (*field && !g_str_equal(*field, value))
        return qc_fail(error, QC_ERROR_INPUT, _("The label gives the %s twice: %s and %.80s."),
                       what, *field, value);
    if (!scan_check_name(value, what, error))
        return false;
    text_set(field, value);
    return true;
}

static bool read_fields(const Form *form, char **fields, Values *values, GError **error)
{
    g_autoptr(GRegex) regex = g_regex_new(form->field, G_REGEX_DOTALL, 0, NULL);
    for (; *fields; fields++) {
        g_autoptr(GMatchInfo) match = NULL;
        if (!g_regex_match(regex, *fields, 0, &match))
            continue;
        g_autofree char *key = g_match_info_fetch(match, 1);
        g_autofree char *value = g_match_info_fetch(match, 2);
        for (FieldMeaning each = 0; each < MEANINGS; each++)
            if (g_strv_contains(form->keys[each], key) && !take(values, each, value, error))
                return false;
    }
    return true;
}

static bool refuse_unknown(GError **error)
{
    return qc_fail(error, QC_ERROR_INPUT, "%s",
                   _("The label is not understood: it is no whole ECIA, LCSC or TME label. Check "
                     "the scanner's keyboard layout, or type the lot."));
}

static bool read_form(const Form *form, const char *body, Label *label, GError **error)
{
    g_auto(Values) values = {0};
    g_auto(GStrv) fields = form->split(body, error);
    if (!fields || !read_fields(form, fields, &values, error))
        return false;
    char **of = values.of;
    label->lot = g_steal_pointer(&of[MEANS_LOT]);
    label->po = g_strdup(of[MEANS_ORDER] ? of[MEANS_ORDER] : of[MEANS_SELLERS_ORDER]);
    label->date_code = g_steal_pointer(&of[MEANS_DATE_CODE]);
    label->makers_number = g_steal_pointer(&of[MEANS_MAKERS_NUMBER]);
    label->other_number = g_steal_pointer(&of[MEANS_OTHER_NUMBER]);
    if (of[MEANS_QUANTITY])
        return text_to_int(of[MEANS_QUANTITY], _(meaning_names[MEANS_QUANTITY]), 1, LIMIT_LOT_SIZE,
                           &label->quantity, error);
    return label->lot || label->po || label->date_code || label->makers_number ||
           label->other_number || refuse_unknown(error);
}

bool label_read(const char *scan, Label *label, GError **error)
{
    *label = (Label){.quantity = -1};
    if (strlen(scan) > LIMIT_LINE_BYTES || !g_utf8_validate(scan, -1, NULL))
        return qc_fail(error, QC_ERROR_INPUT, _("A label must be text of at most %d bytes."),
                       LIMIT_LINE_BYTES);
    g_autofree char *trimmed = text_trim(scan);
    if (!scan_is_label(trimmed)) {
        label->lot = is_placeholder(trimmed) ? NULL : g_steal_pointer(&trimmed);
        return true;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_autofree char *body = capture(forms[i].mark, trimmed, 1);
        if (body)
            return read_form(&forms[i], body, label, error);
    }
    return refuse_unknown(error);
}

static bool refuse_part(const char *number, const char *near, GError **error)
{
    if (near)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("The label is for the part %.80s, which is close to %s but has no "
                         "profile. Check the box, or type the lot instead."),
                       number, near);
    return qc_fail(
        error, QC_ERROR_INPUT,
        _("The label is for the part %.80s, which has no profile. Type the lot instead."), number);
}

/*
 * A distributor's number often contains the whole manufacturer's number. A number that only
 * resembles the manufacturer's is a different part.
 */
static bool check_no_near_miss(const char *number, const char *near, GError **error)
{
    if (!near)
        return true;
    g_autofree char *number_key = text_key(number);
    g_autofree char *near_key = text_key(near);
    return strstr(number_key, near_key) || refuse_part(number, near, error);
}

static bool find_part(Label *label, GError **error)
{
    const char *makers = label->makers_number;
    const char *other = label->other_number;
    g_autoptr(PartIndex) index = part_index_load();
    const char *by_maker = makers ? part_index_find(index, makers) : NULL;
    const char *by_other = other ? part_index_find(index, other) : NULL;
    if (by_maker && by_other && !g_str_equal(by_maker, by_other))
        return qc_fail(error, QC_ERROR_INPUT, _("The label gives the %s twice: %s and %.80s."),
                       _("part"), by_maker, by_other);
    label->part = g_strdup(by_maker ? by_maker : by_other);
    if (!label->part && makers)
        return refuse_part(makers, part_index_near(index, makers), error);
    if (!label->part) {
        label->likely_part = g_strdup(part_index_near(index, other));
        return check_no_near_miss(other, label->likely_part, error);
    }
    /*
     * A substitute part may be shipped under the number that was ordered, so check for a near miss.
     */
    return !makers || text_same(other, label->part) ||
           check_no_near_miss(makers, part_index_near(index, makers), error);
}

bool label_parse(const char *scan, Label *label, GError **error)
{
    return label_read(scan, label, error) &&
           ((!label->makers_number && !label->other_number) || find_part(label, error));
}
