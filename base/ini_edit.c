#include "base/ini_edit.h"

#include "base/text.h"

#include <string.h>

/*
 * Byte offsets into the text. @end is just past the last key, because any comments after that key
 * belong to the next entry.
 */
typedef struct {
    bool found;
    size_t comment, start, end;
} Span;

static bool name_matches(const char *text, size_t size, const char *name)
{
    g_autofree char *given = g_strdelimit(g_strndup(text, size), "_", '-');
    return text_same(given, name);
}

/* Returns the span of @key within @section, or of the whole section if @key is NULL. */
static Span find(const GString *text, const char *section, const char *key)
{
    Span span = {0};
    bool inside = false;
    size_t comment = 0;
    for (size_t at = 0, next = 0; at < text->len; at = next) {
        size_t length = strcspn(text->str + at, "\n");
        next = MIN(at + length + 1, text->len);
        g_autofree char *line = g_strstrip(g_strndup(text->str + at, length));
        if (*line == '#' || *line == ';')
            continue;
        if (*line == '[')
            inside = name_matches(line + 1, strcspn(line + 1, "]"), section);
        if (inside && (key ? name_matches(line, strcspn(line, "="), key) : *line == '['))
            span = (Span){true, comment, at, next};
        else if (inside && !key && *line)
            span.end = next;
        comment = next;
    }
    return span;
}

void ini_edit_set(GString *text, const char *section, const char *key, const char *value)
{
    if (text->len && text->str[text->len - 1] != '\n')
        g_string_append_c(text, '\n');
    if (value && !find(text, section, NULL).found)
        g_string_append_printf(text, "\n[%s]\n", section);
    Span old = find(text, section, key);
    size_t at = !old.found ? find(text, section, NULL).end : value ? old.start : old.comment;
    g_autofree char *line = value ? g_strdup_printf("%s = %s\n", key, value) : g_strdup("");
    if (old.found)
        g_string_erase(text, (gssize)at, (gssize)(old.end - at));
    g_string_insert(text, (gssize)at, line);
}

void ini_edit_remove(GString *text, const char *section)
{
    Span span = find(text, section, NULL);
    if (span.found)
        g_string_erase(text, (gssize)span.comment,
                       (gssize)(span.end - span.comment + (text->str[span.end] == '\n')));
}
