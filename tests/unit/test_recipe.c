#include "sequences/recipe.h"
#include "tests/unit/unit.h"

#define HEAD "[sequence]\nname = own\nversion = 1\n"

/* Takes @sequence. */
static DefectSet finds(const char *part, Sequence *sequence)
{
    g_autoptr(Profile) profile = profile_load(part, NULL);
    DefectSet found = recipe_finds(&(Recipe){.profile = profile, .sequence = sequence});
    sequence_free(sequence);
    return found;
}

TEST(three_patterns_find_the_six_visible_defects_and_no_more)
{
    assert_int_equal(finds("LT1312P10", sequence_load("patterns", NULL)), VISIBLE_DEFECTS);
}

TEST(current_finds_half_of_the_visible_defects)
{
    assert_int_equal(finds("LT1312P10", sequence_load("electrical", NULL)) & VISIBLE_DEFECTS,
                     DEFECT_BIT(DEFECT_NO_DISPLAY) | DEFECT_BIT(DEFECT_MISSING_LINE) |
                         DEFECT_BIT(DEFECT_PIXEL_SHORT));
}

TEST(a_current_without_a_limit_finds_nothing)
{
    const char *text = HEAD "[step power-up]\n[step current]\nmeasure = idd\n";
    assert_int_equal(finds("HG-2864TW2424P01", sequence_parse(text, "", NULL)), 0);
    assert_int_equal(finds("LT1312P10", sequence_parse(text, "", NULL)),
                     DEFECT_BIT(DEFECT_OVER_CURRENT) | CURRENT_LIMIT_BIT(CURRENT_IDD));
}

TEST(a_look_at_the_first_unit_does_not_cover_the_others)
{
    const char *text = HEAD "[step cosmetic]\nat = first-unit\n[step power-up]\n[step light]\n";
    assert_int_equal(finds("LT1312P10", sequence_parse(text, "", NULL)),
                     DEFECT_BIT(DEFECT_NO_DISPLAY));
}
