/*
 * Two searches by hash propose pairs, and similarity_is_close() judges each. A search may propose a
 * pair that is not close, but must never miss one that is.
 */
#include "station/suppliers/similar_pairs.h"

#include "station/suppliers/similarity.h"

#include <string.h>

/* Names that are close also begin alike, so hashing only their beginnings loses no pair. */
enum { HASHED_LETTERS_MAX = 48 };
enum { NO_ENTRY = 0 };
/* A text's hash is the sum of letter[i] * HASH_BASE^i, so it can be built from those of its parts.
 */
#define HASH_BASE G_GUINT64_CONSTANT(0x9e3779b97f4a7c15)

typedef struct {
    guint32 hash;
    guint key;
    guint next; /* The previous entry in the same bucket, counted from 1. */
} Entry;

typedef struct {
    const GPtrArray *keys;
    GPtrArray *close;     /* The result. */
    guint *last_compared; /* For each key, the key last compared with it, counted from 1. */
    GArray *entries;      /* A hash table from a text to the keys that gave that text. */
    guint *buckets;
    guint bucket_count;
} Search;

static void clear_table(Search *search, gsize expected_entries)
{
    g_array_set_size(search->entries, 0);
    g_free(search->buckets);
    search->bucket_count = (guint)expected_entries + 1;
    search->buckets = g_new0(guint, search->bucket_count);
}

static guint32 hash_to_32_bits(guint64 hash)
{
    return (guint32)((hash ^ hash >> 32) * HASH_BASE >> 32);
}

static void insert(Search *search, guint64 hash, guint key)
{
    guint *bucket = &search->buckets[hash_to_32_bits(hash) % search->bucket_count];
    Entry entry = {hash_to_32_bits(hash), key, *bucket};
    *bucket = g_array_append_val(search->entries, entry)->len;
}

static void compare(Search *search, guint key, guint other)
{
    if (other == key || search->last_compared[other] == key + 1)
        return;
    search->last_compared[other] = key + 1;
    if (similarity_is_close(search->keys->pdata[key], search->keys->pdata[other])) {
        g_array_append_val(search->close->pdata[key], other);
        g_array_append_val(search->close->pdata[other], key);
    }
}

/* Compares @key with each key that is in the table under @hash. */
static void compare_with_matches(Search *search, guint64 hash, guint key)
{
    for (guint at = search->buckets[hash_to_32_bits(hash) % search->bucket_count];
         at != NO_ENTRY;) {
        const Entry *entry = &g_array_index(search->entries, Entry, at - 1);
        if (entry->hash == hash_to_32_bits(hash))
            compare(search, key, entry->key);
        at = entry->next;
    }
}

/* The beginning of a key, without its spaces. */
typedef struct {
    guint key;
    int length, edits;
    gunichar letters[HASHED_LETTERS_MAX];
} Spelling;

static Spelling spelling_of(const GPtrArray *keys, guint key)
{
    glong count = 0;
    g_autofree gunichar *letters = similarity_letters(keys->pdata[key], &count);
    Spelling spelling = {key, (int)MIN(count, HASHED_LETTERS_MAX), similarity_edits(count), {0}};
    memcpy(spelling.letters, letters, (size_t)spelling.length * sizeof *letters);
    return spelling;
}

/* A spelling from which letters are being deleted. */
typedef struct {
    const Spelling *spelling;
    guint64 tail_hashes[HASHED_LETTERS_MAX + 1]; /* Of the letters from each place to the end. */
} Shortening;

/*
 * Looks up and inserts each text that results from @deletions more deletions, at or after the place
 * @from. @head is the hash of the letters kept so far, and @power is the next letter's multiplier.
 */
/* NOLINTNEXTLINE(misc-no-recursion): the depth is at most @deletions. */
static void delete_letters(Search *search, const Shortening *shortening, int deletions, int from,
                           guint64 head, guint64 power)
{
    const Spelling *spelling = shortening->spelling;
    if (!deletions) {
        guint64 hash = head + power * shortening->tail_hashes[from];
        compare_with_matches(search, hash, spelling->key);
        insert(search, hash, spelling->key);
        return;
    }
    for (int i = from; i < spelling->length; i++, power *= HASH_BASE) {
        /* Deleting either letter of a double gives the same text. */
        if (i == from || spelling->letters[i] != spelling->letters[i - 1])
            delete_letters(search, shortening, deletions - 1, i + 1, head, power);
        head += power * spelling->letters[i];
    }
}

