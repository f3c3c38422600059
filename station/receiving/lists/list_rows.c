#include "station/receiving/lists/list_rows.h"

#include "base/date.h"
#include "base/paths.h"
#include "base/text.h"
#include "station/receiving/lists/cells.h"
#include "station/receiving/lists/delivery_totals.h"
#include "station/receiving/lists/row_kind.h"
#include "station/receiving/placeholder.h"

#include <string.h>

/* A row, including the cells that it inherits from its parent row. */
typedef struct {
    const SheetRow *row;
    const SheetCell *cell[LIST_FIELDS];
    RowPart part;
    bool lacks_lot_and_part; /* Before inheriting from the parent row. */
} Entry;

/* The quantities of consecutive rows, used to recognise an unlabelled total. */
typedef struct {
    gint64 sum;
    int rows, largest;
} Run;

typedef struct {
    List *list;
    const Columns *columns;
    const PartIndex *parts;
    DeliveryTotals *totals;
    unsigned date_orders;
    NumberStyle numbers;
    bool names_modules; /* The main part column names a known module in some row. */
    Entry parent;       /* The last row that was not a title, total or comment. */
    Run all, group;     /* All rows; and the rows since the last row that named a lot or a part. */
    int head_quantity;  /* The quantity in the last row that named a lot or a part. */
    int unknown_part_line;    /* The first row whose part is not a known module. */
    const char *unknown_part; /* The part named in that row. */
} Reader;

static const SheetCell *own_cell(const Reader *reader, const SheetRow *row, ListField field)
{
    return sheet_cell(row, reader->columns->of[field]);
}

/*
 * Scans all rows for the date order and number format. A column uses one format throughout, so one
 * row can resolve an ambiguity in another.
 */
static void detect_formats(Reader *reader)
{
    const Sheet *sheet = reader->columns->sheet;
    unsigned orders = reader->date_orders;
    for (guint i = reader->columns->header + 1; i < sheet->rows->len; i++) {
        const SheetRow *row = sheet_row(sheet, i);
        const char *date = own_cell(reader, row, LIST_RECEIVED)->text;
        unsigned valid = *date ? date_valid_orders(date) : 0;
        orders &= valid ? valid : DATE_ANY_ORDER;
        reader->names_modules = reader->names_modules ||
                                cell_module(reader->parts, own_cell(reader, row, LIST_PART)->text);
        if (*own_cell(reader, row, LIST_LOT)->text)
            cell_learn_style(own_cell(reader, row, LIST_QUANTITY), &reader->numbers);
    }
    reader->date_orders = orders ? orders : reader->date_orders;
}

/*
 * Returns whether @row is a further line item of the document above. If the headings distinguish
 * document columns from line-item columns, such a row leaves all document columns empty.
 */
static bool is_further_line(const Columns *columns, const SheetRow *row)
{
    for (int column = 0; column < (int)row->cells->len; column++)
        if (!columns->is_line_item[column] && *sheet_cell(row, column)->text)
            return false;
    return columns->has_lines;
}

/*
 * Returns whether an empty cell inherits the parent row's value. A child row leaves its parent's
 * columns empty, and those are the leading columns unless the headings identify them. A later empty
 * cell inherits only if the row has neither lot nor part, and so continues the row above.
 */
static bool is_parents_cell(const Columns *columns, const Entry *entry, ListField field)
{
    int column = columns->of[field];
    return column >= 0 &&
           (entry->lacks_lot_and_part || column < row_first_column(entry->row) ||
            (!columns->is_line_item[column] && is_further_line(columns, entry->row)));
}

static void inherit(const Reader *reader, Entry *entry)
{
    const Entry *parent = &reader->parent;
    if (!parent->row)
        return;
    if (!*entry->part.text && is_parents_cell(reader->columns, entry, LIST_PART))
        entry->part = parent->part;
    bool is_other_part = *parent->part.text && parent->part.module != entry->part.module;
    for (ListField field = 0; field < LIST_FIELDS; field++) {
        bool depends_on_part = field == LIST_LOT || field == LIST_DATE_CODE || field == LIST_UNIT;
        if (field != LIST_QUANTITY && !*entry->cell[field]->text &&
            is_parents_cell(reader->columns, entry, field) && !(depends_on_part && is_other_part))
            entry->cell[field] = parent->cell[field];
    }
}

static Entry entry_of(const Reader *reader, const SheetRow *row)
{
    Entry entry = {.row = row, .part = row_part(reader->columns, row, reader->parts)};
    for (ListField field = 0; field < LIST_FIELDS; field++)
        entry.cell[field] = own_cell(reader, row, field);
    entry.lacks_lot_and_part = !*entry.part.text && !*entry.cell[LIST_LOT]->text;
    return entry;
}

