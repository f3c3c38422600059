/* Which column of a receiving list holds which fact. */
#include "tests/unit/lists.h"

static const struct {
    const char *header, *option;
} unclear_headers[] = {
    {"Trace,Part,Qty,Note", "--column lot=HEADING"},
    {"Lot,Part,Qty,Quantity", "--column \"quantity=Qty\""},
    {"Lot,Part,Qty,Qty", "--column \"quantity=#4\""},
};

TEST_EACH(an_unclear_column_is_refused_with_the_option_that_settles_it, unclear_headers)
{
    g_autofree char *text = g_strdup_printf("%s\nA1," QG ",810,1620\n", row->header);
    assert_list_refused(text, NULL, row->option);
}

static char *const quantity_columns[] = {"quantity=how many", "quantity=#3"};

TEST_EACH(a_column_can_be_named_by_its_heading_or_its_number, quantity_columns)
{
    assert_imports("Trace,Part,How many,Qty\nA1," QG ",810,1620\n", COLUMNS("lot=Trace", *row),
                   LOT_A1);
}

TEST(columns_named_by_number_do_not_make_a_title_the_header)
{
    assert_imports("Goods in,,\nTrace,Thing,How many\nA1," QG ",810\n",
                   COLUMNS("lot=#1", "quantity=#3"), LOT_A1);
}

TEST(columns_named_by_number_never_lose_a_first_row_of_goods)
{
    assert_list_refused("A1," QG ",810\nA2," QG ",810\n", COLUMNS("lot=#1", "quantity=#3"),
                        "header");
}

TEST(a_column_can_be_turned_off)
{
    assert_imports("Lot,Part,Qty,Maker\nA1," QG ",810,Allvision\n", COLUMNS("supplier="),
                   LOT_A1 "|(none)");
}

static const struct {
    char *choice;
    const char *why;
} wrong_choices[] = {{"lot", "FIELD=HEADING"}, {"colour=Lot", "colour"}, {"lot=Nope", "Nope"}};

TEST_EACH(a_wrong_choice_of_column_is_refused, wrong_choices)
{
    assert_list_refused("Lot,Part,Qty\nA1," QG ",810\n", COLUMNS(row->choice), row->why);
}

static const char *const other_counts[] = {"Qty (kpcs)", "Qty (rejected)"};

TEST_EACH(a_count_of_something_else_is_not_the_quantity, other_counts)
{
    g_autofree char *text = g_strdup_printf("Lot,Part,%s\nA1," QG ",2\n", *row);
    assert_list_refused(text, NULL, "--column quantity=HEADING");
}

TEST(an_unknown_column_of_arrivals_is_not_passed_over)
{
    assert_list_refused("Lot,Part,Qty,Received so far\nA1," QG ",900,810\n", NULL,
                        "--column \"quantity=Received so far\"");
}

static const struct {
    const char *block, *why;
} reordered_blocks[] = {
    {"Part,Lot,Qty,Supplier,PO\n" QG ",B,5,Acme,7", "another order"},
    {"Lot,Part,Qty,PO,Supplier\nB," QG ",5,7,Acme", "another order"},
    {"Batch,Quantity,Material\nB,5," QG, "another order"},
    {QG ",B,5,Acme,7", "stands under \"Lot\""},
};

TEST_EACH(a_block_with_its_columns_in_another_order_is_refused, reordered_blocks)
{
    g_autofree char *text =
        g_strdup_printf("Lot,Part,Qty,Supplier,PO\nA1," QG ",810,Acme,7\n\n%s\n", row->block);
    assert_list_refused(text, NULL, row->why);
}
