#include "base/sheets/xlsx_reader.h"

#include "base/limits.h"
#include "base/sheets/xlsx_escapes.h"
#include "base/sheets/xlsx_package.h"
#include "base/sheets/xlsx_values.h"

#include <string.h>

enum { LETTERS = 26, LAST_LINE = 1 << 20, LAST_COLUMN = 1 << 14 };

typedef struct {
    int line, column; /* @line counts from 1 and @column from 0. */
} Place;

typedef struct {
    Book *book;
    const char *folder; /* The folder that relationship targets are relative to. */
    /* Part paths, by relationship ID and by the last word of the relationship's type. */
    GHashTable *parts;
    GPtrArray *sheet_ids;     /* The relationship ID of each sheet. */
    GPtrArray *strings;       /* The shared strings. */
    GHashTable *format_codes; /* Number format codes, by format ID. */
    GArray *formats;          /* A NumberFormat for each cell style. */
    bool from_1904, in_cell_styles, in_phonetics;
    gint64 cells; /* Cells stored or skipped so far. */

    Sheet *sheet;
    Place place;
    char type[sizeof "inlineStr"];
    guint style;
    bool has_formula, has_value;
    GString *value;
} Workbook;

static int number_of(const char *text)
{
    gint64 number = g_ascii_strtoll(text, NULL, 10);
    return (int)CLAMP(number, 0, G_MAXINT / 2);
}

static bool count_cells(Workbook *workbook, gint64 more, GError **error)
{
    workbook->cells += more;
    return workbook->cells <= LIMIT_WORKBOOK_CELLS ||
           qc_fail(error, QC_ERROR_INPUT, _("the workbook is over the limit of %d cells."),
                   LIMIT_WORKBOOK_CELLS);
}

static void start_relationship(void *data, const char *element, const char **attributes,
                               GError **error)
{
    Workbook *workbook = data;
    const char *type = strrchr(package_attribute(attributes, "Type"), '/');
    if (!g_str_equal(element, "Relationship") || !type || !count_cells(workbook, 1, error))
        return;
    g_autofree char *path =
        g_canonicalize_filename(package_attribute(attributes, "Target"), workbook->folder);
    char *part = g_string_chunk_insert(workbook->book->texts, path + 1);
    g_hash_table_insert(workbook->parts, g_strdup(package_attribute(attributes, "Id")), part);
    g_hash_table_insert(workbook->parts, g_strdup(type), part);
}

static void start_in_workbook(void *data, const char *element, const char **attributes,
                              GError **error)
{
    Workbook *workbook = data;
    if (g_str_equal(element, "workbookPr")) {
        const char *flag = package_attribute(attributes, "date1904");
        workbook->from_1904 |= g_str_equal(flag, "1") || g_str_equal(flag, "true");
    } else if (g_str_equal(element, "sheet")) {
        g_autofree char *name = xlsx_unescape(package_attribute(attributes, "name"));
        Sheet *sheet = book_add_sheet(workbook->book, name);
        sheet->is_hidden = g_str_has_suffix(package_attribute(attributes, "state"), "idden");
        g_ptr_array_add(workbook->sheet_ids, g_strdup(package_attribute(attributes, "id")));
        if (workbook->sheet_ids->len > LIMIT_WORKBOOK_PARTS)
            qc_set_error(error, QC_ERROR_INPUT, _("the workbook is over the limit of %d parts."),
                         LIMIT_WORKBOOK_PARTS);
    }
}

static void start_in_styles(void *data, const char *element, const char **attributes,
                            GError **error)
{
    Workbook *workbook = data;
    int id = number_of(package_attribute(attributes, "numFmtId"));
    if (g_str_equal(element, "cellXfs")) {
        workbook->in_cell_styles = true;
    } else if (g_str_equal(element, "numFmt") && count_cells(workbook, 1, error)) {
        g_hash_table_insert(workbook->format_codes, GINT_TO_POINTER(id),
                            g_strndup(package_attribute(attributes, "formatCode"), G_MAXUINT8));
    } else if (workbook->in_cell_styles && g_str_equal(element, "xf") &&
               count_cells(workbook, 1, error)) {
        NumberFormat format = xlsx_number_format(
            id, g_hash_table_lookup(workbook->format_codes, GINT_TO_POINTER(id)));
        g_array_append_val(workbook->formats, format);
    }
}

/* A string is the text of its runs, without any phonetic guide text (the rPh element). */
static void start_in_string(void *data, const char *element, G_GNUC_UNUSED const char **attributes,
                            G_GNUC_UNUSED GError **error)
{
    Workbook *workbook = data;
    workbook->in_phonetics |= g_str_equal(element, "rPh");
}

static void end_in_string(Workbook *workbook, const char *element, const char *text, GError **error)
{
    if (g_str_equal(element, "rPh"))
        workbook->in_phonetics = false;
    if (!g_str_equal(element, "v") && (!g_str_equal(element, "t") || workbook->in_phonetics))
        return;
    workbook->has_value = true;
    if (g_string_append(workbook->value, text)->len > LIMIT_LINE_BYTES)
        qc_set_error(error, QC_ERROR_INPUT, _("a cell is over the limit of %d bytes."),
                     LIMIT_LINE_BYTES);
}