static bool skip(Reader *reader, const SheetRow *row, const char *reason)
{
    list_remark(&reader->list->skipped, row->line, NULL, "%s", reason);
    return true;
}

static bool check_width(const Reader *reader, const SheetRow *row, GError **error)
{
    const Columns *columns = reader->columns;
    guint width = sheet_row(columns->sheet, columns->header)->cells->len;
    for (guint i = width; !columns->sheet->name && i < row->cells->len; i++)
        if (*sheet_cell(row, (int)i)->text)
            return qc_fail(error, QC_ERROR_INPUT,
                           _("the row has more cells than the header. Put quotation marks round a "
                             "cell that holds the separator."));
    return true;
}

static void run_add(Run *run, int quantity)
{
    run->sum += quantity;
    run->rows++;
    run->largest = MAX(run->largest, quantity);
}

static bool is_sum_of(const Run *run, int quantity)
{
    return run->rows > 1 && run->sum == quantity;
}

/*
 * Returns whether the row starts with a number, such as a carton's. A total has only a label to the
 * left of its quantity.
 */
static bool is_numbered(const Reader *reader, const SheetRow *row)
{
    int first = row_first_column(row);
    return first < reader->columns->of[LIST_LOT] && first < reader->columns->of[LIST_QUANTITY] &&
           strpbrk(sheet_cell(row, first)->text, "0123456789");
}

/*
 * Fails if a row with only a quantity is ambiguous: it may add to the lot above, be part of that
 * lot's quantity, or be a total.
 */
static bool check_quantity_only_row(const Reader *reader, const Entry *entry, int quantity,
                                    GError **error)
{
    const Run *group = &reader->group;
    if (reader->head_quantity && group->rows > 1 &&
        group->sum + quantity == 2 * (gint64)reader->head_quantity)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("the rows down to here add up to the %d of the row that they stand under, "
                         "so they may be more of that lot, or its parts. Fill in their lot and "
                         "part, or clear that row's quantity."),
                       reader->head_quantity);
    bool may_be_total =
        reader->head_quantity && (quantity == group->sum || quantity > reader->all.largest);
    return !may_be_total || is_numbered(reader, entry->row) ||
           qc_fail(error, QC_ERROR_INPUT,
                   _("a quantity with no lot and no part is ambiguous: it may be a total, or more "
                     "of the lot above. Write \"Total\" beside it, or fill in its lot and part."));
}

/* Recognises a dash, a ditto mark or "N/A". As a lot number, these would merge unrelated goods. */
static bool is_no_lot(const char *lot)
{
    g_autofree char *key = heading_key(lot);
    return !*key || is_placeholder(lot);
}

static bool read_optional(const SheetCell *cell, const char *what, char **name, GError **error)
{
    return is_placeholder(cell->text) || cell_read_name(cell, what, name, error);
}

static bool read_receipt(const Reader *reader, const Entry *entry, Receipt *receipt, GError **error)
{
    const SheetCell *const *cell = entry->cell;
    if (!*cell[LIST_LOT]->text)
        return qc_fail(error, QC_ERROR_INPUT, _("the lot is empty."));
    if (is_no_lot(cell[LIST_LOT]->text))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("\"%.40s\" is no lot number. Write the lot's, or give it one."),
                       cell[LIST_LOT]->text);
    if (cell[LIST_LOT]->kind == CELL_DATE)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("a spreadsheet has turned the lot into the date %s. Format that column as "
                         "text, and type it again."),
                       cell[LIST_LOT]->text);
    receipt->part = g_strdup(entry->part.module);
    return cell_read_name(cell[LIST_LOT], _("lot"), &receipt->name, error) &&
           read_optional(cell[LIST_SUPPLIER], _("supplier"), &receipt->supplier, error) &&
           read_optional(cell[LIST_PO], _("order"), &receipt->po, error) &&
           read_optional(cell[LIST_DATE_CODE], _("date code"), &receipt->date_code, error) &&
           cell_read_date(cell[LIST_RECEIVED], reader->date_orders, &receipt->received, error);
}

