#include "base/text.h"

#include "base/limits.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static const char *marked_encoding(const guchar *bytes, size_t size)
{
    static const struct {
        const char *mark;
        size_t size;
        const char *encoding;
    } marks[] = {
        {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"},
        {"\xff\xfe", 2, "UTF-16LE"},     {"\xfe\xff", 2, "UTF-16BE"},
        {"\xef\xbb\xbf", 3, "UTF-8"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(marks); i++)
        if (size >= marks[i].size && memcmp(bytes, marks[i].mark, marks[i].size) == 0)
            return marks[i].encoding;

    /* Detect UTF-16 with no byte-order mark: separators and digits make every second byte zero. */
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < size; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[1] > size / 8 && zeros[1] > 4 * zeros[0])
        return "UTF-16LE";
    if (zeros[0] > size / 8 && zeros[0] > 4 * zeros[1])
        return "UTF-16BE";
    return NULL;
}

/*
 * Guesses the code page. Western text has one or two accented letters at a time among ASCII
 * letters. Chinese text has runs of byte pairs from the GB 2312 rows. Returns NULL for text that
 * looks like neither or both.
 */
static const char *code_page(const guchar *bytes, size_t size)
{
    size_t western = 0;
    size_t chinese = 0;
    size_t unclear = 0;
    for (size_t i = 0; i < size; i++) {
        size_t start = i;
        bool pairs = true;
        for (; i < size && bytes[i] >= 0x80; i++)
            pairs = pairs && bytes[i] >= 0xa1;
        size_t run = i - start;
        if (run == 0)
            continue;
        bool in_word = start > 0 && g_ascii_isalpha(bytes[start - 1]);
        if (run == 1 || (run == 2 && in_word))
            western++;
        else if (pairs && run % 2 == 0)
            chinese++;
        else
            unclear++;
    }
    g_autofree char *as_gbk =
        g_convert((const char *)bytes, (gssize)size, "UTF-8", "GB18030", NULL, NULL, NULL);
    if (as_gbk && chinese > western && chinese >= unclear)
        return "GB18030";
    return western > chinese + unclear && (!as_gbk || chinese + unclear == 0) ? "WINDOWS-1252"
                                                                              : NULL;
}

const char *text_guessed_encoding(const char *bytes, size_t size)
{
    const guchar *raw = (const guchar *)bytes;
    return marked_encoding(raw, size) || g_utf8_validate_len(bytes, size, NULL)
               ? NULL
               : code_page(raw, size);
}

static void normalise_line_ends(char *text)
{
    char *out = text;
    for (const char *in = text; *in; in++) {
        if (*in == 0x1a && !in[1])
            break; /* The end-of-file mark of DOS programs. */
        if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n')
            *out++ = '\n';
    }
    *out = '\0';
}

char *text_decode(const char *bytes, size_t size, const char *encoding, const char *name,
                  GError **error)
{
    const guchar *raw = (const guchar *)bytes;
    const char *marked = marked_encoding(raw, size);
    encoding = marked ? marked : encoding;
    if (!marked && memchr(bytes, 0, size)) {
        qc_set_error(error, QC_ERROR_INPUT, _("%s is not a text file. Save it as text or CSV."),
                     name);
        return NULL;
    }
    if (!encoding)
        encoding = g_utf8_validate_len(bytes, size, NULL) ? "UTF-8" : code_page(raw, size);
    if (!encoding) {
        qc_set_error(error, QC_ERROR_INPUT,
                     _("%s is not UTF-8, and its encoding is ambiguous. Save it as UTF-8, or name "
                       "the code page of a receiving list with --encoding."),
                     name);
        return NULL;
    }
    gsize read = 0;
    gsize written = 0;
    g_autofree char *text =
        g_convert(bytes, (gssize)size, "UTF-8", encoding, &read, &written, NULL);
    if (!text || read != size || !g_utf8_validate_len(text, written, NULL)) {
        qc_set_error(error, QC_ERROR_INPUT,
                     _("%s cannot be read as %s text, near byte %zu. Save it again as UTF-8, or "
                       "name the code page of a receiving list with --encoding."),
                     name, encoding, read);
        return NULL;
    }
    normalise_line_ends(text);
    const char *start = text;
    while (g_str_has_prefix(start, "\xef\xbb\xbf"))
        start += 3;
    return g_strdup(start);
}

char *text_read_file(const char *path, size_t limit, const char *encoding, GError **error)
{
    FILE *file = fopen(path, "rbe");
    g_autofree char *bytes = g_malloc(limit + 1);
    size_t size = file ? fread(bytes, 1, limit + 1, file) : 0;
    int cause = !file || ferror(file) ? errno : 0;
    if (file)
        fclose(file);
    if (cause)
        qc_set_error(error, QC_ERROR_INPUT, _("Cannot read %s: %s."), path, g_strerror(cause));
    else if (size > limit)
        qc_set_error(error, QC_ERROR_INPUT, _("%s is larger than the limit of %zu KiB."), path,
                     limit / 1024);
    else
        return text_decode(bytes, size, encoding, path, error);
    return NULL;
}

static bool is_blank(gunichar c)
{
    return g_unichar_isspace(c) || c == 0x200b || c == 0xfeff;
}

char *text_trim(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    const char *start = valid;
    while (*start && is_blank(g_utf8_get_char(start)))
        start = g_utf8_next_char(start);
    const char *end = start + strlen(start);
    while (end > start && is_blank(g_utf8_get_char(g_utf8_prev_char(end))))
        end = g_utf8_prev_char(end);
    return g_strndup(start, (gsize)(end - start));
}

/*
 * Detects the common case, where the key is just the lower case. A long list needs millions of
 * keys.
 */
static bool is_plain_ascii(const char *text)
{
    for (const char *at = text; *at; at++)
        if (!g_ascii_isgraph(*at) && (*at != ' ' || at == text || !g_ascii_isgraph(at[1])))
            return false;
    return true;
}

char *text_key(const char *text)
{
    if (text && is_plain_ascii(text))
        return g_ascii_strdown(text, -1);
    g_autofree char *trimmed = text_trim(text ? text : "");
    /* Normalising takes quadratic time for a run of accents, and text this long names nothing. */
    g_autofree char *normal = g_utf8_strlen(trimmed, -1) > LIMIT_LINE_BYTES
                                  ? g_strdup(trimmed)
                                  : g_utf8_normalize(trimmed, -1, G_NORMALIZE_NFKC);
    g_autofree char *folded = g_utf8_casefold(normal, -1);
    g_auto(GStrv) words = text_split(folded, " \t\n");
    return g_strjoinv(" ", words);
}

bool text_check(const char *text, const char *what, int max_chars, GError **error)
{
    if (!g_utf8_validate(text, -1, NULL))
        return qc_fail(error, QC_ERROR_INPUT, _("The %s is not valid UTF-8 text."), what);
    if (g_utf8_strlen(text, -1) > max_chars)
        return qc_fail(error, QC_ERROR_INPUT, _("The %s is over the limit of %d characters."), what,
                       max_chars);
    g_autofree char *trimmed = text_trim(text);
    if (!*trimmed)
        return qc_fail(error, QC_ERROR_INPUT, _("The %s is empty."), what);
    for (const char *at = trimmed; *at; at = g_utf8_next_char(at))
        if (g_unichar_iscntrl(g_utf8_get_char(at)))
            return qc_fail(error, QC_ERROR_INPUT,
                           _("The %s holds a line break or another control character."), what);
    return true;
}

char **text_split(const char *text, const char *separators)
{
    g_auto(GStrv) pieces = g_strsplit_set(text ? text : "", separators, -1);
    GPtrArray *kept = g_ptr_array_new();
    for (char **piece = pieces; *piece; piece++) {
        g_autofree char *trimmed = text_trim(*piece);
        if (*trimmed)
            g_ptr_array_add(kept, g_steal_pointer(&trimmed));
    }
    g_ptr_array_add(kept, NULL);
    return (char **)g_ptr_array_free(kept, FALSE);
}

int text_index(const char *const *names, const char *name)
{
    for (int i = 0; name && names[i]; i++)
        if (g_ascii_strcasecmp(names[i], name) == 0)
            return i;
    return -1;
}

bool text_choose(const char *const *names, const char *name, const char *what, int *index,
                 GError **error)
{
    int found = text_index(names, name);
    if (found >= 0) {
        *index = found;
        return true;
    }
    g_autofree char *choices = g_strjoinv(", ", (char **)names);
    return qc_fail(error, QC_ERROR_INPUT, _("Unknown %s \"%.80s\". Use one of: %s."), what, name,
                   choices);
}

static size_t edit_distance(const char *a, const char *b)
{
    size_t row[64];
    size_t size = strlen(b);
    if (size >= G_N_ELEMENTS(row) || strlen(a) >= G_N_ELEMENTS(row))
        return G_MAXSIZE;
    for (size_t j = 0; j <= size; j++)
        row[j] = j;
    for (size_t i = 0; a[i]; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= size; j++) {
            size_t replace = diagonal + (g_ascii_tolower(a[i]) != g_ascii_tolower(b[j - 1]));
            diagonal = row[j];
            row[j] = MIN(replace, MIN(row[j], row[j - 1]) + 1);
        }
    }
    return row[size];
}