static void end_in_shared_strings(void *data, const char *element, const char *text, GError **error)
{
    Workbook *workbook = data;
    end_in_string(workbook, element, text, error);
    if (!g_str_equal(element, "si") || !count_cells(workbook, 1, error))
        return;
    g_autofree char *string = xlsx_string(workbook->value->str);
    g_ptr_array_add(workbook->strings, g_string_chunk_insert(workbook->book->texts, string));
    g_string_truncate(workbook->value, 0);
}

/* Parses a cell reference such as "B7". */
static Place place_of(const char *reference)
{
    int column = 0;
    for (; g_ascii_isalpha(*reference); reference++)
        column = MIN(column * LETTERS + g_ascii_toupper(*reference) - 'A' + 1, LAST_COLUMN);
    return (Place){number_of(reference), column - 1};
}

static bool put_cell(Workbook *workbook, SheetRow *row, int column, SheetCell cell, GError **error)
{
    if (column < 0 || column >= LIMIT_LIST_COLUMNS)
        return qc_fail(error, QC_ERROR_INPUT, _("row %d is over the limit of %d columns."),
                       row->line, LIMIT_LIST_COLUMNS);
    if (!count_cells(workbook, MAX(1, column + 1 - (int)row->cells->len), error))
        return false;
    sheet_set_cell(row, column, cell);
    return true;
}

