#include "station/receiving/lists/columns.h"

#include "base/date.h"
#include "base/text.h"

#include "station/receiving/lists/cells.h"
#include <string.h>

/* A lot and a quantity outweigh all the other fields together. */
enum { NEEDED_WEIGHT = LIST_FIELDS, HEADER_RATING = 2 * NEEDED_WEIGHT, HEADINGS_SHOWN = 30 };

bool columns_name(char *const *choices, NamedColumns *named, GError **error)
{
    for (; choices && *choices; choices++) {
        const char *equals = strchr(*choices, '=');
        if (!equals)
            return qc_fail(error, QC_ERROR_INPUT,
                           _("Write --column FIELD=HEADING, such as --column \"lot=Batch No\"."));
        g_autofree char *name =
            g_strdelimit(g_strndup(*choices, (gsize)(equals - *choices)), "-", '_');
        int field = 0;
        if (!text_choose(list_field_names, g_strstrip(name), "field", &field, error))
            return false;
        if (named->heading[field])
            return qc_fail(error, QC_ERROR_INPUT, _("--column names the %s twice."), name);
        named->heading[field] = equals + 1;
    }
    return true;
}

/* "#3" is the third column, whatever its heading. */
static bool is_named(const SheetRow *row, int column, const char *heading)
{
    gint64 number = 0;
    if (*heading == '#' && g_ascii_string_to_signed(heading + 1, 10, 1, G_MAXINT, &number, NULL))
        return number == column + 1;
    return *heading && text_same(sheet_cell(row, column)->text, heading);
}

/*
 * A choice such as "#3" matches every row, so only non-numeric text can distinguish the header from
 * a title or an item row.
 */
static bool could_be_heading(const SheetCell *cell)
{
    return cell->text[strspn(cell->text, "0123456789+-.,' ")];
}

int columns_rate_header(const SheetRow *row, const void *data)
{
    const NamedColumns *named = data;
    bool found[LIST_FIELDS + 1] = {false};
    for (int column = 0; column < (int)row->cells->len; column++) {
        HeadingMeaning meaning = heading_meaning(sheet_cell(row, column)->text);
        found[meaning.field] = true;
        /* "Received" may head a count as well as a date. */
        found[LIST_QUANTITY] |= text_same(sheet_cell(row, column)->text, "received");
        for (ListField field = 0; field < LIST_FIELDS; field++)
            found[field] |= named->heading[field] && could_be_heading(sheet_cell(row, column)) &&
                            is_named(row, column, named->heading[field]);
    }
    int rating = 0;
    for (ListField field = 0; field < LIST_FIELDS; field++)
        if (found[field])
            rating += field == LIST_LOT || field == LIST_QUANTITY ? NEEDED_WEIGHT : 1;
    return rating;
}

bool columns_is_header(const SheetRow *row)
{
    return columns_rate_header(row, &(NamedColumns){0}) >= HEADER_RATING;
}

/*
 * Recognises the second row of a two-row header, which is completed by cells merged down from the
 * first row.
 */
static bool continues_header(const SheetRow *row, const NamedColumns *named)
{
    bool is_merged = false;
    for (int column = 0; column < (int)row->cells->len; column++)
        is_merged |= sheet_cell(row, column)->is_merged;
    return is_merged && columns_rate_header(row, named) >= HEADER_RATING;
}

bool columns_find_header(const Sheet *sheet, const NamedColumns *named, guint *header)
{
    int best = 0;
    *header = 0;
    for (guint i = 0; i < MIN(sheet->rows->len, SHEET_TITLE_ROWS_MAX); i++) {
        if (best >= HEADER_RATING && !continues_header(sheet_row(sheet, i), named))
            break;
        int rating = columns_rate_header(sheet_row(sheet, i), named);
        if (rating > best || rating >= HEADER_RATING) {
            best = rating;
            *header = i;
        }
    }
    return best >= HEADER_RATING;
}

static const SheetRow *header_of(const Columns *columns)
{
    return sheet_row(columns->sheet, columns->header);
}

static int width_of(const Columns *columns)
{
    return (int)header_of(columns)->cells->len;
}

static const char *text_at(const Columns *columns, guint row, int column)
{
    return sheet_cell(sheet_row(columns->sheet, row), column)->text;
}

char *columns_title(const Columns *columns, int column)
{
    g_auto(GStrv) words = text_split(text_at(columns, columns->header, column), "\n\t");
    return *words ? cell_blank_controls(g_strjoinv(" ", words))
                  : g_strdup_printf("#%d", column + 1);
}

bool columns_is_taken(const Columns *columns, int column)
{
    for (ListField field = 0; field < LIST_FIELDS; field++)
        if (field != LIST_PART && columns->of[field] == column)
            return true;
    return false;
}

