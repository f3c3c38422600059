#include "base/language.h"

#include <string.h>

enum { VALUES_MAX = 9, DEPTH_MAX = 3 };

/*
 * The least fixed text that an English format must match. A format that is mostly values, such as
 * "%s to %s", would match unrelated sentences.
 */
enum { FIXED_TEXT_BYTES_MIN = 12 };

typedef struct {
    const char *start;
    size_t size;
} Span;

/*
 * If a printf() conversion begins at @at, returns its end and sets @index to the index of its
 * argument; otherwise returns NULL. @next counts the conversions that have no "n$" position.
 */
static const char *read_conversion(const char *at, int *next, int *index)
{
    if (at[0] != '%' || at[1] == '%')
        return NULL;
    bool numbered = at[1] >= '1' && at[1] <= '9' && at[2] == '$';
    const char *letter = at + 1 + strspn(at + 1, "0123456789$.*+-lz");
    if (!*letter || !strchr("sdufgxX", *letter) || *next == VALUES_MAX)
        return NULL;
    *index = numbered ? at[1] - '1' : (*next)++;
    return letter + 1;
}

/*
 * Returns whether @format can produce @text, and sets @values to the text that each conversion
 * matched. A numeric conversion must match at least one character.
 */
/* NOLINTNEXTLINE(misc-no-recursion): once for each value of the format. */
static bool fits(const char *format, const char *text, int next, Span *values)
{
    for (; *format; format++, text++) {
        int index = 0;
        const char *rest = read_conversion(format, &next, &index);
        if (rest) {
            size_t most = rest[-1] == 's' ? strlen(text) : strspn(text, "0123456789ABCDEF.+-e");
            for (size_t size = rest[-1] == 's' ? 0 : 1; size <= most; size++) {
                values[index] = (Span){text, size};
                if (fits(rest, text + size, next, values))
                    return true;
            }
            return false;
        }
        format += format[0] == '%' && format[1] == '%';
        if (*format != *text)
            return false;
    }
    return !*text;
}

/*
 * Returns the index of the English format whose fixed text matches the most of @message, or -1. A
 * heading and a lower-case word may have the same Chinese translation. If @is_value, @message is
 * part of a sentence, so the lower-case word is preferred.
 */
static int best_fit(const GPtrArray *texts, const char *message, bool is_value, Span *best_values)
{
    int best = -1;
    size_t length = strlen(message);
    size_t most_matched = 0;
    for (guint i = 0; i < texts->len; i++) {
        Span values[VALUES_MAX] = {0};
        if (!fits(texts->pdata[i], message, 0, values))
            continue;
        size_t matched = length;
        for (int value = 0; value < VALUES_MAX; value++)
            matched -= MIN(matched, values[value].size);
        bool is_specific = matched == length || matched >= FIXED_TEXT_BYTES_MIN ||
                           !g_str_is_ascii(texts->pdata[i]);
        const char *english = texts->pdata[i - i % 2];
        bool wins_tie = is_value && best >= 0 && matched == most_matched &&
                        g_ascii_isupper(*(char *)texts->pdata[best]) && g_ascii_islower(*english);
        if (is_specific && (matched > most_matched || wins_tie)) {
            most_matched = matched;
            best = (int)(i - i % 2);
            memcpy(best_values, values, sizeof values);
        }
    }
    return best;
}

/* NOLINTNEXTLINE(misc-no-recursion): a value can be a message itself, to @depth. */
static char *retranslate(const char *message, int depth, bool is_value)
{
    const GPtrArray *texts = translation_pairs();
    Span values[VALUES_MAX] = {0};
    int found = depth > 0 ? best_fit(texts, message, is_value, values) : -1;
    if (found < 0)
        return g_strdup(message);
    GString *result = g_string_new(NULL);
    int next = 0;
    for (const char *at = _(texts->pdata[found]); *at;) {
        int index = 0;
        const char *rest = read_conversion(at, &next, &index);
        if (rest) {
            g_autofree char *value = g_strndup(values[index].start, values[index].size);
            g_autofree char *translated = retranslate(value ? value : "", depth - 1, true);
            g_string_append(result, translated);
            at = rest;
        } else {
            at += at[0] == '%' && at[1] == '%';
            g_string_append_c(result, *at++);
        }
    }
    return g_string_free(result, FALSE);
}

static char *retranslate_if_needed(const char *message, int depth)
{
    /* Matching is slow on long text, and no catalogue message is this long. */
    enum { MESSAGE_BYTES_MAX = 1000 };
    if (!message)
        return NULL;
    bool in_english = translation_language() == LANGUAGE_ENGLISH;
    if (strlen(message) > MESSAGE_BYTES_MAX || (in_english && g_str_is_ascii(message)))
        return g_strdup(message);
    return retranslate(message, depth, false);
}

char *language_retranslate(const char *message)
{
    return retranslate_if_needed(message, DEPTH_MAX);
}

char *language_retranslate_keeping_values(const char *message)
{
    return retranslate_if_needed(message, 1);
}

char *language_in_english(const char *message)
{
    g_auto(English) english = english_begin();
    return language_retranslate(message);
}
