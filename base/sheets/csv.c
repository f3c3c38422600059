#include "base/sheets/csv.h"

#include "base/limits.h"
#include "base/text.h"

static bool read_quoted(CsvReader *reader, GString *cell, GError **error)
{
    for (reader->at++; *reader->at && cell->len <= LIMIT_LINE_BYTES; reader->at++) {
        if (*reader->at == '"' && *++reader->at != '"')
            return true;
        reader->newlines += *reader->at == '\n';
        g_string_append_c(cell, *reader->at);
    }
    return qc_fail(error, QC_ERROR_INPUT, _("a quotation mark is never closed."));
}

static char *read_cell(CsvReader *reader, GError **error)
{
    g_autoptr(GString) cell = g_string_new(NULL);
    while (*reader->at == ' ')
        reader->at++;
    if (*reader->at == '"' && !read_quoted(reader, cell, error))
        return NULL;
    for (; *reader->at && *reader->at != reader->separator && *reader->at != '\n'; reader->at++)
        g_string_append_c(cell, *reader->at);
    if (cell->len <= LIMIT_LINE_BYTES)
        return text_trim(cell->str);
    qc_set_error(error, QC_ERROR_INPUT, _("a cell is over the limit of %d bytes."),
                 LIMIT_LINE_BYTES);
    return NULL;
}

GPtrArray *csv_next_row(CsvReader *reader, GError **error)
{
    if (!*reader->at)
        return NULL;
    reader->line = reader->newlines + 1;
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    while (cells->len < LIMIT_LIST_COLUMNS) {
        char *cell = read_cell(reader, error);
        if (!cell)
            return NULL;
        g_ptr_array_add(cells, cell);
        char end = *reader->at;
        reader->at += end != '\0';
        reader->newlines += end == '\n';
        if (end != reader->separator)
            return g_steal_pointer(&cells);
    }
    qc_set_error(error, QC_ERROR_INPUT, _("the row is over the limit of %d columns."),
                 LIMIT_LIST_COLUMNS);
    return NULL;
}
