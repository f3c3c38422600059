#include "base/sheets/sheet.h"

#include "base/limits.h"
#include "base/sheets/csv.h"
#include "base/sheets/xlsx_reader.h"
#include "base/text.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static const SheetCell empty_cell = {.text = ""};

static void clear_row(void *row)
{
    g_array_unref(((SheetRow *)row)->cells);
}

static void free_sheet(void *sheet)
{
    g_array_unref(((Sheet *)sheet)->rows);
    g_free(sheet);
}

static Book *book_new(void)
{
    Book *book = g_new(Book, 1);
    *book = (Book){.sheets = g_ptr_array_new_with_free_func(free_sheet),
                   .texts = g_string_chunk_new(BUFSIZ)};
    return book;
}

void book_free(Book *book)
{
    g_ptr_array_unref(book->sheets);
    g_string_chunk_free(book->texts);
    g_free(book);
}

Sheet *book_add_sheet(Book *book, const char *name)
{
    Sheet *sheet = g_new0(Sheet, 1);
    sheet->name = name ? g_string_chunk_insert(book->texts, name) : NULL;
    sheet->rows = g_array_new(FALSE, FALSE, sizeof(SheetRow));
    g_array_set_clear_func(sheet->rows, clear_row);
    g_ptr_array_add(book->sheets, sheet);
    return sheet;
}

SheetRow *sheet_add_row(Sheet *sheet, int line)
{
    SheetRow row = {line, g_array_new(FALSE, FALSE, sizeof(SheetCell))};
    g_array_append_val(sheet->rows, row);
    return &g_array_index(sheet->rows, SheetRow, sheet->rows->len - 1);
}

void sheet_set_cell(SheetRow *row, int column, SheetCell cell)
{
    while (row->cells->len <= (guint)column)
        g_array_append_vals(row->cells, &empty_cell, 1);
    g_array_index(row->cells, SheetCell, column) = cell;
}

const SheetRow *sheet_row(const Sheet *sheet, guint index)
{
    return &g_array_index(sheet->rows, SheetRow, index);
}

const SheetCell *sheet_cell(const SheetRow *row, int column)
{
    return column >= 0 && (guint)column < row->cells->len
               ? &g_array_index(row->cells, SheetCell, column)
               : &empty_cell;
}

static bool is_blank(const GPtrArray *cells)
{
    for (guint i = 0; i < cells->len; i++)
        if (*(const char *)cells->pdata[i])
            return false;
    return true;
}

static Sheet *add_csv(Book *book, CsvReader *reader, guint max_rows, GError **error)
{
    Sheet *sheet = book_add_sheet(book, NULL);
    while (sheet->rows->len < max_rows) {
        g_autoptr(GPtrArray) cells = csv_next_row(reader, error);
        if (!cells)
            break;
        SheetRow *row = is_blank(cells) ? NULL : sheet_add_row(sheet, reader->line);
        for (guint i = 0; row && i < cells->len; i++)
            sheet_set_cell(
                row, (int)i,
                (SheetCell){.text = g_string_chunk_insert(book->texts, cells->pdata[i])});
    }
    return sheet;
}

static char choose_separator(const char *text, const BookOptions *options)
{
    g_autoptr(Book) trials = book_new();
    char best = ',';
    int best_rating = 0;
    for (const char *separator = ",;\t|"; *separator; separator++) {
        CsvReader reader = {.at = text, .separator = *separator};
        const Sheet *sheet = add_csv(trials, &reader, SHEET_TITLE_ROWS_MAX, NULL);
        for (guint i = 0; i < sheet->rows->len; i++) {
            const SheetRow *row = sheet_row(sheet, i);
            /* On a tie, prefer the separator that gives the most cells. */
            int rating = options->rate_header(row, options->data) * (LIMIT_LIST_COLUMNS + 1) +
                         (int)row->cells->len;
            if (rating > best_rating) {
                best_rating = rating;
                best = *separator;
            }
        }
    }
    return best;
}

static bool read_csv(Book *book, const char *text, const char *name, const BookOptions *options,
                     GError **error)
{
    const guint max_rows = LIMIT_LIST_ROWS + SHEET_TITLE_ROWS_MAX;
    if (g_regex_match_simple("^\\s*<(\\?xml|!doctype|html|table)", text, G_REGEX_CASELESS, 0))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("%s is a web page or XML. Open it in a spreadsheet, and save it as XLSX "
                         "or CSV."),
                       name);
    g_autoptr(GError) cause = NULL;
    CsvReader reader = {.at = text, .separator = choose_separator(text, options)};
    if (add_csv(book, &reader, max_rows + 1, &cause)->rows->len > max_rows)
        return qc_fail(error, QC_ERROR_INPUT, _("%s has more than the limit of %d rows."), name,
                       LIMIT_LIST_ROWS);
    return !cause || qc_fail(error, QC_ERROR_INPUT, "%s:%d: %s", name, reader.line, cause->message);
}

static bool starts_with(const char *bytes, size_t size, const char *mark)
{
    return size >= strlen(mark) && memcmp(bytes, mark, strlen(mark)) == 0;
}

void book_mention_guessed_encoding(const Book *book, GError **error)
{
    if (!book->guessed_encoding || !error || !*error)
        return;
    g_autofree char *cause = (*error)->message;
    (*error)->message = g_strdup_printf(
        _("%s The file was read as %s, which is a guess. Name another code page with --encoding."),
        cause, book->guessed_encoding);
}

Book *book_parse(const char *bytes, size_t size, const char *name, const BookOptions *options,
                 GError **error)
{
    g_autoptr(Book) book = book_new();
    if (starts_with(bytes, size, "PK\3\4"))
        return xlsx_read(book, bytes, size, name, error) ? g_steal_pointer(&book) : NULL;
    if (starts_with(bytes, size, "\xd0\xcf\x11\xe0")) {
        qc_set_error(error, QC_ERROR_INPUT,
                     _("%s is an Excel 97-2003 workbook (.xls), or one with a password. Save it as "
                       "XLSX or CSV, with no password."),
                     name);
        return NULL;
    }
    g_autofree char *text = text_decode(bytes, size, options->encoding, name, error);
    if (!text)
        return NULL;
    book->guessed_encoding = options->encoding ? NULL : text_guessed_encoding(bytes, size);
    if (read_csv(book, text, name, options, error))
        return g_steal_pointer(&book);
    book_mention_guessed_encoding(book, error);
    return NULL;
}

/* infile_read() is not used, because a receiving list may come from a pipe. */
Book *book_read(const char *path, const BookOptions *options, GError **error)
{
    FILE *file = fopen(path, "rbe");
    g_autofree char *bytes = g_malloc(LIMIT_LIST_BYTES + 1);
    size_t size = file ? fread(bytes, 1, LIMIT_LIST_BYTES + 1, file) : 0;
    int cause = !file || ferror(file) ? errno : 0;
    if (file)
        fclose(file);
    if (cause)
        qc_set_error(error, QC_ERROR_INPUT, _("Cannot read %s: %s."), path, g_strerror(cause));
    else if (size > LIMIT_LIST_BYTES)
        qc_set_error(error, QC_ERROR_INPUT, _("%s is larger than the limit of %d KiB."), path,
                     LIMIT_LIST_BYTES / 1024);
    else
        return book_parse(bytes, size, path, options, error);
    return NULL;
}
