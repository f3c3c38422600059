#include "station/suppliers/similarity.h"

#include "base/text.h"

#include <string.h>

enum { LETTERS_FOR_ONE_EDIT = 4, LETTERS_FOR_TWO_EDITS = 12 };

static const char *const legal_words[] = {"ltd",
                                          "limited",
                                          "co",
                                          "coltd",
                                          "company",
                                          "corp",
                                          "corporation",
                                          "inc",
                                          "incorporated",
                                          "llc",
                                          "llp",
                                          "plc",
                                          "pte",
                                          "pty",
                                          "pvt",
                                          "group",
                                          "and",
                                          "gmbh",
                                          "mbh",
                                          "ag",
                                          "kg",
                                          "kgaa",
                                          "ohg",
                                          "gbr",
                                          "ug",
                                          "se",
                                          "ek",
                                          "und",
                                          "haftungsbeschraenkt",
                                          "aktiengesellschaft",
                                          NULL};

/*
 * Applied in this order. Dots are removed without leaving a space, so that "G.m.b.H." is one word.
 */
static const char *const respellings[][2] = {
    {".", ""},     {"'", ""},         {"’", ""},         {"ä", "ae"},   {"ö", "oe"},
    {"ü", "ue"},   {"有限责任", " "}, {"有限責任", " "}, {"股份", " "}, {"有限", " "},
    {"公司", " "}, {"集团", " "},     {"集團", " "},     {"市", ""},    {"省", ""}};

char *similarity_key(const char *name)
{
    g_autofree char *key = text_key(name);
    g_autoptr(GString) respelt = g_string_new(key);
    for (size_t i = 0; i < G_N_ELEMENTS(respellings); i++)
        g_string_replace(respelt, respellings[i][0], respellings[i][1], 0);
    g_autofree char *apart = g_utf8_normalize(respelt->str, -1, G_NORMALIZE_NFD);
    g_autoptr(GString) letters = g_string_new(NULL);
    for (const char *at = apart; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (!g_unichar_ismark(c))
            g_string_append_unichar(letters, g_unichar_isalnum(c) ? c : ' ');
    }
    g_auto(GStrv) words = text_split(letters->str, " ");
    for (guint n = g_strv_length(words); n > 1 && text_index(legal_words, words[n - 1]) >= 0; n--)
        g_clear_pointer(&words[n - 1], g_free);
    return g_strjoinv(" ", words);
}

gunichar *similarity_letters(const char *key, glong *count)
{
    gunichar *letters = g_new(gunichar, strlen(key) + 1);
    *count = 0;
    for (const char *at = key; *at; at = g_utf8_next_char(at))
        if (*at != ' ')
            letters[(*count)++] = g_utf8_get_char(at);
    letters[*count] = 0;
    return letters;
}

int similarity_edits(glong letters)
{
    return letters >= LETTERS_FOR_TWO_EDITS ? 2 : letters >= LETTERS_FOR_ONE_EDIT ? 1 : 0;
}

/* An edit is a letter deleted, inserted or changed, or two adjacent letters swapped. */
/* NOLINTNEXTLINE(misc-no-recursion): the depth is at most @edits. */
static bool within_edit_distance(const gunichar *a, const gunichar *b, int edits)
{
    for (; *a && *a == *b; a++)
        b++;
    if (!edits || *a == *b)
        return *a == *b;
    return (*a && within_edit_distance(a + 1, b, edits - 1)) ||
           (*b && within_edit_distance(a, b + 1, edits - 1)) ||
           (*a && *b && within_edit_distance(a + 1, b + 1, edits - 1)) ||
           (*a && *b && a[0] == b[1] && a[1] == b[0] &&
            within_edit_distance(a + 2, b + 2, edits - 1));
}

/*
 * Returns whether @whole contains @part as whole words. Chinese has no spaces, so it may match
 * anywhere.
 */
static bool contains_words(const char *whole, const char *part)
{
    if (strlen(part) < SIMILARITY_PART_MIN_BYTES || !strstr(whole, part))
        return false;
    g_autofree char *padded = g_strconcat(" ", whole, " ", NULL);
    g_autofree char *words = g_strconcat(" ", part, " ", NULL);
    return g_unichar_iswide(g_utf8_get_char(part)) || strstr(padded, words);
}

bool similarity_is_close(const char *a, const char *b)
{
    glong a_count = 0;
    glong b_count = 0;
    g_autofree gunichar *a_letters = similarity_letters(a, &a_count);
    g_autofree gunichar *b_letters = similarity_letters(b, &b_count);
    glong longer = MAX(a_count, b_count);
    int edits = similarity_edits(longer);
    return longer && (within_edit_distance(a_letters, b_letters, edits) || contains_words(a, b) ||
                      contains_words(b, a));
}
