/* How the rows of a receiving list become deliveries. */
#include "tests/unit/lists.h"

#include "base/text.h"

TEST(a_first_line_without_a_quantity_is_not_taken_for_a_heading)
{
    assert_list_refused("ID,Part,Lot,Qty\nPRE-1," QG ",A1,\n," LT ",A2,840\n", NULL,
                        "quantity is empty");
}

TEST(rows_under_a_heading_take_its_part)
{
    assert_imports("Part,Lot,Qty\n" QG ",,\n,A1,810\n,A2,90\n", NULL, LOT_A1 "\nA2|" QG "|90");
}

TEST(a_further_line_takes_its_documents_columns_wherever_they_stand)
{
    assert_imports("Operations/Product,Operations/Lot/Serial Number,Operations/Done,Contact\n" QG
                   ",A1,810,Acme\n" LT ",A2,840,\n",
                   NULL, LOT_A1 "|Acme\nA2|" LT "|840|Acme");
}

TEST(a_whole_row_does_not_borrow_the_supplier_above)
{
    assert_imports("Lot,Part,Qty,Supplier\nA1," QG ",810,Acme\nA2," LT ",840,\n", NULL,
                   LOT_A1 "|Acme\nA2|" LT "|840|(none)");
}

TEST(a_part_does_not_borrow_another_parts_lot)
{
    assert_list_refused("Lot,Part,Qty\nA1," QG ",810\n," LT ",840\n", NULL, "lot is empty");
}

TEST(a_quantity_that_may_be_a_total_is_refused)
{
    assert_list_refused("Lot,Part,Qty\nA1," QG ",810\n,,810\n", NULL, "may be a total");
}

static const char *const placeholders[] = {"-", "n/a", "无", "TBD", "NULL", "False"};

TEST_EACH(a_placeholder_is_no_lot, placeholders)
{
    g_autofree char *text = g_strdup_printf("Lot,Part,Qty\n%s," QG ",810\n", *row);
    assert_list_refused(text, NULL, "no lot number");
}

TEST(a_placeholder_is_no_supplier)
{
    g_autoptr(List) list = imported("Lot,Part,Qty,Supplier,PO\nA1," QG ",810,False,NULL\n", NULL);
    assert_int_equal(rows_count(&list->notes), 1);
    const RowRemark *note = rows_at(&list->notes, 0);
    assert_contains(note->reason, "left out");
    assert_stored(LOT_A1 "|(none)|(none)");
}

TEST(a_label_in_a_cell_is_no_lot)
{
    assert_list_refused("Lot,Part,Qty\n[)>␞06␝1P" QG "␝Q3␝1TA1␞␄," QG ",3\n", NULL,
                        "scanned label");
}

TEST(a_cancelled_receipt_is_not_added_to_its_amendment)
{
    assert_imports("ID,Item Code (Items),Batch No (Items),Received Quantity (Items),Status\n"
                   "PRE-1," QG ",A1,800,Cancelled\n"
                   "," LT ",A2,840,\n"
                   "PRE-1-1," QG ",A1,810,To Bill\n",
                   NULL, LOT_A1);
}

TEST(a_reversal_is_taken_off_its_receipt)
{
    assert_imports("Material,MvT,Quantity,Batch\n" QG ",102,90-,A1\n" QG ",101,900,A1\n" QG
                   ",261,50-,A1\n",
                   NULL, LOT_A1);
}

TEST(a_return_is_no_receipt)
{
    assert_imports("Lot,Part,Qty,Status\nA1," QG ",810,Done\nA1," QG ",10,Return\n", NULL, LOT_A1);
}

TEST(a_status_that_does_not_say_received_is_pointed_out)
{
    g_autoptr(List) list = imported("Lot,Part,Qty,Status\n"
                                    "Done," LT ",4,Done\n"
                                    "Draft," LT ",4,Draft\n"
                                    "Waiting," LT ",4,Waiting\n",
                                    NULL);
    assert_int_equal(rows_count(&list->notes), 2);
    const RowRemark *draft = rows_at(&list->notes, 0);
    const RowRemark *waiting = rows_at(&list->notes, 1);
    assert_int_equal(draft->line, 3);
    assert_int_equal(waiting->line, 4);
}

TEST(two_suppliers_rows_of_one_lot_number_do_not_add_up)
{
    assert_imports("Lot,Part,Qty,Supplier\nA1," QG ",810,Acme\nA1," QG ",90,Bolt\n", NULL,
                   LOT_A1 "|Acme\nA1|" QG "|90|Bolt");
}

enum { LOTS = 12, CARTONS_MAX = 4, CARTON_SIZE_MAX = 3000, OTHER_PARTS = 3 };

/* Adds a row for each carton of some random lots. Returns the lots, for assert_stored(). */
static char *draw_cartons(GRand *draw, GPtrArray *rows)
{
    GString *lots = g_string_new(NULL);
    for (int lot = 0; lot < LOTS; lot++) {
        const char *part = g_rand_boolean(draw) ? QG : LT;
        const char *supplier = g_rand_boolean(draw) ? "Acme; Ltd" : "华显";
        int total = 0;
        for (int left = g_rand_int_range(draw, 1, CARTONS_MAX + 1); left > 0; left--) {
            int size = g_rand_int_range(draw, 1, CARTON_SIZE_MAX + 1);
            g_ptr_array_add(rows, g_strdup_printf("%04d,%s,%s,%d,9999", lot, part, supplier, size));
            total += size;
        }
        g_string_append_printf(lots, "%s%04d|%s|%d|%s", lot ? "\n" : "", lot, part, total,
                               supplier);
    }
    return g_string_free(lots, FALSE);
}

/* One seed always gives one order. */
static void shuffle(char **texts, guint count, guint32 seed)
{
    g_autoptr(GRand) draw = g_rand_new_with_seed(seed);
    for (guint i = 0; i < count; i++) {
        int pick = g_rand_int_range(draw, (int)i, (int)count);
        char *text = texts[pick];
        texts[pick] = texts[i];
        texts[i] = text;
    }
}

static char *join_with_shuffled_columns(const GPtrArray *rows, guint32 seed)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < rows->len; i++) {
        g_auto(GStrv) cells = g_strsplit(rows->pdata[i], ",", -1);
        shuffle(cells, g_strv_length(cells), seed);
        g_autofree char *line = g_strjoinv(",", cells);
        text_append_item(text, "\n", line);
    }
    return g_string_free(text, FALSE);
}

static const guint32 seeds[] = {0, 1, 2, 3, 4, 5};

TEST_EACH(deliveries_survive_any_cartons_order_and_format, seeds)
{
    g_autoptr(GRand) draw = g_rand_new_with_seed(*row);
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *lots = draw_cartons(draw, rows);
    for (int other = 0; other < OTHER_PARTS; other++)
        g_ptr_array_add(rows, g_strdup_printf("R%d,RC0603FR-0710KL,Bolt,5000,9999", other));
    shuffle((char **)rows->pdata, rows->len, g_rand_int(draw));
    g_ptr_array_insert(rows, 0, g_strdup("Batch No,MPN,Vendor,Qty Received,Qty Ordered"));
    g_autofree char *text = join_with_shuffled_columns(rows, g_rand_int(draw));
    assert_file_imports(*row % 2 ? save_workbook(text) : save_list(text, NULL), NULL, lots);
}
