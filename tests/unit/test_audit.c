#include "sequences/audit/plan.h"
#include "station/session/auditing.h"
#include "tests/unit/unit.h"

#define HEAD "[sequence]\nname = own\nversion = 1\n[step power-up]\n"
#define ALL_ON "[step all-on]\nkind = pattern\nshow = all-on\n"
#define FIGURE "[step figure]\nkind = pattern\nshow = figure\n"
#define SLEEP "[step sleep]\nkind = current\nmeasure = icc-sleep\nkeep = all-on\n"
#define TWO_COLOURS "QG-2864KMBEG01"

enum { PICKS = 200, FIRST_BLUE_ROW = 16 };

static const Glass glass = {.width = 128, .height = 64};

static int count_lit(const Picture *picture)
{
    int lit = 0;
    for (int y = 0; y < picture->height; y++)
        for (int x = 0; x < picture->width; x++)
            lit += picture_get(picture, x, y) != 0;
    return lit;
}

static void assert_flaw_shows(const Profile *profile, const OperatorAudit *audit)
{
    const Glass *own = &profile->glass;
    Picture picture;
    pattern_draw(audit->pattern, own, &picture);
    int before = count_lit(&picture);
    audit_draw_flaw(audit, &picture);
    assert_int_equal(before - count_lit(&picture), audit->code == DEFECT_DARKER_PIXEL ? 1
                                                   : audit->row < 0                   ? own->height
                                                                                      : own->width);
    assert_true(audit->row != 0 && audit->row != own->height - 1);
    assert_true(audit->column != 0 && audit->column != own->width - 1);
    assert_true(pattern_reveals(audit->pattern) & DEFECT_BIT(audit->code));
}

TEST(a_drawn_flaw_darkens_a_whole_lit_line_or_pixel_off_the_edge)
{
    const char *const parts[] = {TWO_COLOURS, "LT1312P10", "DD-12832YW-1A"};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        g_autoptr(Profile) profile = profile_load(parts[i], NULL);
        for (int pick = 0; pick < PICKS; pick++) {
            Pattern pattern = (Pattern)(pick % PATTERN_COUNT);
            OperatorAudit audit;
            bool picked = audit_pick_flaw(profile, pattern, random, &audit);
            assert_int_equal(picked, audit_can_draw_in(PATTERN_BIT(pattern)));
            if (picked)
                assert_flaw_shows(profile, &audit);
        }
    }
}

TEST(no_flaw_is_drawn_beside_the_gap_between_two_colours)
{
    g_autoptr(Profile) profile = profile_load(TWO_COLOURS, NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int pick = 0; pick < PICKS; pick++) {
        OperatorAudit audit;
        assert_true(audit_pick_flaw(profile, PATTERN_ALL_ON, random, &audit));
        assert_true(audit.row != FIRST_BLUE_ROW - 1 && audit.row != FIRST_BLUE_ROW);
    }
}

TEST(a_checkerboard_a_figure_and_a_dark_picture_carry_no_flaw)
{
    assert_false(audit_can_draw_in(PATTERN_BIT(PATTERN_CHECKER) |
                                   PATTERN_BIT(PATTERN_CHECKER_INVERSE) |
                                   PATTERN_BIT(PATTERN_FIGURE) | PATTERN_BIT(PATTERN_ALL_OFF)));
}

static bool fits(const char *text)
{
    g_autoptr(Sequence) sequence = sequence_parse(text, "", NULL);
    assert_non_null(sequence);
    return audit_fits_sequence(sequence);
}

TEST(the_picture_that_slept_in_the_ram_is_never_overwritten_by_a_flaw)
{
    assert_false(fits(HEAD SLEEP ALL_ON));
    assert_true(fits(HEAD SLEEP FIGURE ALL_ON));
}

TEST(audits_fall_on_their_share_of_units_and_may_follow_one_another)
{
    enum { UNITS = 2000, PERCENT = 10 };
    g_autoptr(Profile) profile = profile_load("DD-12832YW-1A", NULL);
    g_autoptr(Sequence) sequence = sequence_load("incoming", NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int audits = 0;
    int pairs = 0;
    bool last = false;
    for (int unit = 0; unit < UNITS; unit++) {
        bool audited = audit_plan(profile, sequence, PERCENT, random).step != NULL;
        audits += audited;
        pairs += audited && last;
        last = audited;
    }
    /* Three standard deviations about 200 and 20. */
    assert_in_range(audits, 160, 240);
    assert_in_range(pairs, 6, 34);
}

TEST(no_two_sessions_at_a_real_bench_draw_alike)
{
    SessionOptions real = {.draw_seed = -1};
    g_autoptr(GRand) first = auditing_new_random(&real);
    g_autoptr(GRand) second = auditing_new_random(&real);
    assert_true(g_rand_double(first) != g_rand_double(second));
}

/* Row 20 is missing, and the operator marks one defect. */
static OperatorAudit scored(DefectCode code, int column, int row)
{
    OperatorAudit audit = {.code = DEFECT_MISSING_LINE, .row = 20, .column = -1};
    g_auto(Rows) objected = rows_new(&unit_part_layouts[PART_DEFECTS]);
    rows_add(&objected,
             &(Defect){.code = (char *)defect_codes[code], .row = row, .column = column});
    audit_score(&audit, &glass, &objected);
    g_clear_pointer(&audit.said, g_free);
    return audit;
}

TEST(an_objection_of_the_wrong_kind_is_a_catch_and_no_more)
{
    OperatorAudit audit = scored(DEFECT_DARKER_PIXEL, 5, 20);
    assert_true(audit.outcome == AUDIT_CAUGHT && !audit.named && !audit.placed);
}

TEST(a_place_is_right_within_an_eighth_of_the_side_and_in_the_lines_direction)
{
    assert_true(scored(DEFECT_MISSING_LINE, -1, 28).placed);
    assert_false(scored(DEFECT_MISSING_LINE, -1, 29).placed);
    assert_false(scored(DEFECT_MISSING_LINE, 20, -1).placed);
    assert_false(scored(DEFECT_MISSING_LINE, -1, -1).placed);
}
