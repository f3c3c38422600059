#include "station/gauge/layout.h"

#include "base/text.h"

/* Returns 1 for a row with headings for both the part and the value, or else 0. */
static int rate_headings(const SheetRow *row, G_GNUC_UNUSED const void *data)
{
    bool has[GAUGE_UNKNOWN + 1] = {0};
    int rank = 0;
    for (int column = 0; column < (int)row->cells->len; column++)
        has[gauge_heading_field(sheet_cell(row, column)->text, &rank)] = true;
    return has[GAUGE_PART] && (has[GAUGE_VALUE] || has[GAUGE_ONE_TRIAL]) ? 1 : 0;
}

/* Returns the index of the heading row, or -1. */
static int find_headings(const Sheet *sheet)
{
    for (guint i = 0; i < sheet->rows->len && i <= SHEET_TITLE_ROWS_MAX; i++)
        if (rate_headings(sheet_row(sheet, i), NULL))
            return (int)i;
    return -1;
}

static bool choose_sheet(GaugeLayout *layout, const char *path, const char *name, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    int chosen = 0;
    for (guint i = 0; i < layout->book->sheets->len; i++) {
        const Sheet *sheet = layout->book->sheets->pdata[i];
        int headings = find_headings(sheet);
        if (headings < 0)
            continue;
        if (sheet->name)
            text_append_item(names, ", ", sheet->name);
        if (name ? !text_same(name, sheet->name) : sheet->is_hidden)
            continue;
        chosen++;
        layout->sheet = sheet;
        layout->headings = sheet_row(sheet, (guint)headings);
        layout->first_row = (guint)headings + 1;
    }
    if (chosen == 1)
        return true;
    if (names->len)
        return qc_fail(error, QC_ERROR_INPUT,
                       "%s has a study on these sheets: %s. Choose one with --sheet.", path,
                       names->str);
    if (name)
        return qc_fail(error, QC_ERROR_INPUT, "%s has no study on a sheet named \"%.40s\".", path,
                       name);
    return qc_fail(error, QC_ERROR_INPUT,
                   "%s has no row of headings. It needs the columns part, operator and value.",
                   path);
}

static bool place_columns(GaugeLayout *layout, const SheetRow *headings, GError **error)
{
    int *columns = layout->columns;
    int ranks[GAUGE_FIELD_COUNT] = {0};
    for (GaugeField field = 0; field < GAUGE_FIELD_COUNT; field++)
        columns[field] = -1;
    for (int column = 0; column < (int)headings->cells->len; column++) {
        int rank = 0;
        GaugeField field = gauge_heading_field(sheet_cell(headings, column)->text, &rank);
        if (field == GAUGE_ONE_TRIAL)
            g_array_append_val(layout->value_columns, column);
        if (field >= GAUGE_FIELD_COUNT || (columns[field] >= 0 && rank > ranks[field]))
            continue;
        if (columns[field] >= 0 && rank == ranks[field])
            return qc_fail(error, QC_ERROR_INPUT,
                           "Both \"%s\" and \"%s\" could be the %s. Rename one of them.",
                           sheet_cell(headings, columns[field])->text,
                           sheet_cell(headings, column)->text, gauge_field_name(field));
        columns[field] = column;
        ranks[field] = rank;
    }
    if (layout->value_columns->len)
        columns[GAUGE_VALUE] = columns[GAUGE_TRIAL] = -1;
    else
        g_array_append_val(layout->value_columns, columns[GAUGE_VALUE]);
    return true;
}

static bool is_used(const GaugeLayout *layout, int column)
{
    bool used = false;
    for (GaugeField field = 0; field < GAUGE_FIELD_COUNT; field++)
        used |= layout->columns[field] == column;
    for (guint i = 0; i < layout->value_columns->len; i++)
        used |= g_array_index(layout->value_columns, int, i) == column;
    return used;
}

static bool review_other_columns(GaugeLayout *layout, const SheetRow *headings, GError **error)
{
    for (int column = 0; column < (int)headings->cells->len; column++) {
        const char *heading = sheet_cell(headings, column)->text;
        if (!*heading || is_used(layout, column))
            continue;
        /* If another column holds the values, "measurement" heads the name of the quantity. */
        if (text_same(heading, "measurement") && layout->columns[GAUGE_QUANTITY] < 0)
            layout->columns[GAUGE_QUANTITY] = column;
        else
            text_append_item(layout->ignored, ", ", heading);
    }
    return layout->columns[GAUGE_OPERATOR] >= 0 || !layout->ignored->len ||
           qc_fail(error, QC_ERROR_INPUT,
                   "No column is headed \"operator\", and it could be among: %s. Rename it, or add "
                   "one.",
                   layout->ignored->str);
}

bool gauge_layout_read(GaugeLayout *layout, const char *path, const char *encoding,
                       const char *sheet_name, GError **error)
{
    const BookOptions options = {.encoding = encoding, .rate_header = rate_headings};
    *layout = (GaugeLayout){.book = book_read(path, &options, error)};
    if (!layout->book)
        return false;
    layout->value_columns = g_array_new(FALSE, FALSE, sizeof(int));
    layout->ignored = g_string_new(NULL);
    if (!choose_sheet(layout, path, sheet_name, error))
        return false;
    if (place_columns(layout, layout->headings, error) &&
        review_other_columns(layout, layout->headings, error))
        return true;
    gauge_layout_prefix_error(layout, path, layout->headings, error);
    return false;
}

void gauge_layout_clear(GaugeLayout *layout)
{
    if (!layout->book)
        return;
    book_free(layout->book);
    g_array_unref(layout->value_columns);
    g_string_free(layout->ignored, TRUE);
}

void gauge_layout_prefix_error(const GaugeLayout *layout, const char *path, const SheetRow *row,
                               GError **error)
{
    if (layout->sheet->name)
        g_prefix_error(error, "%s, sheet %s, row %d: ", path, layout->sheet->name, row->line);
    else
        g_prefix_error(error, "%s, line %d: ", path, row->line);
}