static void note_warnings(const Reader *reader, const Entry *entry, const Receipt *receipt)
{
    Rows *notes = &reader->list->notes;
    int line = entry->row->line;
    const char *own_part = own_cell(reader, entry->row, LIST_PART)->text;
    if (!*own_cell(reader, entry->row, LIST_LOT)->text)
        list_remark(notes, line, NULL, _("it has no lot, and was counted with %s above it"),
                    receipt->name);
    if (reader->names_modules && *own_part &&
        entry->part.column != reader->columns->of[LIST_PART]) {
        g_autofree char *title = columns_title(reader->columns, entry->part.column);
        list_remark(notes, line, NULL,
                    _("its part is \"%.80s\", and was taken for %s only because \"%s\" says so"),
                    own_part, receipt->part, title);
    }
    if (cell_status(entry->cell[LIST_STATUS]) == STATUS_UNSURE)
        list_remark(notes, line, NULL, _("its status is \"%.40s\", and it was counted as received"),
                    entry->cell[LIST_STATUS]->text);
    if (is_placeholder(entry->cell[LIST_SUPPLIER]->text))
        list_remark(notes, line, NULL, _("\"%.40s\" is no supplier's name, and was left out"),
                    entry->cell[LIST_SUPPLIER]->text);
}

static bool add_goods(Reader *reader, const Entry *entry, int quantity, GError **error)
{
    const SheetRow *row = entry->row;
    Movement movement = row_movement(reader->columns, row);
    if (movement == MOVEMENT_OTHER)
        return skip(reader, row, _("its movement type is no receipt"));
    if (!quantity && reader->columns->counts_arrivals)
        return skip(reader, row, _("none was received"));
    if (!unit_is_piece(entry->cell[LIST_UNIT]->text))
        return qc_fail(
            error, QC_ERROR_INPUT,
            _("the unit is \"%.40s\", and a lot's size is in pieces. Name the column that has "
              "pieces with --column quantity=HEADING, and add --column unit= to ignore the unit."),
            entry->cell[LIST_UNIT]->text);
    if (quantity <= 0 && movement == MOVEMENT_RECEIPT)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("the quantity must be a whole number from 1 to %d, not \"%.40s\"."),
                       LIMIT_LOT_SIZE, entry->cell[LIST_QUANTITY]->text);
    Receipt receipt = {.id = row->line,
                       .size = movement == MOVEMENT_REVERSAL ? -ABS(quantity) : quantity};
    bool ok = read_receipt(reader, entry, &receipt, error) &&
              delivery_totals_add(reader->totals, &receipt, row, error);
    if (ok)
        note_warnings(reader, entry, &receipt);
    fields_clear(&receipt_layout, &receipt);
    return ok;
}

/*
 * Returns whether both entries name a lot and the lots differ, or both name a part and the parts
 * differ.
 */
static bool are_other_goods(const Entry *a, const Entry *b)
{
    const char *lot = a->cell[LIST_LOT]->text;
    const char *other = b->cell[LIST_LOT]->text;
    return (*lot && *other && !text_same(lot, other)) ||
           (*a->part.text && *b->part.text && a->part.module != b->part.module);
}

/*
 * Returns whether the row after @entry, which is at @index, is a child row that can supply the
 * quantity.
 */
static bool has_child(const Reader *reader, const Entry *entry, guint index)
{
    const Sheet *sheet = reader->columns->sheet;
    if (index + 1 == sheet->rows->len)
        return false;
    Entry next = entry_of(reader, sheet_row(sheet, index + 1));
    return !row_non_item_kind(reader->columns, next.row, &next.part) &&
           !are_other_goods(entry, &next) &&
           (next.lacks_lot_and_part || row_first_column(next.row) > row_first_column(entry->row));
}

/* Recognises a title, a footer or a ruled line, in the lot column or in an unused column. */
static bool is_free_text(const Entry *entry)
{
    const char *lot = entry->cell[LIST_LOT]->text;
    g_autofree char *key = heading_key(lot);
    return !*entry->part.text && !strpbrk(entry->cell[LIST_QUANTITY]->text, "0123456789") &&
           (!*key || strpbrk(lot, " :") || !g_str_is_ascii(lot));
}

static bool skip_unknown_part(Reader *reader, const Entry *entry)
{
    if (!reader->unknown_part) {
        reader->unknown_part_line = entry->row->line;
        reader->unknown_part = entry->part.text;
    }
    list_remark(&reader->list->skipped, entry->row->line, entry->part.text,
                _("%.80s is no module that has a profile"), entry->part.text);
    return true;
}

/* A quantity that is merged down several rows was already counted in the first row. */
static bool skip_merged(Reader *reader, const Entry *entry, const Entry *above, GError **error)
{
    if (above->row && entry->part.module == above->part.module &&
        text_same(entry->cell[LIST_LOT]->text, above->cell[LIST_LOT]->text))
        return skip(reader, entry->row, _("its quantity is merged with the row above"));
    return qc_fail(error, QC_ERROR_INPUT,
                   _("one quantity is merged across two lots or parts. Give each its own."));
}