static bool is_empty(const Columns *columns, int column)
{
    for (guint row = columns->header + 1; row < columns->sheet->rows->len; row++)
        if (*text_at(columns, row, column))
            return false;
    return true;
}

static bool are_alike(const Columns *columns, int a, int b)
{
    for (guint row = columns->header + 1; row < columns->sheet->rows->len; row++)
        if (!g_str_equal(text_at(columns, row, a), text_at(columns, row, b)))
            return false;
    return true;
}

/* Decides from the first cell that starts with a digit. */
static bool holds_counts(const Columns *columns, int column)
{
    for (guint row = columns->header + 1; row < columns->sheet->rows->len; row++) {
        const char *text = text_at(columns, row, column);
        if (g_ascii_isdigit(*text))
            return !date_valid_orders(text) &&
                   g_regex_match_simple("^\\d{1,3}([,.]?\\d{3})?([.,]0+)?$", text, 0, 0);
    }
    return false;
}

static HeadingMeaning meaning_of(const Columns *columns, int column)
{
    const char *heading = text_at(columns, columns->header, column);
    if (text_same(heading, "received") && holds_counts(columns, column))
        return (HeadingMeaning){LIST_QUANTITY, RANK_RECEIVED};
    /* "Contact" is Odoo's name for the supplier. In other lists it may well be a person. */
    return heading_meaning(columns->has_lines && text_same(heading, "contact") ? "receive from"
                                                                               : heading);
}

static bool refuse_missing(const Columns *columns, ListField field, const char *heading,
                           GError **error)
{
    g_autoptr(GString) titles = g_string_new(NULL);
    for (int column = 0; column < MIN(width_of(columns), HEADINGS_SHOWN); column++) {
        g_autofree char *title = columns_title(columns, column);
        g_autofree char *cut = g_utf8_make_valid(title, MIN((gssize)strlen(title), 80));
        text_append_item(titles, ", ", cut);
    }
    if (heading && *heading)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("no column is headed \"%.80s\". The headings are: %s."), heading,
                       titles->str);
    return qc_fail(error, QC_ERROR_INPUT,
                   _("the header has no \"%s\" column, and a list needs a lot, a part and a "
                     "quantity. Name it with --column %s=HEADING. The headings are: %s."),
                   list_field_names[field], list_field_names[field], titles->str);
}

static bool refuse_pair(const Columns *columns, ListField field, int a, int b, GError **error)
{
    g_autofree char *first = columns_title(columns, a);
    g_autofree char *second = columns_title(columns, b);
    const char *name = list_field_names[field];
    if (text_same(first, second))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("two columns are headed \"%s\". Choose one by its number, with --column "
                         "\"%s=#%d\" or --column \"%s=#%d\"."),
                       first, name, a + 1, name, b + 1);
    return qc_fail(
        error, QC_ERROR_INPUT,
        _("the %s is ambiguous: two columns could hold it, and they differ. Give --column "
          "\"%s=%s\" or --column \"%s=%s\"."),
        name, name, first, name, second);
}

static bool choose_named(Columns *columns, ListField field, const char *heading, GError **error)
{
    for (int column = 0; column < width_of(columns); column++) {
        if (!is_named(header_of(columns), column, heading))
            continue;
        if (columns->of[field] >= 0)
            return refuse_pair(columns, field, columns->of[field], column, error);
        columns->of[field] = column;
    }
    return !*heading || columns->of[field] >= 0 || refuse_missing(columns, field, heading, error);
}

/*
 * An empty column ranks below all others, except a received quantity: the ordered quantity must
 * never be used in its place.
 */
static int rank_of(const Columns *columns, int column, HeadingMeaning meaning)
{
    enum { EMPTY_RANK = 100 };
    bool is_arrival = meaning.field == LIST_QUANTITY && meaning.rank == RANK_RECEIVED;
    return !is_arrival && is_empty(columns, column) ? EMPTY_RANK + meaning.rank : meaning.rank;
}

static bool choose_by_heading(Columns *columns, const HeadingMeaning *meanings, ListField field,
                              GError **error)
{
    int best = -1;
    int tied_column = -1;
    int best_rank = G_MAXINT;
    for (int column = 0; column < width_of(columns); column++) {
        if (meanings[column].field != field || columns_is_taken(columns, column))
            continue;
        int rank = rank_of(columns, column, meanings[column]);
        if (rank < best_rank) {
            best_rank = rank;
            best = column;
            tied_column = -1;
        } else if (rank == best_rank && !are_alike(columns, best, column)) {
            tied_column = column;
        }
    }
    columns->of[field] = best;
    /*
     * Several part columns are no conflict: a part has many numbers, and all are checked in each
     * row.
     */
    return tied_column < 0 || field == LIST_PART ||
           refuse_pair(columns, field, best, tied_column, error);
}

