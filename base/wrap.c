#include "base/wrap.h"

#include <stdbool.h>
#include <string.h>
#include <sys/ioctl.h>

static int columns_between(const char *start, const char *end)
{
    int columns = 0;
    for (; start < end; start = g_utf8_next_char(start)) {
        gunichar character = g_utf8_get_char(start);
        columns += g_unichar_iszerowidth(character) ? 0 : g_unichar_iswide(character) ? 2 : 1;
    }
    return columns;
}

int wrap_columns(const char *text)
{
    return columns_between(text, text + strlen(text));
}

static bool may_begin_line(gunichar character)
{
    switch (g_unichar_break_type(character)) {
    case G_UNICODE_BREAK_CLOSE_PUNCTUATION:
    case G_UNICODE_BREAK_CLOSE_PARENTHESIS:
    case G_UNICODE_BREAK_COMBINING_MARK:
    case G_UNICODE_BREAK_EXCLAMATION:
    case G_UNICODE_BREAK_INFIX_SEPARATOR:
    case G_UNICODE_BREAK_NON_STARTER:
        return false;
    default:
        return true;
    }
}

static bool may_break_between(gunichar before, gunichar after)
{
    if (after == ' ')
        return before != ']';
    return (g_unichar_iswide(before) || g_unichar_iswide(after)) && may_begin_line(after) &&
           g_unichar_break_type(before) != G_UNICODE_BREAK_OPEN_PUNCTUATION;
}

static const char *end_of_word(const char *word)
{
    const char *end = g_utf8_next_char(word);
    for (; *end && !may_break_between(g_utf8_get_char(word), g_utf8_get_char(end));
         end = g_utf8_next_char(end))
        word = end;
    return end;
}

static void wrap_line(const char *line, int width, GString *wrapped)
{
    int indent = (int)strspn(line, " ");
    int column = 0;
    const char *rest = line;
    for (const char *word = line + indent; *word; word = rest + strspn(rest, " ")) {
        const char *end = end_of_word(word);
        if (column && column + columns_between(rest, end) > width) {
            g_string_append_printf(wrapped, "\n%*s", indent, "");
            column = indent;
            rest = word;
        }
        g_string_append_len(wrapped, rest, end - rest);
        column += columns_between(rest, end);
        rest = end;
    }
    /* Keep the space that ends a prompt. If the line is full, the answer goes on the next line. */
    g_string_append(wrapped, *rest && column >= width ? "\n" : rest);
}

char *wrap_text(const char *text, int width)
{
    if (width <= 0 || !g_utf8_validate(text, -1, NULL))
        return g_strdup(text);
    GString *wrapped = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (char **line = lines; *line; line++) {
        if (line != lines)
            g_string_append_c(wrapped, '\n');
        wrap_line(*line, width, wrapped);
    }
    return g_string_free(wrapped, FALSE);
}

int wrap_width_of(FILE *stream)
{
    struct winsize size = {0};
    return ioctl(fileno(stream), TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

void wrap_print(FILE *stream, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *text = g_strdup_vprintf(format, args);
    va_end(args);
    g_autofree char *wrapped = wrap_text(text, wrap_width_of(stream));
    fputs(wrapped, stream);
}