static void count(Reader *reader, const Entry *entry, int quantity)
{
    if (!entry->lacks_lot_and_part) {
        reader->group = (Run){0};
        reader->head_quantity = quantity;
    }
    if (quantity) {
        run_add(&reader->group, quantity);
        run_add(&reader->all, quantity);
    }
}

static bool read_row(Reader *reader, guint index, bool *gave_part, GError **error)
{
    const SheetRow *row = sheet_row(reader->columns->sheet, index);
    Entry entry = entry_of(reader, row);
    if (!row_check_header(reader->columns, row, error))
        return false;
    const char *non_item = row_non_item_kind(reader->columns, row, &entry.part);
    if (non_item)
        return skip(reader, row, non_item);
    const SheetCell *cell = entry.cell[LIST_QUANTITY];
    bool is_heading = !*cell->text && has_child(reader, &entry, index);
    if (is_free_text(&entry) && !is_heading)
        return skip(reader, row, _("it lists no goods"));
    if (!check_width(reader, row, error) ||
        !row_part_check(reader->columns, row, reader->parts, &entry.part, error))
        return false;
    int quantity = 0;
    g_autoptr(GError) bad_quantity = NULL;
    cell_read_quantity(cell, reader->numbers, &quantity, &bad_quantity);
    if (entry.lacks_lot_and_part && !is_numbered(reader, row) &&
        (is_sum_of(&reader->all, quantity) || is_sum_of(&reader->group, quantity)))
        return skip(reader, row, _("a total"));

    inherit(reader, &entry);
    Entry above = reader->parent;
    reader->parent = entry;
    if (cell->is_merged && (entry.part.module || above.part.module))
        return skip_merged(reader, &entry, &above, error);
    if (entry.lacks_lot_and_part && entry.part.module && quantity &&
        !check_quantity_only_row(reader, &entry, quantity, error))
        return false;
    count(reader, &entry, quantity);
    if (*entry.part.text && !entry.part.module)
        return skip_unknown_part(reader, &entry);
    if (is_heading)
        return true;
    if (!entry.part.module)
        return qc_fail(error, QC_ERROR_INPUT, _("the part is empty."));
    gave_part[entry.part.column] = true;
    DocumentStatus status = cell_status(entry.cell[LIST_STATUS]);
    if (status == STATUS_CANCELLED)
        return skip(reader, row, _("it was cancelled"));
    if (status == STATUS_RETURN)
        return skip(reader, row, _("it is a return"));
    return bad_quantity ? qc_fail(error, QC_ERROR_INPUT, "%s", bad_quantity->message)
                        : add_goods(reader, &entry, quantity, error);
}

/*
 * A list with no known module more likely has the wrong part column or a missing profile than only
 * unrelated goods.
 */
static bool refuse_no_known_module(const Reader *reader, GError **error)
{
    g_auto(GStrv) modules = paths_list("modules");
    g_autofree char *known = g_strjoinv(", ", modules);
    g_autofree char *part = cell_blank_controls(g_strdup(reader->unknown_part));
    return qc_fail(error, QC_ERROR_INPUT,
                   _("%s:%d: no row is for a known module. The first is for \"%.80s\". If that is "
                     "one of %s, add it to part-numbers in that profile, or name the right column "
                     "with --column part=HEADING."),
                   reader->list->name, reader->unknown_part_line, part, known);
}

bool list_read_rows(List *list, const Columns *columns, const PartIndex *parts,
                    const ListOptions *options, bool *gave_part, GError **error)
{
    g_autoptr(DeliveryTotals) totals = delivery_totals_new(list);
    Reader reader = {list,
                     columns,
                     parts,
                     totals,
                     .date_orders = options->date_orders,
                     .numbers = {.decimal_mark = options->decimal_mark}};
    if (columns->sheet->rows->len - columns->header - 1 > LIMIT_LIST_ROWS)
        return qc_fail(error, QC_ERROR_INPUT, _("%s has more than the limit of %d rows."),
                       list->name, LIMIT_LIST_ROWS);
    detect_formats(&reader);
    for (guint i = columns->header + 1; i < columns->sheet->rows->len; i++) {
        int line = sheet_row(columns->sheet, i)->line;
        g_autoptr(GError) cause = NULL;
        if (!read_row(&reader, i, gave_part, &cause))
            return qc_fail(error, QC_ERROR_INPUT, _("%s:%d: row %d: %s"), list->name, line, line,
                           cell_blank_controls(cause->message));
    }
    bool has_module = memchr(gave_part, true, LIMIT_LIST_COLUMNS);
    gave_part[columns->of[LIST_PART]] |= !has_module;
    return has_module || !reader.unknown_part ? delivery_totals_finish(totals, error)
                                              : refuse_no_known_module(&reader, error);
}
