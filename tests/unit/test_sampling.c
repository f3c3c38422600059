#include "base/limits.h"
#include "base/text.h"
#include "station/sampling/draw.h"
#include "station/sampling/plans.h"
#include "station/sampling/standards/catalogue.h"
#include "station/sampling/switching.h"
#include "tests/unit/unit.h"

static Plan *plan_for(Rows *plans, const char *standard, const char *level, const char *aql,
                      int size, Severity severity)
{
    rows_truncate(plans, 0);
    g_auto(Rows) terms = rows_new(&plan_layout);
    assert_true(sampling_add_terms(&terms, CLASS_MAJOR, standard, level, aql, NULL));
    ((Plan *)rows_at(&terms, 0))->severity = severity;
    assert_true(sampling_add_plans(plans, &terms, NULL, size, NULL));
    return rows_at(plans, 0);
}

static void check_letters(const char *file, const char *standard, const char *aql)
{
    g_auto(GStrv) levels = NULL;
    g_autoptr(GPtrArray) rows = shared_rows(file, &levels);
    g_auto(Rows) plans = rows_new(&plan_layout);
    assert_true(rows->len > 10);
    for (guint i = 0; i < rows->len; i++) {
        char **row = rows->pdata[i];
        const int ends[] = {to_int(row[0]), *row[1] ? to_int(row[1]) : LIMIT_LOT_SIZE};
        for (int level = 2; levels[level]; level++)
            for (int end = 0; end < 2; end++)
                assert_string_equal(
                    plan_for(&plans, standard, levels[level], aql, ends[end], SEVERITY_NORMAL)
                        ->letter,
                    row[level]);
    }
}

TEST(code_letters_equal_each_standards_table)
{
    check_letters("sampling/105e_code_letters.csv", "105e", "1.0");
    check_letters("sampling/105e_code_letters.csv", "2859", "1.0");
    check_letters("sampling/1916_code_letters.csv", "1916", NULL);
}

static void check_plans(const char *file, const char *standard, int aqls)
{
    static const char letters[] = "ABCDEFGHJKLMNPQR";
    static const int sizes[] = {8,    15,   25,    50,    90,     150,    280,    500,
                                1200, 3200, 10000, 35000, 150000, 500000, 500001, 500001};
    g_autoptr(GPtrArray) rows = shared_rows(file, NULL);
    g_auto(Rows) plans = rows_new(&plan_layout);
    assert_int_equal(rows->len, 3 * 16 * aqls);
    for (guint i = 0; i < rows->len; i++) {
        char **row = rows->pdata[i];
        const Plan *plan = plan_for(&plans, standard, row[1][0] == 'R' ? "III" : "II", row[2],
                                    sizes[strchr(letters, row[1][0]) - letters],
                                    (Severity)text_index(severity_names, row[0]));
        assert_string_equal(plan->letter, row[1]);
        assert_string_equal(plan->plan_letter, row[3]);
        assert_int_equal(plan->n, to_int(row[4]));
        assert_int_equal(plan->ac, to_int(row[5]));
        assert_int_equal(plan->re, to_int(row[6]));
    }
}

TEST(plans_equal_every_row_of_105e)
{
    check_plans("sampling/105e_single.csv", "105e", 26);
}

TEST(plans_equal_every_row_of_2859)
{
    check_plans("sampling/2859_single.csv", "2859", 16);
}

TEST(published_plans_hold_without_the_transcriptions)
{
    static const struct {
        const char *standard, *level, *aql;
        int size;
        Severity severity;
        int n, ac, re;
    } published[] = {
        {"105e", "II", "0.65", 810, SEVERITY_NORMAL, 80, 1, 2},
        {"105e", "II", "0.65", 54, SEVERITY_NORMAL, 20, 0, 1},
        {"105e", "II", "1.0", 200, SEVERITY_NORMAL, 50, 1, 2},
        {"z1.4", "II", "2.5", 5000, SEVERITY_NORMAL, 200, 10, 11},
        {"z1.4", "II", "1.0", 2000, SEVERITY_TIGHTENED, 125, 2, 3},
        {"z1.4", "II", "1.0", 2000, SEVERITY_REDUCED, 50, 1, 4},
        {"105e", "III", "0.025", 600000, SEVERITY_TIGHTENED, 3150, 1, 2},
        {"2859", "II", "4.0", 2000, SEVERITY_NORMAL, 125, 10, 11},
        {"2859", "II", "1.0", 2000, SEVERITY_REDUCED, 50, 2, 3},
        {"2828", "S3", "4.0", 1000, SEVERITY_NORMAL, 13, 1, 2},
        {"1916", "III", NULL, 810, SEVERITY_NORMAL, 40, 0, 1},
        {"1916", "III", NULL, 810, SEVERITY_TIGHTENED, 96, 0, 1},
    };
    g_auto(Rows) plans = rows_new(&plan_layout);
    for (size_t i = 0; i < G_N_ELEMENTS(published); i++) {
        const Plan *plan = plan_for(&plans, published[i].standard, published[i].level,
                                    published[i].aql, published[i].size, published[i].severity);
        assert_int_equal(plan->n, published[i].n);
        assert_int_equal(plan->ac, published[i].ac);
        assert_int_equal(plan->re, published[i].re);
    }
}

