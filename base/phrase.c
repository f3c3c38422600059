#include "base/phrase.h"

#include "base/language.h"
#include "base/quantity.h"

#include <json-glib/json-glib.h>
#include <string.h>

enum { VALUES_MAX = 9, KIND_MAX = 8 };

typedef struct {
    int number;          /* Counted from 1. */
    char kind[KIND_MAX]; /* Empty for text. */
    const char *end;
} Slot;

static bool read_slot(const char *at, Slot *slot)
{
    const char *end = *at == '{' && at[1] >= '1' && at[1] <= '9' ? strchr(at, '}') : NULL;
    if (!end)
        return false;
    *slot = (Slot){.number = at[1] - '0', .end = end};
    if (at[2] == ':')
        g_strlcpy(slot->kind, at + 3, MIN((size_t)(end - at) - 2, sizeof slot->kind));
    return true;
}

static bool find_slot(const char *text, int number, Slot *slot)
{
    for (const char *at = text; *at; at++)
        if (read_slot(at, slot) && slot->number == number)
            return true;
    return false;
}

static bool is_kind(const Slot *slot, const char *kind)
{
    return g_str_equal(slot->kind, kind);
}

static bool is_list(const Slot *slot)
{
    return is_kind(slot, "list") || is_kind(slot, "choice");
}

static void add_number(JsonArray *array, double value)
{
    if (isfinite(value))
        json_array_add_double_element(array, value);
    else
        json_array_add_null_element(array);
}

static JsonArray *add_array(JsonArray *array)
{
    JsonArray *inner = json_array_new();
    json_array_add_array_element(array, inner);
    return inner;
}

char *phrase_new_valist(const PhraseForm *form, va_list values)
{
    g_autoptr(JsonArray) array = json_array_new();
    json_array_add_string_element(array, form->code);
    Slot slot;
    for (int number = 1; number <= VALUES_MAX && find_slot(form->text, number, &slot); number++) {
        if (is_kind(&slot, "") || is_kind(&slot, "word")) {
            json_array_add_string_element(array, va_arg(values, const char *));
        } else if (is_kind(&slot, "n")) {
            json_array_add_int_element(array, va_arg(values, int));
        } else if (is_kind(&slot, "phrase")) {
            json_array_add_element(array, json_from_string(va_arg(values, const char *), NULL));
        } else if (is_list(&slot)) {
            const GPtrArray *phrases = va_arg(values, const GPtrArray *);
            JsonArray *list = add_array(array);
            for (guint i = 0; i < phrases->len; i++)
                json_array_add_element(list, json_from_string(phrases->pdata[i], NULL));
        } else if (is_kind(&slot, "value")) {
            JsonArray *quantity = add_array(array);
            add_number(quantity, va_arg(values, double));
            json_array_add_string_element(quantity, va_arg(values, const char *));
        } else {
            add_number(array, va_arg(values, double));
        }
    }
    g_autoptr(JsonNode) node = json_node_init_array(json_node_alloc(), array);
    return json_to_string(node, FALSE);
}

char *phrase_new(const PhraseForm *form, ...)
{
    va_list values;
    va_start(values, form);
    char *phrase = phrase_new_valist(form, values);
    va_end(values);
    return phrase;
}

/* Returns NULL if @node is not an array or has no such element. */
static JsonNode *element(JsonNode *node, guint index)
{
    JsonArray *array = node && JSON_NODE_HOLDS_ARRAY(node) ? json_node_get_array(node) : NULL;
    return array && index < json_array_get_length(array) ? json_array_get_element(array, index)
                                                         : NULL;
}

static const char *text_of(JsonNode *node)
{
    return node && JSON_NODE_HOLDS_VALUE(node) ? json_node_get_string(node) : NULL;
}

static double number_of(JsonNode *node)
{
    return node && JSON_NODE_HOLDS_VALUE(node) ? json_node_get_double(node) : NAN;
}

/* Shows two to four decimals. A gauge shows at least two. */
static void append_millimetres(GString *words, double mm)
{
    enum { SPARE_DECIMALS = 2 };
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(words, g_ascii_formatd(number, sizeof number, "%.4f", mm));
    for (int i = 0; i < SPARE_DECIMALS && words->str[words->len - 1] == '0'; i++)
        g_string_truncate(words, words->len - 1);
    g_string_append(words, " mm");
}

static void append_plain(GString *words, const Slot *slot, JsonNode *value)
{
    const char *text = text_of(value);
    const char *unit = text_of(element(value, 1));
    double number = number_of(value);
    if (text)
        g_string_append(words, is_kind(slot, "word") && *text ? _(text) : text);
    else if (is_kind(slot, "value"))
        g_string_append(words, QUANTITY(number_of(element(value, 0)), unit ? unit : ""));
    else if (isnan(number))
        g_string_append(words, "–");
    else if (is_kind(slot, "n"))
        g_string_append_printf(words, "%.0f", number);
    else if (is_kind(slot, "%"))
        g_string_append_printf(words, "%.0f%%", number);
    else if (is_kind(slot, "mm"))
        append_millimetres(words, number);
    else
        g_string_append(words, QUANTITY(number, slot->kind));
}

/* NOLINTNEXTLINE(misc-no-recursion): once for each level of nested phrases. */
static bool append_phrase(GString *words, const PhraseForm *forms, JsonNode *phrase)
{
    const PhraseForm *form = forms;
    while (form->code && g_strcmp0(form->code, text_of(element(phrase, 0))) != 0)
        form++;
    bool known = form->code != NULL;
    Slot slot;
    for (const char *at = known ? _(form->text) : ""; *at; at++) {
        if (!read_slot(at, &slot)) {
            g_string_append_c(words, *at);
            continue;
        }
        at = slot.end;
        JsonNode *value = element(phrase, (guint)slot.number);
        if (is_kind(&slot, "phrase"))
            known &= append_phrase(words, forms, value);
        else if (!is_list(&slot))
            append_plain(words, &slot, value);
        for (guint i = 0; is_list(&slot) && element(value, i); i++) {
            if (i)
                g_string_append(words, is_kind(&slot, "list") ? _(" and ") : _(", or "));
            known &= append_phrase(words, forms, element(value, i));
        }
    }
    return known;
}

char *phrase_words(const PhraseForm *forms, const char *phrase)
{
    g_autoptr(JsonNode) node = phrase && *phrase == '[' ? json_from_string(phrase, NULL) : NULL;
    g_autoptr(GString) words = g_string_new(NULL);
    return append_phrase(words, forms, node) ? g_strdup(words->str) : NULL;
}

char *phrase_english(const PhraseForm *forms, const char *phrase)
{
    g_auto(English) english = english_begin();
    return phrase_words(forms, phrase);
}
