/* Which part each row of a receiving list is for. */
#include "tests/unit/lists.h"

static const char *const parts_in_odd_places[] = {
    ("Lot,Our thing,Qty\nA1," QG ",810\n"),
    ("Lot,Item,Remark,Qty\nA1,1," QG ",810\n"),
    ("Lot,Part,Qty\nA1,=\"" QG "\",810\n"),
};

TEST_EACH(the_part_is_found_by_its_value, parts_in_odd_places)
{
    assert_imports(*row, NULL, LOT_A1);
}

static const char *const listed_numbers[] = {"21.05.001", "c000001", "[21.05.001] Small display"};

TEST_EACH(a_number_that_the_profile_lists_names_its_part, listed_numbers)
{
    list_part_numbers("21.05.001, C000001");
    g_autofree char *text = g_strdup_printf("Lot,Part,Qty\nA1,%s,810\nB1,21.05.002,5\n", *row);
    assert_imports(text, NULL, LOT_A1);
}

static const char *const near_misses[] = {"QG-2864KMBEG02", "QG2864KMBEG01", "QG-2864KMBE",
                                          "[QG-2864KMBEG02] OLED", ("[" QG "] " LT)};

TEST_EACH(a_near_miss_of_a_known_part_is_refused, near_misses)
{
    g_autofree char *text = g_strdup_printf("Lot,Part,Qty\nA1," LT ",810\nA2,%s,810\n", *row);
    assert_list_refused(text, NULL, "list.csv:3");
    assert_list_refused(text, NULL, "close to " QG);
}

TEST(a_list_with_no_known_part_is_refused)
{
    assert_list_refused("Lot,Part,Qty\nA1,21.05.001,810\n", NULL, "part-numbers");
}

TEST(a_row_that_names_two_modules_is_refused)
{
    assert_list_refused("Lot,Part,MPN,Qty\nA1," LT "," QG ",810\n", NULL, "--column \"part=MPN\"");
}

TEST(a_module_named_only_in_a_description_is_pointed_out)
{
    g_autoptr(List) list =
        imported("Lot,Part,Qty,Description\nA," LT ",100,OLED\nB,FPC-24P,500," LT "\n", NULL);
    assert_int_equal(rows_count(&list->notes), 1);
    const RowRemark *note = rows_at(&list->notes, 0);
    assert_int_equal(note->line, 3);
    assert_contains(note->reason, "FPC-24P");
}
