#include "ui/cli/commands/import.h"

#include "base/date.h"
#include "base/text.h"
#include "station/inspections/importing.h"
#include "station/suppliers/names.h"
#include "ui/cli/record_options.h"
#include "ui/cli/text_table.h"

static struct {
    char *encoding, *date_order, *decimal_mark, *sheet, **columns;
    gboolean new_delivery, dry_run;
} given;

const GOptionEntry import_options[] = {
    OPTION_LIST("column", &given.columns, "FIELD=HEADING",
                "The list's column for lot, part, quantity, supplier, po, date_code, received, "
                "movement, status or unit"),
    OPTION("sheet", &given.sheet, "NAME", "Which sheet, where a workbook has several lists"),
    OPTION("encoding", &given.encoding, "NAME",
           "The list's code page, such as GBK or WINDOWS-1250"),
    OPTION("date-order", &given.date_order, "dmy|mdy|ymd", "How to read a date such as 03/04/2026"),
    OPTION("decimal-mark", &given.decimal_mark, "point|comma",
           "How to read a quantity such as 810,000"),
    FLAG("new-delivery", &given.new_delivery,
         "A row that differs from a listed lot of its number is another delivery"),
    FLAG("dry-run", &given.dry_run, "Show what the list would add, and store nothing"),
    {0},
};

static void write_json(const List *list, int added)
{
    JsonOut *json = cli_json();
    out_object(json, NULL);
    out_int(json, "imported", added);
    out_int(json, "known", rows_count(&list->receipts) - added);
    out_bool(json, "dry_run", given.dry_run);
    out_text(json, "sheet", list->sheet);
    out_texts(json, "ignored_sheets", list->ignored_sheets);
    rows_write_json(&list->used, "used_columns", json);
    out_texts(json, "ignored_columns", list->ignored);
    rows_write_json(&list->skipped, "skipped", json);
    rows_write_json(&list->notes, "notes", json);
    out_array(json, "lots");
    ROWS_EACH (Receipt, receipt, &list->receipts) {
        out_object(json, NULL);
        out_int(json, "line", receipt->id);
        out_text(json, "lot", receipt->name);
        out_text(json, "module", receipt->part);
        out_int(json, "size", receipt->size);
        out_text(json, "supplier", receipt->supplier);
        out_text(json, "po", receipt->po);
        out_text(json, "date_code", receipt->date_code);
        out_text(json, "received", receipt->received);
        out_bool(json, "known", !receipt->delivery);
        out_object_end(json);
    }
    out_array_end(json);
    out_object_end(json);
}

static const char *or_blank(const char *text)
{
    return text ? text : "";
}

static void print_receipts(const List *list)
{
    TextTable *table = table_new("Row\tLot\tPart\tSize\tSupplier\tOrder\tDate code\tReceived\tNew");
    ROWS_EACH (Receipt, receipt, &list->receipts)
        table_row(table, "%d\t%s\t%s\t%d\t%s\t%s\t%s\t%s\t%s", (int)receipt->id, receipt->name,
                  receipt->part, receipt->size, or_blank(receipt->supplier), or_blank(receipt->po),
                  or_blank(receipt->date_code), or_blank(receipt->received),
                  receipt->delivery ? "yes" : "no");
    table_print(table);
}

static void print_summary(const List *list, int added)
{
    g_autoptr(GString) used = g_string_new(NULL);
    ROWS_EACH (UsedColumn, column, &list->used)
        g_string_append_printf(used, "%s%s = \"%s\"", used->len ? ", " : "",
                               list_field_names[column->field], column->heading);
    g_autofree char *ignored = text_join(list->ignored, ", ");
    g_autofree char *sheets = text_join(list->ignored_sheets, ", ");
    if (list->sheet)
        printf("Sheet used: %s. Sheets ignored: %s.\n", list->sheet, sheets ? sheets : "none");
    printf("Columns used: %s.\nColumns ignored: %s.\n", used->str, ignored ? ignored : "none");
    ROWS_EACH (RowRemark, remark, &list->skipped)
        printf("Row %d skipped: %s.\n", remark->line, remark->reason);
    ROWS_EACH (RowRemark, remark, &list->notes)
        printf("Check row %d: %s.\n", remark->line, remark->reason);
    if (given.dry_run)
        print_receipts(list);
    printf(given.dry_run ? "Nothing was stored. Lots to import: %d. Already known: %d.\n"
                         : "Lots imported: %d. Already known: %d.\n",
           added, rows_count(&list->receipts) - added);
}

int import_list(const char *path, GError **error)
{
    static const char *const mark_names[] = {"point", "comma", NULL};
    static const char marks[] = {'.', ','};
    int mark = -1;
    int order = -1;
    int added = 0;
    if (!cli_choice(given.date_order, date_order_names, "date order", &order, error) ||
        !cli_choice(given.decimal_mark, mark_names, "decimal mark", &mark, error))
        return EXIT_USAGE;
    ListOptions options = {.encoding = given.encoding,
                           .sheet = given.sheet,
                           .columns = given.columns,
                           .date_orders = order < 0 ? DATE_ANY_ORDER : 1U << order};
    if (mark >= 0)
        options.decimal_mark = marks[mark];
    g_autoptr(List) list = list_read(path, &options, error);
    g_autoptr(Db) db = list ? db_open(cli.db_path, error) : NULL;
    if (db)
        print_warning(supplier_warn_of_similar_names_in_list(db, &list->receipts));
    if (!db || !receiving_import(db, list, (ImportOptions){given.new_delivery, given.dry_run},
                                 &added, error))
        return EXIT_USAGE;
    if (cli.json)
        write_json(list, added);
    else
        print_summary(list, added);
    return EXIT_DONE;
}
