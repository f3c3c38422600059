#include "station/receiving/lists/list.h"

#include "base/text.h"
#include "station/receiving/lists/cells.h"
#include "station/receiving/lists/list_rows.h"

static const Layout used_layout =
    LAYOUT(UsedColumn, FIELD_OF(UsedColumn, field, "field", list_field_names),
           FIELD(UsedColumn, heading, TEXT));
static const Layout remark_layout =
    LAYOUT(RowRemark, FIELD(RowRemark, line, INT), FIELD(RowRemark, part, TEXT),
           FIELD(RowRemark, reason, TEXT));

static List *list_new(const char *name)
{
    List *list = g_new(List, 1);
    *list = (List){.name = g_strdup(name),
                   .receipts = rows_new(&receipt_layout),
                   .used = rows_new(&used_layout),
                   .ignored = g_ptr_array_new_with_free_func(g_free),
                   .ignored_sheets = g_ptr_array_new_with_free_func(g_free),
                   .skipped = rows_new(&remark_layout),
                   .notes = rows_new(&remark_layout)};
    return list;
}

void list_free(List *list)
{
    g_free(list->name);
    g_free(list->sheet);
    rows_clear(&list->receipts);
    rows_clear(&list->used);
    g_ptr_array_unref(list->ignored);
    g_ptr_array_unref(list->ignored_sheets);
    rows_clear(&list->skipped);
    rows_clear(&list->notes);
    g_free(list);
}

void list_remark(Rows *remarks, int line, const char *part, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *reason = g_strdup_vprintf(format, values);
    va_end(values);
    RowRemark *remark = rows_add(remarks, &(RowRemark){.line = line});
    remark->part = g_strdup(part);
    remark->reason = cell_blank_controls(g_utf8_make_valid(reason, -1));
}

static const Sheet *named_sheet(const Book *book, const char *file, const char *name,
                                GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < book->sheets->len; i++) {
        const Sheet *sheet = book->sheets->pdata[i];
        if (sheet->name && text_same(sheet->name, name))
            return sheet;
        text_append_item(names, ", ", sheet->name ? sheet->name : _("none, as it is no workbook"));
    }
    qc_set_error(error, QC_ERROR_INPUT, _("%s has no sheet \"%.80s\". Its sheets: %s."), file, name,
                 names->str);
    return NULL;
}

/*
 * Fails if two sheets hold lists. They are not added up, because either may be a summary or a copy
 * of the other.
 */
static const Sheet *find_sheet(const Book *book, const char *file, const NamedColumns *named,
                               GError **error)
{
    const Sheet *found = NULL;
    const Sheet *likeliest = NULL;
    int best = -1;
    for (guint i = 0; i < book->sheets->len; i++) {
        const Sheet *sheet = book->sheets->pdata[i];
        guint header = 0;
        if (sheet->is_hidden || !sheet->rows->len)
            continue;
        bool is_list = columns_find_header(sheet, named, &header) && header + 1 < sheet->rows->len;
        if (is_list && found) {
            qc_set_error(error, QC_ERROR_INPUT,
                         _("%s has more than one list. Give --sheet \"%s\" or --sheet \"%s\"."),
                         file, found->name, sheet->name);
            return NULL;
        }
        found = is_list ? sheet : found;
        int rating = columns_rate_header(sheet_row(sheet, header), named);
        likeliest = rating > best ? sheet : likeliest;
        best = MAX(best, rating);
    }
    if (!likeliest)
        qc_set_error(error, QC_ERROR_INPUT, _("%s is empty: it has no header row."), file);
    return found ? found : likeliest;
}

/* Sets the sheet and the header of @columns. */
static bool find_header(const Book *book, const char *file, const ListOptions *options,
                        const NamedColumns *named, Columns *columns, GError **error)
{
    columns->sheet = options->sheet ? named_sheet(book, file, options->sheet, error)
                                    : find_sheet(book, file, named, error);
    if (!columns->sheet)
        return false;
    columns_find_header(columns->sheet, named, &columns->header);
    return columns->sheet->rows->len ||
           qc_fail(error, QC_ERROR_INPUT, _("%s: that sheet is empty."), file);
}

