#include "tests/unit/lists.h"

#include "base/date.h"
#include "base/text.h"
#include "station/inspections/importing.h"

#include <string.h>
#include <xlsxwriter.h>

static const char records[] = "records.db";

List *import_file(const char *path, const ListOptions *options, GError **error)
{
    ListOptions full = options ? *options : (ListOptions){0};
    if (!full.date_orders)
        full.date_orders = DATE_ANY_ORDER;
    g_autoptr(List) list = list_read(path, &full, error);
    g_autoptr(Db) db = list ? db_open(records, error) : NULL;
    int added = 0;
    return db && receiving_import(db, list, (ImportOptions){0}, &added, error)
               ? g_steal_pointer(&list)
               : NULL;
}

const char *save_list(const char *text, const char *encoding)
{
    static const char path[] = "list.csv";
    gsize size = strlen(text);
    g_autofree char *bytes =
        encoding ? g_convert(text, -1, encoding, "UTF-8", NULL, &size, NULL) : g_strdup(text);
    assert_non_null(bytes);
    assert_true(g_file_set_contents(path, bytes, (gssize)size, NULL));
    return path;
}

const char *save_workbook(const char *text)
{
    static const char path[] = "list.xlsx";
    lxw_workbook *book = workbook_new(path);
    lxw_worksheet *sheet = workbook_add_worksheet(book, NULL);
    g_auto(GStrv) lines = text_split(text, "\n");
    for (lxw_row_t row = 0; lines[row]; row++) {
        g_auto(GStrv) cells = g_strsplit(lines[row], ",", -1);
        for (lxw_col_t column = 0; cells[column]; column++) {
            /* Digits with a leading zero stay text, as a lot number would. */
            if (g_regex_match_simple("^[1-9][0-9]*$", cells[column], 0, 0))
                worksheet_write_number(sheet, row, column, to_int(cells[column]), NULL);
            else
                worksheet_write_string(sheet, row, column, cells[column], NULL);
        }
    }
    assert_int_equal(workbook_close(book), LXW_NO_ERROR);
    return path;
}

static char *describe(const Receipt *lot, size_t fact_count)
{
    g_autofree char *size = g_strdup_printf("%d", lot->size);
    const char *facts[] = {lot->name, lot->part,     size,          lot->supplier,
                           lot->po,   lot->received, lot->date_code};
    assert_true(fact_count <= G_N_ELEMENTS(facts));
    GString *line = g_string_new(NULL);
    for (size_t i = 0; i < MIN(fact_count, G_N_ELEMENTS(facts)); i++)
        text_append_item(line, "|", facts[i] ? facts[i] : "(none)");
    return g_string_free(line, FALSE);
}

static int compare_lines(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

void assert_stored(const char *lots)
{
    size_t fact_count = 1;
    for (const char *at = lots; *at && *at != '\n'; at++)
        fact_count += *at == '|';
    g_autoptr(Db) db = db_open(records, NULL);
    assert_non_null(db);
    g_auto(Rows) receipts = rows_new(&receipt_layout);
    find_receipts(db, "", -1, true, &receipts);
    assert_true(db_ok(db, NULL));
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
    ROWS_EACH (Receipt, receipt, &receipts)
        g_ptr_array_add(lines, describe(receipt, fact_count));
    g_ptr_array_sort(lines, compare_lines);
    g_autofree char *stored = text_join(lines, "\n");
    assert_string_equal(stored ? stored : "", lots);
}

static List *imported_file(const char *path, const ListOptions *options)
{
    g_autoptr(GError) error = NULL;
    List *list = import_file(path, options, &error);
    assert_no_error(error);
    assert_non_null(list);
    return list;
}

List *imported(const char *text, const ListOptions *options)
{
    return imported_file(save_list(text, NULL), options);
}

void assert_file_imports(const char *path, const ListOptions *options, const char *lots)
{
    list_free(imported_file(path, options));
    assert_stored(lots);
}

void assert_imports(const char *text, const ListOptions *options, const char *lots)
{
    assert_file_imports(save_list(text, NULL), options, lots);
}

void assert_file_refused(const char *path, const ListOptions *options, const char *why)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(List) list = import_file(path, options, &error);
    assert_null(list);
    assert_refused(error, why);
    assert_false(g_file_test(records, G_FILE_TEST_EXISTS));
}

void assert_list_refused(const char *text, const ListOptions *options, const char *why)
{
    assert_file_refused(save_list(text, NULL), options, why);
}

void list_part_numbers(const char *numbers)
{
    g_autofree char *section = g_strconcat("[module]\npart-numbers = ", numbers, NULL);
    g_autofree char *profile = shipped_text_with("modules/" QG, "[module]", section);
    write_file("config/oledqc/modules/" QG ".ini", profile);
}
