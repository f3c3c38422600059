#include "station/gauge/table.h"

#include "base/limits.h"
#include "base/text.h"
#include "station/gauge/layout.h"

#include <string.h>

enum { LINES_NAMED = 8 };

typedef struct {
    const GaugeLayout *layout;
    GaugeStudy *study;
    bool decimal_comma;
    const char *unit; /* The unit in the heading of the value column. */
    /* The names in the row above. A merged cell is saved as a value followed by blank cells. */
    const char *part, *person;
    GString *skipped; /* The first few lines that held no reading. */
    int skipped_count, excluded_count;
} Reader;

static const SheetCell *field_cell(const Reader *reader, const SheetRow *row, GaugeField field)
{
    return sheet_cell(row, reader->layout->columns[field]);
}

static const char *field_of(const Reader *reader, const SheetRow *row, GaugeField field)
{
    return field_cell(reader, row, field)->text;
}

static const SheetCell *value_cell(const Reader *reader, const SheetRow *row, guint index)
{
    return sheet_cell(row, g_array_index(reader->layout->value_columns, int, index));
}

/*
 * Returns whether any value, such as "0,29", proves that the comma in "8,977" is a decimal comma.
 */
static bool shows_decimal_comma(const Reader *reader)
{
    const GaugeLayout *layout = reader->layout;
    double value = 0;
    for (guint i = layout->first_row; i < layout->sheet->rows->len; i++)
        for (guint j = 0; j < layout->value_columns->len; j++) {
            const char *text = value_cell(reader, sheet_row(layout->sheet, i), j)->text;
            if (strchr(text, ',') && quantity_parse_number(text, &value, NULL))
                return true;
        }
    return false;
}

/* Sets @value to NAN for an empty cell. */
static bool read_number(const Reader *reader, const SheetCell *cell, double *value, GError **error)
{
    const char *text = cell->text;
    *value = NAN;
    if (cell->kind == CELL_BROKEN)
        return qc_fail(error, QC_ERROR_INPUT,
                       "A cell holds an error, or a formula with no result. Mend it in a "
                       "spreadsheet, and save the workbook again.");
    if (!*text)
        return true;
    if (reader->decimal_comma && cell->kind == CELL_TEXT && strchr(text, '.'))
        return qc_fail(error, QC_ERROR_INPUT,
                       "\"%.40s\" has a point, where the table has decimal commas. Write every "
                       "value the same way.",
                       text);
    g_autofree char *with_point = g_strdelimit(g_strdup(text), ",", '.');
    if (!quantity_parse_number(with_point, value, NULL))
        return qc_fail(error, QC_ERROR_INPUT,
                       "\"%.40s\" is not a number. Write it with no unit or thousands separator.",
                       text);
    return reader->decimal_comma || quantity_parse_number(text, value, NULL) ||
           qc_fail(error, QC_ERROR_INPUT,
                   "The comma of \"%.40s\" may mark decimals or thousands. Add --decimal-comma, or "
                   "save the table without thousands separators.",
                   text);
}

static guint count_filled(const SheetRow *row)
{
    guint filled = 0;
    for (int column = 0; column < (int)row->cells->len; column++)
        filled += *sheet_cell(row, column)->text ? 1 : 0;
    return filled;
}

static bool has_word(const char *text)
{
    return g_regex_match_simple("[\\pL\\pN]", text, 0, 0);
}

/* Recognises a row of units, such as "-,-,mm", directly below the headings. */
static bool is_units_row(const Reader *reader, const SheetRow *row)
{
    return row == reader->layout->headings + 1 && !has_word(field_of(reader, row, GAUGE_PART)) &&
           !strpbrk(value_cell(reader, row, 0)->text, "0123456789");
}

/* Recognises a note, a total, a row of units, or repeated headings. */
static bool holds_no_reading(const Reader *reader, const SheetRow *row)
{
    const char *value = value_cell(reader, row, 0)->text;
    return (count_filled(row) == 1 && !*value) || is_units_row(reader, row) ||
           g_str_equal(value, value_cell(reader, reader->layout->headings, 0)->text) ||
           gauge_cell_is_summary(sheet_cell(row, 0)->text) ||
           gauge_cell_is_summary(field_of(reader, row, GAUGE_PART)) ||
           gauge_cell_is_summary(field_of(reader, row, GAUGE_OPERATOR)) ||
           gauge_cell_is_summary(field_of(reader, row, GAUGE_TRIAL));
}

/* An unquoted decimal comma in a comma-separated file would cut "0,29" down to 0. */
static bool check_width(const Reader *reader, const SheetRow *row, GError **error)
{
    int width = (int)reader->layout->headings->cells->len;
    while (!*sheet_cell(reader->layout->headings, width - 1)->text)
        width--;
    const char *beyond = sheet_cell(row, width)->text;
    if (row->cells->len <= reader->layout->headings->cells->len && !g_ascii_isdigit(*beyond))
        return true;
    for (int column = width; column < (int)row->cells->len; column++)
        if (*sheet_cell(row, column)->text)
            return qc_fail(error, QC_ERROR_INPUT,
                           "\"%.40s\" is under no heading. If a decimal comma split a value, save "
                           "the table with semicolons.",
                           sheet_cell(row, column)->text);
    return true;
}

static bool take_name(const Reader *reader, const SheetRow *row, GaugeField field,
                      const char **name, GError **error)
{
    const char *cell = field_of(reader, row, field);
    if (*cell || !*name)
        *name = cell;
    return text_check(*name, gauge_field_name(field), LIMIT_NAME_CHARS, error);
}