TEST(a_lot_scores_by_the_plan_one_aql_step_tighter)
{
    static const struct {
        const char *aql;
        int size, defectives, score;
    } lots[] = {
        {"1.0", 2000, 2, 3},  {"1.0", 2000, 3, 0},  /* Ac is 3, and 2 at AQL 0.65. */
        {"0.65", 810, 1, 2},  {"0.65", 810, 2, 0},  /* Ac is 1. */
        {"10", 40000, 14, 3}, {"10", 40000, 15, 0}, /* An arrow leads to row K, and Ac 21. */
    };
    g_auto(Rows) plans = rows_new(&plan_layout);
    for (size_t i = 0; i < G_N_ELEMENTS(lots); i++) {
        Plan *plan = plan_for(&plans, "2859", "II", lots[i].aql, lots[i].size, SEVERITY_NORMAL);
        plan->unapproved_defectives = lots[i].defectives;
        assert_int_equal(switching_score(plan), lots[i].score);
    }
}

TEST(plans_equal_every_row_of_1916)
{
    static const char *const columns[] = {"T", "VII", "VI", "V", "IV", "III", "II", "I", "R", NULL};
    g_autoptr(GPtrArray) rows = shared_rows("sampling/1916_attributes.csv", NULL);
    g_auto(Rows) plans = rows_new(&plan_layout);
    assert_int_equal(rows->len, 5 * 9);
    for (guint i = 0; i < rows->len; i++) {
        char **row = rows->pdata[i];
        int column = text_index(columns, row[1]);
        Severity severity = column == 0   ? SEVERITY_TIGHTENED
                            : column == 8 ? SEVERITY_REDUCED
                                          : SEVERITY_NORMAL;
        const Plan *plan = NULL;
        for (int size = 100; size < 100000 && (!plan || plan->letter[0] != row[0][0]);
             size += size / 4)
            plan = plan_for(&plans, "1916", columns[CLAMP(column, 1, 7)], NULL, size, severity);
        assert_string_equal(plan->letter, row[0]);
        assert_int_equal(plan->n, to_int(row[2]));
        assert_int_equal(plan->ac, to_int(row[3]));
        assert_int_equal(plan->re, to_int(row[4]));
    }
}

TEST(limit_numbers_equal_every_row_of_the_table)
{
    g_autoptr(GPtrArray) rows = shared_rows("sampling/105e_limit_numbers.csv", NULL);
    assert_true(rows->len > 200);
    for (guint i = 0; i < rows->len; i++) {
        char **row = rows->pdata[i];
        for (int end = 0; end < 2; end++)
            assert_int_equal(catalogue_limit_number(*row[end] ? to_int(row[end]) : 99999,
                                                    g_ascii_strtod(row[2], NULL)),
                             *row[3] == '*' ? -1 : to_int(row[3]));
    }
}

TEST(a_draw_takes_no_unit_twice_and_favours_none)
{
    enum { SIZE = 200, DRAWS = 2000, SAMPLE = 32 };
    int taken[SIZE] = {0};
    g_auto(Rows) plans = rows_new(&plan_layout);
    assert_int_equal(plan_for(&plans, "105e", "II", "1.5", SIZE, SEVERITY_NORMAL)->n, SAMPLE);
    for (guint32 seed = 0; seed < DRAWS; seed++) {
        g_autoptr(GArray) places = sampling_draw(&plans, SIZE, seed);
        assert_int_equal(places->len, SAMPLE);
        for (guint i = 0; i < SAMPLE; i++) {
            assert_in_range(g_array_index(places, int, i),
                            i ? g_array_index(places, int, i - 1) + 1 : 0, SIZE - 1);
            taken[g_array_index(places, int, i)]++;
        }
    }
    for (int place = 0; place < SIZE; place++) /* 320, with a deviation of 16. */
        assert_in_range(taken[place], 240, 400);
}

TEST(a_place_names_box_tray_and_pocket)
{
    const Profile packing = {.packing = {.tray_size = 54, .box_trays = 15}};
    g_autofree char *last = sampling_place(&packing, 809);
    g_autofree char *next = sampling_place(&packing, 810 + 54);
    assert_string_equal(last, "box 1, tray 15, pocket 54");
    assert_string_equal(next, "box 2, tray 2, pocket 1");
}
