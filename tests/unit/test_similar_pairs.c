/* The search for close names, against comparing every pair. */
#include "station/suppliers/similar_pairs.h"
#include "station/suppliers/similarity.h"
#include "tests/unit/unit.h"

enum { FAMILIES = 40, VARIANTS = 8, EDITS_MAX = 3 };

/* Small alphabets give many double letters and chance matches. */
static const struct {
    const char *alphabet;
    int shortest, longest;
} kinds[] = {{"ab", 0, 14},
             {"abc ", 0, 16},
             {"abcdefghijklmnopqrstuvwxyz", 2, 14},
             {"abcdefghijklmnopqrstuvwxyz    ", 10, 70},
             {"abcd", 45, 52},
             {"华显晶科技光电", 1, 14},
             {"华显晶한ßя ab", 1, 20}};

static gunichar random_letter(GRand *random, const char *alphabet)
{
    int place = g_rand_int_range(random, 0, (int)g_utf8_strlen(alphabet, -1));
    return g_utf8_get_char(g_utf8_offset_to_pointer(alphabet, place));
}

static void edit_at_random(GRand *random, const char *alphabet, GArray *name)
{
    enum { INSERT, DELETE, CHANGE, SWAP, CUT_START, CUT_END, EDIT_KINDS };
    guint at = (guint)g_rand_int_range(random, 0, (int)name->len + 1);
    int kind = at == name->len ? INSERT : g_rand_int_range(random, 0, EDIT_KINDS);
    gunichar letter =
        kind == SWAP ? g_array_index(name, gunichar, at) : random_letter(random, alphabet);
    if (kind == CUT_START)
        g_array_remove_range(name, 0, at);
    if (kind == CUT_END)
        g_array_set_size(name, at);
    if (kind == DELETE || kind == CHANGE || kind == SWAP)
        g_array_remove_index(name, at);
    if (kind == INSERT || kind == CHANGE || kind == SWAP)
        g_array_insert_val(name, MIN(at + (kind == SWAP), name->len), letter);
}

static void add_variant(GRand *random, const char *alphabet, GArray *original, GPtrArray *keys)
{
    g_autoptr(GArray) letters = g_array_copy(original);
    for (int edits = g_rand_int_range(random, 0, EDITS_MAX + 1); edits > 0; edits--)
        edit_at_random(random, alphabet, letters);
    g_autoptr(GString) name = g_string_new(NULL);
    for (guint i = 0; i < letters->len; i++)
        g_string_append_unichar(name, g_array_index(letters, gunichar, i));
    g_ptr_array_insert(keys, g_rand_int_range(random, 0, (int)keys->len + 1),
                       similarity_key(name->str));
}

TEST_EACH(similar_pairs_are_those_that_comparing_every_pair_finds, kinds)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GPtrArray) keys = g_ptr_array_new_with_free_func(g_free);
    for (int family = 0; family < FAMILIES; family++) {
        g_autoptr(GArray) original = g_array_new(TRUE, FALSE, sizeof(gunichar));
        for (int left = g_rand_int_range(random, row->shortest, row->longest + 1); left > 0; left--)
            g_array_append_vals(original, &(gunichar){random_letter(random, row->alphabet)}, 1);
        for (int i = 0; i < VARIANTS; i++)
            add_variant(random, row->alphabet, original, keys);
    }
    g_autoptr(GPtrArray) found = similar_pairs_find(keys);
    guint pairs = 0;
    for (guint a = 0; a < keys->len; a++) {
        const GArray *close = found->pdata[a];
        guint next = 0;
        for (guint b = 0; b < keys->len; b++)
            if (a != b && similarity_is_close(keys->pdata[a], keys->pdata[b]) &&
                (next == close->len || g_array_index(close, guint, next++) != b))
                fail_msg("\"%s\" and \"%s\"", (char *)keys->pdata[a], (char *)keys->pdata[b]);
        assert_int_equal(next, close->len);
        pairs += next;
    }
    assert_true(pairs > keys->len);
}

TEST(similar_pairs_of_no_names_are_none)
{
    g_autoptr(GPtrArray) keys = g_ptr_array_new();
    g_autoptr(GPtrArray) found = similar_pairs_find(keys);
    assert_int_equal(found->len, 0);
}