const char *text_nearest(const char *const *names, const char *typo)
{
    const char *best = NULL;
    size_t least = 3;
    for (; *names; names++) {
        size_t distance = edit_distance(*names, typo);
        if (distance < least) {
            least = distance;
            best = *names;
        }
    }
    return best;
}

bool text_to_int(const char *text, const char *what, int min, int max, int *value, GError **error)
{
    gint64 parsed = 0;
    g_autofree char *trimmed = text_trim(text);
    if (!g_ascii_string_to_signed(trimmed, 10, min, max, &parsed, NULL))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("The %s must be a whole number from %d to %d, not \"%.40s\"."), what, min,
                       max, trimmed);
    *value = (int)parsed;
    return true;
}

void text_append_item(GString *list, const char *separator, const char *item)
{
    if (list->len)
        g_string_append(list, separator);
    g_string_append(list, item);
}

void text_set(char **field, const char *text)
{
    char *copy = g_strdup(text);
    g_free(*field);
    *field = copy;
}

char *text_timestamp(void)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autofree char *seconds = g_date_time_format(now, "%Y-%m-%dT%H:%M:%S");
    return g_strdup_printf("%s.%03dZ", seconds, g_date_time_get_microsecond(now) / 1000);
}

char *text_today(void)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    return g_date_time_format(now, "%Y-%m-%d");
}

char *text_join(const GPtrArray *texts, const char *separator)
{
    g_autoptr(GString) all = g_string_new(NULL);
    for (guint i = 0; i < texts->len; i++)
        text_append_item(all, separator, texts->pdata[i]);
    return all->len ? g_strdup(all->str) : NULL;
}

bool text_same(const char *a, const char *b)
{
    g_autofree char *a_key = text_key(a);
    g_autofree char *b_key = text_key(b);
    return g_str_equal(a_key, b_key);
}

char *text_minute(const char *timestamp)
{
    const size_t day = strlen("2026-03-25T");
    if (!timestamp || strlen(timestamp) <= day)
        return g_strdup(timestamp);
    g_autofree char *cut = g_strdup_printf("%.10s %.5s UTC", timestamp, timestamp + day);
    return g_utf8_make_valid(cut, -1);
}