static void shorten_to(Search *search, const Spelling *spelling, int length)
{
    Shortening shortening = {spelling, {0}};
    for (int i = spelling->length; i-- > 0;)
        shortening.tail_hashes[i] =
            spelling->letters[i] + HASH_BASE * shortening.tail_hashes[i + 1];
    delete_letters(search, &shortening, spelling->length - length, 0, 0, 1);
}

/* Returns the number of ways in which the deletions allowed can leave @length letters. */
static gsize ways_to_shorten(const Spelling *spelling, int length)
{
    int deletions = spelling->length - length;
    gsize ways = deletions >= 0 && deletions <= spelling->edits;
    for (int i = 0; ways && i < deletions; i++)
        ways = ways * (gsize)(spelling->length - i) / (gsize)(i + 1);
    return ways;
}

/*
 * Deleting at most one letter from each name undoes any one edit, so two names that differ only by
 * typing mistakes can be shortened to the same text. Taking one length of that text at a time keeps
 * the table small.
 */
static void find_typing_mistakes(Search *search)
{
    guint count = search->keys->len;
    g_autofree Spelling *spellings = g_new(Spelling, count);
    for (guint key = 0; key < count; key++)
        spellings[key] = spelling_of(search->keys, key);
    for (int length = 1; length <= HASHED_LETTERS_MAX; length++) {
        gsize texts = 0;
        for (guint key = 0; key < count; key++)
            texts += ways_to_shorten(&spellings[key], length);
        clear_table(search, texts);
        for (guint key = 0; key < count; key++)
            if (ways_to_shorten(&spellings[key], length))
                shorten_to(search, &spellings[key], length);
    }
}

static guint64 hash_with_byte(guint64 hash, char byte)
{
    return hash * HASH_BASE + (guchar)byte;
}

/* Looks up each run of words that begins at @start, or each run of bytes if @is_chinese. */
static void look_up_parts(Search *search, guint key, const char *start, bool is_chinese)
{
    guint64 hash = 0;
    for (const char *end = start; *end;) {
        hash = hash_with_byte(hash, *end++);
        if (end - start >= SIMILARITY_PART_MIN_BYTES && (is_chinese || !*end || *end == ' '))
            compare_with_matches(search, hash, key);
    }
}

static void find_names_within_names(Search *search)
{
    const GPtrArray *keys = search->keys;
    clear_table(search, keys->len);
    for (guint key = 0; key < keys->len; key++) {
        guint64 hash = 0;
        for (const char *at = keys->pdata[key]; *at; at++)
            hash = hash_with_byte(hash, *at);
        insert(search, hash, key);
    }
    for (guint key = 0; key < keys->len; key++)
        for (const char *at = keys->pdata[key]; *at; at = g_utf8_next_char(at)) {
            bool is_chinese = g_unichar_iswide(g_utf8_get_char(at));
            if (is_chinese || at == keys->pdata[key] || at[-1] == ' ')
                look_up_parts(search, key, at, is_chinese);
        }
}

static int by_index(const void *a, const void *b)
{
    return (*(const guint *)a > *(const guint *)b) - (*(const guint *)a < *(const guint *)b);
}

static void sort_without_repeats(GArray *indexes)
{
    g_array_sort(indexes, by_index);
    guint kept = 0;
    for (guint i = 0; i < indexes->len; i++)
        if (!kept || g_array_index(indexes, guint, i) != g_array_index(indexes, guint, kept - 1))
            g_array_index(indexes, guint, kept++) = g_array_index(indexes, guint, i);
    g_array_set_size(indexes, kept);
}

GPtrArray *similar_pairs_find(const GPtrArray *keys)
{
    GPtrArray *close = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (guint key = 0; key < keys->len; key++)
        g_ptr_array_add(close, g_array_new(FALSE, FALSE, sizeof(guint)));
    g_autofree guint *last_compared = g_new0(guint, keys->len);
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    Search search = {keys, close, last_compared, entries, NULL, 0};
    find_typing_mistakes(&search);
    find_names_within_names(&search);
    g_free(search.buckets);
    for (guint key = 0; key < keys->len; key++)
        sort_without_repeats(close->pdata[key]);
    return close;
}
