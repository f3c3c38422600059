#include "base/translation.h"

#include "base/paths.h"

#include <string.h>

/* The header of a GNU .mo file, and an entry of its two tables, in this machine's byte order. */
typedef struct {
    guint32 magic, revision, count, tables[2];
} MoHeader;

typedef struct {
    guint32 size, offset;
} MoEntry;

#define MO_MAGIC 0x950412deU
/* A text that has several translations is stored as its context, this byte, and the text. */
#define CONTEXT_END '\004'

typedef struct {
    char *bytes; /* The whole file, into which the two collections point. */
    GHashTable *by_english;
    GPtrArray *pairs;
} Catalogue;

static Language program_language;
static _Thread_local bool english_is_forced;

static char *mo_text(char *bytes, size_t size, size_t entry_at)
{
    MoEntry entry;
    if (entry_at + sizeof entry > size)
        return NULL;
    memcpy(&entry, bytes + entry_at, sizeof entry);
    return (size_t)entry.offset + entry.size < size ? bytes + entry.offset : NULL;
}

static void *read_catalogue(void *unused)
{
    (void)unused;
    static Catalogue catalogue;
    catalogue.by_english = g_hash_table_new(g_str_hash, g_str_equal);
    catalogue.pairs = g_ptr_array_new();
    g_autofree char *path = paths_installed("share/locale/zh_CN/LC_MESSAGES/oledqc.mo");
    gsize size = 0;
    MoHeader header;
    if (!g_file_get_contents(path, &catalogue.bytes, &size, NULL) || size < sizeof header)
        return &catalogue;
    memcpy(&header, catalogue.bytes, sizeof header);
    for (size_t i = 0; header.magic == MO_MAGIC && i < header.count; i++) {
        char *english = mo_text(catalogue.bytes, size, header.tables[0] + i * sizeof(MoEntry));
        char *chinese = mo_text(catalogue.bytes, size, header.tables[1] + i * sizeof(MoEntry));
        if (!english || !chinese)
            break;
        /* The empty text's entry describes the file, and is no translation. */
        if (!*english)
            continue;
        g_hash_table_insert(catalogue.by_english, english, chinese);
        if (!strchr(english, CONTEXT_END)) {
            g_ptr_array_add(catalogue.pairs, english);
            g_ptr_array_add(catalogue.pairs, chinese);
        }
    }
    return &catalogue;
}

static const Catalogue *chinese_catalogue(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, read_catalogue, NULL);
}

bool translation_set_language(Language language)
{
    if (language == LANGUAGE_CHINESE && chinese_catalogue()->pairs->len == 0)
        return false;
    program_language = language;
    return true;
}

Language translation_language(void)
{
    return english_is_forced ? LANGUAGE_ENGLISH : program_language;
}

char *translate(const char *english)
{
    if (!english || translation_language() == LANGUAGE_ENGLISH)
        return (char *)english;
    char *chinese = g_hash_table_lookup(chinese_catalogue()->by_english, english);
    return chinese ? chinese : (char *)english;
}

const GPtrArray *translation_pairs(void)
{
    return chinese_catalogue()->pairs;
}

English english_begin(void)
{
    English english = {english_is_forced};
    english_is_forced = true;
    return english;
}

void english_end(English *english)
{
    english_is_forced = english->was_forced;
}
