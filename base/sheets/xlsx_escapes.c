#include "base/sheets/xlsx_escapes.h"

#include "base/printable.h"

#include <stdbool.h>
#include <string.h>

enum { ESCAPE_DIGITS = 4, ESCAPE_BYTES = 7, REPLACEMENT_CHARACTER = 0xfffd };

/* Returns whether @text begins with an escape, and if so sets @unit. */
static bool read_escape(const char *text, gunichar *unit)
{
    if (text[0] != '_' || text[1] != 'x' ||
        strspn(text + 2, "0123456789ABCDEFabcdef") != ESCAPE_DIGITS ||
        text[ESCAPE_BYTES - 1] != '_')
        return false;
    *unit = (gunichar)g_ascii_strtoull(text + 2, NULL, 16);
    return true;
}

char *xlsx_escape(const char *text)
{
    g_autofree char *printable = printable_text(text);
    if (!strstr(printable, "_x"))
        return g_steal_pointer(&printable);
    GString *escaped = g_string_new(NULL);
    gunichar unit = 0;
    for (const char *at = printable; *at; at++)
        if (read_escape(at, &unit))
            g_string_append(escaped, "_x005F_");
        else
            g_string_append_c(escaped, *at);
    return g_string_free(escaped, FALSE);
}

static bool is_surrogate_pair(gunichar high, gunichar low)
{
    return high >= 0xd800 && high < 0xdc00 && low >= 0xdc00 && low < 0xe000;
}

char *xlsx_unescape(const char *stored)
{
    GString *text = g_string_new(NULL);
    for (const char *at = stored; *at;) {
        gunichar c = 0;
        gunichar low = 0;
        if (!read_escape(at, &c)) {
            g_string_append_c(text, *at++);
            continue;
        }
        at += ESCAPE_BYTES;
        if (read_escape(at, &low) && is_surrogate_pair(c, low)) {
            c = 0x10000 + ((c - 0xd800) << 10) + (low - 0xdc00);
            at += ESCAPE_BYTES;
        }
        g_string_append_unichar(text, c && g_unichar_validate(c) ? c : REPLACEMENT_CHARACTER);
    }
    return g_string_free(text, FALSE);
}
