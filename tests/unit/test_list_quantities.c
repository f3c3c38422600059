/* How many units a row of a receiving list counts. */
#include "tests/unit/lists.h"

TEST(what_was_ordered_never_stands_in_for_what_came)
{
    assert_list_refused("Lot,Part,Qty,Qty Received\nA1," QG ",810,\n", NULL, "quantity is empty");
}

TEST(a_row_of_which_none_came_is_skipped)
{
    assert_imports("Lot,Part,Ordered,Received\nA1," QG ",810,810\n," LT ",840,0\n", NULL, LOT_A1);
}

TEST(three_zeros_alone_are_ambiguous)
{
    assert_list_refused("Charge;Material;Menge\nA1;" QG ";810,000\n", NULL, "--decimal-mark");
}

TEST(a_fraction_is_refused_once_the_decimal_mark_is_known)
{
    assert_list_refused("Charge;Material;Menge\nA1;" QG ";1,620\n",
                        &(ListOptions){.decimal_mark = ','}, "whole number");
}

static const struct {
    const char *first, *other;
    int first_size, other_size;
} quantity_pairs[] = {
    {"810,000", "1.620,000", 810, 1620},
    {"810.000", "1620.000", 810, 1620},
    {"1,000", "90", 1000, 90},
};

TEST_EACH(one_quantity_shows_how_the_others_are_written, quantity_pairs)
{
    g_autofree char *text = g_strdup_printf("Charge;Material;Menge\nA1;" QG ";%s\nA2;" QG ";%s\n",
                                            row->first, row->other);
    g_autofree char *lots =
        g_strdup_printf("A1|" QG "|%d\nA2|" QG "|%d", row->first_size, row->other_size);
    assert_imports(text, NULL, lots);
}

TEST(a_quantity_of_boxes_is_not_taken_for_pieces)
{
    assert_list_refused("Lot,Part,Qty,UOM\nA1," QG ",3,Box\n", NULL, "\"Box\"");
}

static const struct {
    const char *heading, *unit;
} other_units[] = {
    {"UOM", "TH"},
    {"UOM", "CS"},
    {"单位", "万只"},
    {"Unit", "Pcs (x100)"},
    {"BUn", "KAR"},
    {"Base Unit of Measure", "BX"},
    {"Basismengeneinheit", "KAR"},
};

TEST_EACH(any_unit_but_pieces_is_refused, other_units)
{
    g_autofree char *text =
        g_strdup_printf("Lot,Part,Qty,%s\nA1," QG ",3,%s\n", row->heading, row->unit);
    g_autofree char *quoted = g_strdup_printf("\"%s\"", row->unit);
    assert_list_refused(text, NULL, quoted);
}

TEST(pieces_are_known_by_many_names)
{
    const char *const units[] = {"Unit(s)", "Stück", "Pcs.", "只", "Nos", ""};
    g_autoptr(GString) text = g_string_new("Lot,Part,Qty,UOM\n");
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++)
        g_string_append_printf(text, "A1," QG ",135,%s\n", units[i]);
    assert_imports(text->str, NULL, LOT_A1);
}

TEST(saps_quantity_goes_with_its_base_unit)
{
    assert_imports("Batch,Material,Qty in UnE,EUn,Quantity,BUn\nA1," QG ",3,KAR,810,PC\n", NULL,
                   LOT_A1);
}

TEST(saps_quantity_as_entered_goes_with_its_unit_of_entry)
{
    assert_list_refused("Batch,Material,Qty in UnE,EUn,BUn\nA1," QG ",3,KAR,PC\n", NULL, "\"KAR\"");
}