static bool limit_differs(double given, double known)
{
    return !isnan(given) && given != known;
}

static GaugeQuantity *find_quantity(const Reader *reader, const SheetRow *row, GError **error)
{
    const char *name = field_of(reader, row, GAUGE_QUANTITY);
    const char *unit = field_of(reader, row, GAUGE_UNIT);
    Range limits;
    if (!read_number(reader, field_cell(reader, row, GAUGE_MIN), &limits.min, error) ||
        !read_number(reader, field_cell(reader, row, GAUGE_MAX), &limits.max, error) ||
        (*name && !text_check(name, "quantity", LIMIT_NAME_CHARS, error)))
        return NULL;
    GaugeQuantity *quantity = gauge_study_quantity(reader->study, *name ? name : GAUGE_UNNAMED,
                                                   *unit ? unit : reader->unit, limits, error);
    if (quantity && ((*unit && !g_str_equal(unit, quantity->unit)) ||
                     limit_differs(limits.min, quantity->limits.min) ||
                     limit_differs(limits.max, quantity->limits.max))) {
        qc_set_error(error, QC_ERROR_INPUT, "The unit or a limit of %s is not as in its first row.",
                     quantity->name);
        return NULL;
    }
    return quantity;
}

static bool read_row(Reader *reader, const SheetRow *row, GError **error)
{
    static const char *const false_words[] = {"", "no", "n", "false", "0", "否", NULL};
    GaugeStudy *study = reader->study;
    if (holds_no_reading(reader, row)) {
        if (reader->skipped_count++ < LINES_NAMED)
            g_string_append_printf(reader->skipped, "%s%d", reader->skipped->len ? ", " : "",
                                   row->line);
        return true;
    }
    study->simulated |= text_index(false_words, field_of(reader, row, GAUGE_SIMULATED)) < 0;
    if (!study->module && *field_of(reader, row, GAUGE_MODULE))
        study->module = g_strdup(field_of(reader, row, GAUGE_MODULE));
    if (!check_width(reader, row, error) ||
        !take_name(reader, row, GAUGE_PART, &reader->part, error) ||
        !take_name(reader, row, GAUGE_OPERATOR, &reader->person, error))
        return false;
    if (text_index(false_words, field_of(reader, row, GAUGE_LEFT_OUT)) < 0) {
        reader->excluded_count++;
        return true;
    }
    GaugeQuantity *quantity = find_quantity(reader, row, error);
    const char *instrument = field_of(reader, row, GAUGE_INSTRUMENT);
    if (quantity && !quantity->instrument && *instrument)
        quantity->instrument = g_strdup(instrument);
    int trial = 0;
    /*
     * The trial number is used only to detect repeated rows, so text such as "first" or "T1" is
     * ignored.
     */
    if (!text_to_int(field_of(reader, row, GAUGE_TRIAL), "trial", 1, G_MAXINT, &trial, NULL))
        trial = 0;
    guint count = reader->layout->value_columns->len;
    for (guint i = 0; quantity && i < count; i++) {
        double value = NAN;
        /* A value merged over several rows was measured once. */
        const SheetCell *cell = value_cell(reader, row, i);
        if ((!cell->is_merged && !read_number(reader, cell, &value, error)) ||
            !gauge_quantity_add(quantity, reader->part, reader->person,
                                count > 1 ? (int)i + 1 : trial, value, error))
            return false;
    }
    return quantity != NULL;
}

static void add_remarks(const Reader *reader)
{
    GPtrArray *remarks = reader->study->remarks;
    if (reader->layout->ignored->len)
        g_ptr_array_add(remarks,
                        g_strdup_printf(_("Columns ignored: %s."), reader->layout->ignored->str));
    if (reader->skipped_count)
        g_ptr_array_add(remarks, g_strdup_printf(_("Lines ignored, as notes or totals: %s%s."),
                                                 reader->skipped->str,
                                                 reader->skipped_count > LINES_NAMED ? ", …" : ""));
    if (reader->excluded_count)
        g_ptr_array_add(remarks, g_strdup_printf(_("Rows that the table marks as excluded: %d."),
                                                 reader->excluded_count));
}

GaugeStudy *gauge_table_read(const char *path, const GaugeTableOptions *options, GError **error)
{
    g_auto(GaugeLayout) layout = {0};
    if (!gauge_layout_read(&layout, path, options->encoding, options->sheet, error))
        return NULL;
    g_autoptr(GaugeStudy) study = gauge_study_new(path);
    g_autoptr(GString) skipped = g_string_new(NULL);
    Reader reader = {.layout = &layout,
                     .study = study,
                     .person = layout.columns[GAUGE_OPERATOR] < 0 ? GAUGE_ONLY_OPERATOR : NULL,
                     .skipped = skipped};
    g_autofree char *unit = gauge_heading_unit(value_cell(&reader, layout.headings, 0)->text);
    reader.unit = unit;
    reader.decimal_comma = options->decimal_comma || shows_decimal_comma(&reader);
    for (guint i = layout.first_row; i < layout.sheet->rows->len; i++) {
        const SheetRow *row = sheet_row(layout.sheet, i);
        if (!read_row(&reader, row, error)) {
            gauge_layout_prefix_error(&layout, path, row, error);
            return NULL;
        }
    }
    if (!study->quantities->len) {
        qc_set_error(error, QC_ERROR_INPUT, "%s has no readings to study.", path);
        return NULL;
    }
    add_remarks(&reader);
    return g_steal_pointer(&study);
}
