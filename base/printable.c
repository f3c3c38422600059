#include "base/printable.h"

#include <stdbool.h>
#include <string.h>

#define REPLACEMENT "\uFFFD"

/* Unicode reserves U+FDD0 to U+FDEF, and the last two code points of each plane. */
static bool is_noncharacter(gunichar c)
{
    return (c >= 0xfdd0 && c <= 0xfdef) || (c & 0xfffe) == 0xfffe;
}

static bool is_printable(gunichar c)
{
    return c == '\t' || c == '\n' || !(g_unichar_iscntrl(c) || is_noncharacter(c));
}

char *printable_text(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *shown = g_string_sized_new(strlen(valid));
    const char *uncopied = valid;
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        if (g_ascii_isprint(*at) || is_printable(g_utf8_get_char(at)))
            continue;
        g_string_append(g_string_append_len(shown, uncopied, at - uncopied), REPLACEMENT);
        uncopied = g_utf8_next_char(at);
    }
    return g_string_free(g_string_append(shown, uncopied), FALSE);
}

char *printable_markup_va(const char *format, va_list args)
{
    /* GLib writes control characters, and nothing else, as references such as "&#x1b;". */
    g_autofree char *escaped = g_markup_vprintf_escaped(format, args);
    g_autoptr(GString) markup = g_string_new(NULL);
    const char *uncopied = escaped;
    for (const char *reference = NULL; (reference = strstr(uncopied, "&#x"));) {
        g_string_append(g_string_append_len(markup, uncopied, reference - uncopied), REPLACEMENT);
        uncopied = strchr(reference, ';') + 1;
    }
    return printable_text(g_string_append(markup, uncopied)->str);
}

char *printable_markup(const char *format, ...)
{
    va_list args;
    va_start(args, format);
    char *markup = printable_markup_va(format, args);
    va_end(args);
    return markup;
}
