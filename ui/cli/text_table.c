#include "ui/cli/text_table.h"

#include "base/wrap.h"

enum { COLUMNS_MAX = 16 };

TextTable *table_new(const char *headings)
{
    TextTable *table = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    if (headings)
        table_row(table, "%s", headings);
    return table;
}

void table_row(TextTable *table, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *row = g_strdup_vprintf(format, args);
    va_end(args);
    g_ptr_array_add(table, g_strsplit(row, "\t", -1));
}

void table_print(TextTable *table)
{
    int widths[COLUMNS_MAX] = {0};
    for (guint row = 0; row < table->len; row++) {
        char **cells = table->pdata[row];
        for (size_t i = 0; i < G_N_ELEMENTS(widths) && cells[i]; i++)
            widths[i] = MAX(widths[i], wrap_columns(cells[i]));
    }
    for (guint row = 0; row < table->len; row++) {
        char **cells = table->pdata[row];
        g_autoptr(GString) line = g_string_new(NULL);
        /* The last cell is not padded, so that one very long cell does not slow every row. */
        for (size_t i = 0; i < G_N_ELEMENTS(widths) && cells[i]; i++)
            g_string_append_printf(line, "%s%*s", cells[i],
                                   cells[i + 1] ? widths[i] - wrap_columns(cells[i]) + 2 : 0, "");
        puts(g_strchomp(line->str));
    }
    g_ptr_array_unref(table);
}