/*
 * Refuses to use another quantity, such as the quantity ordered, if an unrecognised column may hold
 * the quantity received.
 */
static bool check_arrivals(const Columns *columns, const HeadingMeaning *meanings, GError **error)
{
    int chosen = columns->of[LIST_QUANTITY];
    for (int column = 0; meanings[chosen].rank != RANK_RECEIVED && column < width_of(columns);
         column++)
        if (meanings[column].field == LIST_FIELDS && !columns_is_taken(columns, column) &&
            heading_hints_at_arrivals(text_at(columns, columns->header, column)) &&
            holds_counts(columns, column) && !are_alike(columns, chosen, column))
            return refuse_pair(columns, LIST_QUANTITY, chosen, column, error);
    return true;
}

static bool names_a_module(const Columns *columns, int column, const PartIndex *parts)
{
    for (guint row = columns->header + 1; row < columns->sheet->rows->len; row++)
        if (*text_at(columns, row, column) && cell_module(parts, text_at(columns, row, column)))
            return true;
    return false;
}

/*
 * Marks every column with a part heading. If none of those contains a known module, uses the column
 * that does.
 */
static bool find_parts(Columns *columns, const HeadingMeaning *meanings, const PartIndex *parts,
                       GError **error)
{
    bool is_found = false;
    for (int column = 0; column < width_of(columns); column++) {
        columns->holds_part[column] =
            meanings[column].field == LIST_PART && !columns_is_taken(columns, column);
        is_found =
            is_found || (columns->holds_part[column] && names_a_module(columns, column, parts));
    }
    int by_value = -1;
    for (int column = 0; !is_found && column < width_of(columns); column++) {
        if (columns_is_taken(columns, column) || !names_a_module(columns, column, parts))
            continue;
        if (by_value >= 0 && !are_alike(columns, by_value, column))
            return refuse_pair(columns, LIST_PART, by_value, column, error);
        by_value = by_value < 0 ? column : by_value;
    }
    if (by_value >= 0)
        columns->of[LIST_PART] = by_value;
    return true;
}

/*
 * SAP's plain "Quantity" is in base units, regardless of the unit in which the goods were entered.
 */
static void rank_units(const Columns *columns, HeadingMeaning *meanings)
{
    int quantity = columns->of[LIST_QUANTITY];
    if (quantity < 0 || meanings[quantity].field != LIST_QUANTITY ||
        meanings[quantity].rank != RANK_PLAIN)
        return;
    for (int column = 0; column < width_of(columns); column++)
        if (meanings[column].field == LIST_UNIT && meanings[column].rank == RANK_ENTRY_UNIT)
            meanings[column].rank = RANK_OTHER_UNIT;
}

bool columns_choose(Columns *columns, const NamedColumns *named, const PartIndex *parts,
                    GError **error)
{
    HeadingMeaning meanings[LIMIT_LIST_COLUMNS] = {0};
    for (int column = 0; column < width_of(columns); column++) {
        columns->is_line_item[column] =
            heading_is_line_item(text_at(columns, columns->header, column));
        columns->has_lines |= columns->is_line_item[column];
    }
    for (int column = 0; column < width_of(columns); column++)
        meanings[column] = meaning_of(columns, column);
    for (ListField field = 0; field < LIST_FIELDS; field++)
        columns->of[field] = -1;
    for (ListField field = 0; field < LIST_FIELDS; field++)
        if (named->heading[field] && !choose_named(columns, field, named->heading[field], error))
            return false;
    for (ListField field = 0; field < LIST_FIELDS; field++) {
        if (field == LIST_UNIT)
            rank_units(columns, meanings);
        if (!named->heading[field] && !choose_by_heading(columns, meanings, field, error))
            return false;
    }
    columns->part_is_named = named->heading[LIST_PART];
    if (!columns->part_is_named && !find_parts(columns, meanings, parts, error))
        return false;
    for (ListField field = LIST_LOT; field <= LIST_QUANTITY; field++)
        if (columns->of[field] < 0)
            return refuse_missing(columns, field, NULL, error);
    columns->holds_part[columns->of[LIST_PART]] = true;
    if (cell_module(parts, text_at(columns, columns->header, columns->of[LIST_PART])))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("the list starts with goods. Put a header row above them."));
    HeadingMeaning quantity = meanings[columns->of[LIST_QUANTITY]];
    columns->counts_arrivals = quantity.field == LIST_QUANTITY && quantity.rank <= RANK_SHIPPED;
    return named->heading[LIST_QUANTITY] || check_arrivals(columns, meanings, error);
}
