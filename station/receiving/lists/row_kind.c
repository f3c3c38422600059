#include "station/receiving/lists/row_kind.h"

#include "base/text.h"

#include <string.h>

static const char *const total_words[] = {
    "total",  "totals",      "sum",           "subtotal", "grandtotal", "summe",
    "gesamt", "gesamtsumme", "zwischensumme", "ergebnis", "razem",      "合计",
    "总计",   "小计",        "汇总",          "合計",     NULL};

int row_first_column(const SheetRow *row)
{
    int column = 0;
    while (column < (int)row->cells->len && !*sheet_cell(row, column)->text)
        column++;
    return column;
}

/* SAP marks its totals with stars. */
static bool is_total_word(const char *text)
{
    g_autofree char *key = heading_key(text);
    return text_index(total_words, key) >= 0 || (*text && !text[strspn(text, "*")]);
}

/* Recognises text such as "A1 Total", which is how a spreadsheet labels a subtotal. */
static bool ends_in_total(const char *text)
{
    const char *space = strrchr(text, ' ');
    return is_total_word(space ? space + 1 : text);
}

static bool mentions_total(const char *text)
{
    g_autofree char *first = g_strndup(text, strcspn(text, " :"));
    return is_total_word(text) || is_total_word(first) || ends_in_total(text);
}

static bool is_total(const Columns *columns, const SheetRow *row, const RowPart *part)
{
    const char *lot = sheet_cell(row, columns->of[LIST_LOT])->text;
    const char *first = sheet_cell(row, row_first_column(row))->text;
    if (part->module && *lot)
        return ends_in_total(lot) || (*first == '*' && is_total_word(first));
    if (*part->text && !part->module)
        return mentions_total(part->text) || is_total_word(first);
    for (int column = 0; column < (int)row->cells->len; column++)
        if (mentions_total(sheet_cell(row, column)->text))
            return true;
    return false;
}

static bool repeats_heading(const Columns *columns, const SheetRow *row, ListField field)
{
    const SheetRow *header = sheet_row(columns->sheet, columns->header);
    const char *text = sheet_cell(row, columns->of[field])->text;
    return *text && g_str_equal(text, sheet_cell(header, columns->of[field])->text);
}

static bool has_heading(const Columns *columns, const SheetRow *row, ListField field)
{
    const SheetRow *header = sheet_row(columns->sheet, columns->header);
    const char *heading = sheet_cell(header, columns->of[field])->text;
    for (int column = 0; *heading && column < (int)row->cells->len; column++)
        if (g_str_equal(heading, sheet_cell(row, column)->text))
            return true;
    return false;
}

/* A heading for the same field in another language does not count as a move. */
static bool moves_field(const Columns *columns, const SheetRow *row, ListField field)
{
    const char *text = sheet_cell(row, columns->of[field])->text;
    return !repeats_heading(columns, row, field) &&
           (has_heading(columns, row, field) || (*text && heading_meaning(text).field != field));
}

bool row_check_header(const Columns *columns, const SheetRow *row, GError **error)
{
    if (g_ascii_isdigit(*sheet_cell(row, columns->of[LIST_QUANTITY])->text))
        return true;
    bool is_header = columns_is_header(row) || (has_heading(columns, row, LIST_LOT) &&
                                                has_heading(columns, row, LIST_QUANTITY));
    for (ListField field = 0; is_header && field < LIST_FIELDS; field++)
        if (moves_field(columns, row, field))
            return qc_fail(error, QC_ERROR_INPUT,
                           _("a second header has its columns in another order. Put them in the "
                             "first one's order, or import each block from a file of its own."));
    return true;
}

const char *row_non_item_kind(const Columns *columns, const SheetRow *row, const RowPart *part)
{
    const char *first = sheet_cell(row, row_first_column(row))->text;
    if (repeats_heading(columns, row, LIST_LOT) && repeats_heading(columns, row, LIST_QUANTITY))
        return _("the header again");
    if (*first == '#' && !*sheet_cell(row, columns->of[LIST_QUANTITY])->text && !part->module)
        return _("a comment");
    return is_total(columns, row, part) ? _("a total") : NULL;
}

/*
 * SAP receives goods against an order (101), out of blocked stock (105, 109), or with no order
 * (501, 511). The next higher number reverses each type. 103 and 107 are left out, because 105 and
 * 109 record the same goods again.
 */
Movement row_movement(const Columns *columns, const SheetRow *row)
{
    static const char *const receipts[] = {"101", "105", "109", "501", "511", NULL};
    static const char *const reversals[] = {"102", "106", "110", "502", "512", NULL};
    const char *type = sheet_cell(row, columns->of[LIST_MOVEMENT])->text;
    if (strlen(type) != strlen("101") || !g_ascii_isdigit(type[2]) ||
        text_index(receipts, type) >= 0)
        return MOVEMENT_RECEIPT;
    return text_index(reversals, type) >= 0 ? MOVEMENT_REVERSAL : MOVEMENT_OTHER;
}