static void account_for_columns(List *list, const Columns *columns, const bool *gave_part)
{
    const SheetRow *header = sheet_row(columns->sheet, columns->header);
    for (int column = 0; column < (int)header->cells->len; column++) {
        g_autofree char *title = columns_title(columns, column);
        int before = rows_count(&list->used);
        for (ListField field = 0; field < LIST_FIELDS; field++)
            if (field == LIST_PART ? gave_part[column] : columns->of[field] == column)
                rows_add(&list->used, &(UsedColumn){field, title});
        if (rows_count(&list->used) == before && *sheet_cell(header, column)->text)
            g_ptr_array_add(list->ignored, g_steal_pointer(&title));
    }
}

/*
 * Notes that the encoding was guessed, and quotes the first non-ASCII cell, preferably from an item
 * row.
 */
static void note_guess(List *list, const Columns *columns, const char *encoding)
{
    guint count = columns->sheet->rows->len;
    for (guint i = 1; i <= count; i++) {
        const SheetRow *row = sheet_row(columns->sheet, (columns->header + i) % count);
        for (int column = 0; column < (int)row->cells->len; column++) {
            const char *text = sheet_cell(row, column)->text;
            if (g_str_is_ascii(text))
                continue;
            list_remark(
                &list->notes, row->line, NULL,
                _("the file was read as %s, which is a guess. If \"%.80s\" is garbled, name "
                  "the code page with --encoding"),
                encoding, text);
            return;
        }
    }
}

static List *read_book(const Book *book, const char *name, const ListOptions *options,
                       const NamedColumns *named, GError **error)
{
    g_autoptr(List) list = list_new(name);
    g_autoptr(PartIndex) parts = part_index_load();
    Columns columns = {0};
    if (!find_header(book, name, options, named, &columns, error))
        return NULL;
    if (!columns_choose(&columns, named, parts, error)) {
        g_prefix_error(error, "%s:%d: ", name, sheet_row(columns.sheet, columns.header)->line);
        return NULL;
    }
    if (book->guessed_encoding)
        note_guess(list, &columns, book->guessed_encoding);
    bool gave_part[LIMIT_LIST_COLUMNS] = {false};
    if (!list_read_rows(list, &columns, parts, options, gave_part, error))
        return NULL;
    account_for_columns(list, &columns, gave_part);
    list->sheet = g_strdup(columns.sheet->name);
    for (guint i = 0; i < book->sheets->len; i++) {
        const Sheet *sheet = book->sheets->pdata[i];
        if (sheet != columns.sheet && sheet->rows->len)
            g_ptr_array_add(list->ignored_sheets, g_strdup(sheet->name));
    }
    return g_steal_pointer(&list);
}

static List *list_of(const Book *book, const char *name, const ListOptions *options,
                     const NamedColumns *named, GError **error)
{
    List *list = read_book(book, name, options, named, error);
    if (!list)
        book_mention_guessed_encoding(book, error);
    return list;
}

static Book *open_book(const char *path, const ListOptions *options, NamedColumns *named,
                       GError **error)
{
    return columns_name(options->columns, named, error)
               ? book_read(path, &(BookOptions){options->encoding, columns_rate_header, named},
                           error)
               : NULL;
}

List *list_read(const char *path, const ListOptions *options, GError **error)
{
    NamedColumns named = {0};
    g_autoptr(Book) book = open_book(path, options, &named, error);
    return book ? list_of(book, path, options, &named, error) : NULL;
}

bool list_read_choices(const char *path, const ListOptions *options, GStrv *sheets, GStrv *headings,
                       GError **error)
{
    NamedColumns named = {0};
    g_autoptr(Book) book = open_book(path, options, &named, error);
    if (!book)
        return false;
    *sheets = g_new0(char *, book->sheets->len + 1);
    for (guint i = 0; i < book->sheets->len; i++)
        (*sheets)[i] = g_strdup(((const Sheet *)book->sheets->pdata[i])->name);
    Columns columns = {0};
    guint width = find_header(book, path, options, &named, &columns, NULL)
                      ? sheet_row(columns.sheet, columns.header)->cells->len
                      : 0;
    *headings = g_new0(char *, width + 1);
    for (guint i = 0; i < width; i++)
        (*headings)[i] = columns_title(&columns, (int)i);
    return true;
}

List *list_parse(const char *bytes, size_t size, const char *name, const ListOptions *options,
                 GError **error)
{
    NamedColumns named = {0};
    if (!columns_name(options->columns, &named, error))
        return NULL;
    g_autoptr(Book) book = book_parse(
        bytes, size, name, &(BookOptions){options->encoding, columns_rate_header, &named}, error);
    return book ? list_of(book, name, options, &named, error) : NULL;
}