static guint first_row_from(const Sheet *sheet, int line)
{
    guint low = 0;
    for (guint high = sheet->rows->len; low < high;) {
        guint middle = (low + high) / 2;
        if (sheet_row(sheet, middle)->line < line)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/*
 * Copies a merged cell's value down the range's first column. The value is not copied across,
 * because it belongs to only one column.
 */
static void merge(Workbook *workbook, const char *range, GError **error)
{
    const Sheet *sheet = workbook->sheet;
    const char *colon = strchr(range, ':');
    Place first = place_of(range);
    guint index = first_row_from(sheet, first.line);
    if (!colon || index == sheet->rows->len || sheet_row(sheet, index)->line != first.line)
        return;
    SheetCell cell = *sheet_cell(sheet_row(sheet, index), first.column);
    cell.is_merged = true;
    guint end = first_row_from(sheet, place_of(colon + 1).line + 1);
    for (index++; *cell.text && index < end; index++)
        if (!put_cell(workbook, &g_array_index(sheet->rows, SheetRow, index), first.column, cell,
                      error))
            return;
}

static void start_in_sheet(void *data, const char *element, const char **attributes, GError **error)
{
    Workbook *workbook = data;
    const char *reference = package_attribute(attributes, "r");
    Place *place = &workbook->place;
    if (g_str_equal(element, "c")) {
        place->column = *reference ? place_of(reference).column : place->column + 1;
        g_strlcpy(workbook->type, package_attribute(attributes, "t"), sizeof workbook->type);
        workbook->style = (guint)number_of(package_attribute(attributes, "s"));
        workbook->has_formula = workbook->has_value = false;
        g_string_truncate(workbook->value, 0);
    } else if (g_str_equal(element, "row")) {
        int line = *reference ? number_of(reference) : place->line + 1;
        if (line <= place->line || line > LAST_LINE)
            qc_set_error(error, QC_ERROR_INPUT,
                         _("the workbook is damaged (row %d is out of place). Export it again."),
                         line);
        *place = (Place){line, -1};
    } else if (g_str_equal(element, "f")) {
        workbook->has_formula = true;
    } else if (g_str_equal(element, "mergeCell")) {
        merge(workbook, package_attribute(attributes, "ref"), error);
    } else {
        start_in_string(data, element, attributes, error);
    }
}

static SheetCell current_cell(const Workbook *workbook)
{
    const char *type = workbook->type;
    const char *stored = workbook->value->str;
    if (workbook->has_formula && !*stored && !(workbook->has_value && g_str_equal(type, "str")))
        return (SheetCell){.text = _("a formula with no saved result"), .kind = CELL_BROKEN};
    if (!*stored)
        return (SheetCell){.text = ""};
    if (g_str_equal(type, "b"))
        return (SheetCell){.text = number_of(stored) ? "TRUE" : "FALSE"};
    if (g_str_equal(type, "s"))
        return (guint)number_of(stored) < workbook->strings->len
                   ? (SheetCell){.text = workbook->strings->pdata[number_of(stored)]}
                   : (SheetCell){.text = _("a text that the workbook has lost"),
                                 .kind = CELL_BROKEN};
    NumberFormat format = {0};
    if (workbook->style < workbook->formats->len)
        format = g_array_index(workbook->formats, NumberFormat, workbook->style);
    CellKind kind = g_str_equal(type, "e") ? CELL_BROKEN : CELL_TEXT;
    g_autofree char *text = !*type || g_str_equal(type, "n")
                                ? xlsx_number(stored, format, workbook->from_1904, &kind)
                                : xlsx_string(stored);
    if (g_str_equal(type, "d")) {
        kind = CELL_DATE;
        text[strcspn(text, "T")] = '\0';
    }
    return (SheetCell){.text = g_string_chunk_insert(workbook->book->texts, text), .kind = kind};
}

static void end_in_sheet(void *data, const char *element, const char *text, GError **error)
{
    Workbook *workbook = data;
    end_in_string(workbook, element, text, error);
    SheetCell cell = g_str_equal(element, "c") ? current_cell(workbook) : (SheetCell){.text = ""};
    if (!*cell.text)
        return;
    GArray *rows = workbook->sheet->rows;
    SheetRow *row = rows->len ? &g_array_index(rows, SheetRow, rows->len - 1) : NULL;
    if (!row || row->line != workbook->place.line)
        row = sheet_add_row(workbook->sheet, workbook->place.line);
    if (rows->len > LIMIT_LIST_ROWS + SHEET_TITLE_ROWS_MAX)
        qc_set_error(error, QC_ERROR_INPUT, _("a sheet has more than the limit of %d rows."),
                     LIMIT_LIST_ROWS);
    else
        put_cell(workbook, row, workbook->place.column, cell, error);
}

/* The path of the workbook's main part. */
static const char *find_main_part(Package *package, Workbook *workbook, GError **error)
{
    workbook->folder = "/";
    if (package_has(package, "_rels/.rels") &&
        !package_read(package, "_rels/.rels", &(PartReader){start_relationship, NULL}, workbook,
                      error))
        return NULL;
    const char *part = g_hash_table_lookup(workbook->parts, "/officeDocument");
    if (package_has(package, "content.xml"))
        qc_set_error(error, QC_ERROR_INPUT,
                     _("this is an OpenDocument file (.ods). Save it as XLSX or CSV."));
    else if (part && g_str_has_suffix(part, ".bin"))
        qc_set_error(error, QC_ERROR_INPUT,
                     _("this is a binary workbook (.xlsb). Save it as XLSX or CSV."));
    else if (!part || g_str_has_prefix(part, "word/") || g_str_has_prefix(part, "ppt/"))
        qc_set_error(error, QC_ERROR_INPUT,
                     _("this is a zip archive or a document, and no workbook. Give an XLSX or CSV "
                       "file."));
    else
        return part;
    return NULL;
}

static bool read_parts(Package *package, Workbook *workbook, GError **error)
{
    const char *main_part = find_main_part(package, workbook, error);
    if (!main_part)
        return false;
    g_autofree char *path = g_strconcat("/", main_part, NULL);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *file = g_path_get_basename(path);
    g_autofree char *links = g_strconcat(folder, "/_rels/", file, ".rels", NULL);
    workbook->folder = g_string_chunk_insert(workbook->book->texts, folder);
    if (!package_read(package, links + strspn(links, "/"), &(PartReader){start_relationship, NULL},
                      workbook, error) ||
        !package_read(package, main_part, &(PartReader){start_in_workbook, NULL}, workbook, error))
        return false;
    const char *styles = g_hash_table_lookup(workbook->parts, "/styles");
    const char *strings = g_hash_table_lookup(workbook->parts, "/sharedStrings");
    if (styles &&
        !package_read(package, styles, &(PartReader){start_in_styles, NULL}, workbook, error))
        return false;
    if (strings && package_has(package, strings) &&
        !package_read(package, strings, &(PartReader){start_in_string, end_in_shared_strings},
                      workbook, error))
        return false;
    for (guint i = 0; i < workbook->sheet_ids->len; i++) {
        const char *part = g_hash_table_lookup(workbook->parts, workbook->sheet_ids->pdata[i]);
        workbook->sheet = workbook->book->sheets->pdata[i];
        workbook->place = (Place){0};
        if (!package_read(package, part ? part : "", &(PartReader){start_in_sheet, end_in_sheet},
                          workbook, error))
            return false;
    }
    return true;
}

bool xlsx_read(Book *book, const char *bytes, size_t size, const char *name, GError **error)
{
    g_autoptr(GHashTable) parts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) format_codes = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    g_autoptr(GPtrArray) sheet_ids = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) strings = g_ptr_array_new();
    g_autoptr(GArray) formats = g_array_new(FALSE, FALSE, sizeof(NumberFormat));
    g_autoptr(GString) value = g_string_new(NULL);
    Workbook workbook = {.book = book,
                         .parts = parts,
                         .sheet_ids = sheet_ids,
                         .strings = strings,
                         .format_codes = format_codes,
                         .formats = formats,
                         .value = value};
    g_autoptr(GError) cause = NULL;
    g_autoptr(Package) package = package_open(bytes, size, &cause);
    return (package && read_parts(package, &workbook, &cause)) ||
           qc_fail(error, QC_ERROR_INPUT, "%s: %s", name, cause->message);
}
