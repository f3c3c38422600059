/* Finding a standard by its name, and reading a company's own sampling table. */
#include "station/sampling/plans.h"
#include "tests/unit/unit.h"

#define OWN_TABLE "Lot size,n,Ac\n2 to 8,2,0\n9 to 50,3,0\n51 and over,5,1\n"

typedef struct {
    const char *standard, *level, *aql;
    int lot_size;
    Severity severity;
} Request;

static bool add_plan(Rows *plans, Request request, GError **error)
{
    g_auto(Rows) terms = rows_new(&plan_layout);
    if (!sampling_add_terms(&terms, CLASS_MAJOR, request.standard, request.level, request.aql,
                            error))
        return false;
    ((Plan *)rows_at(&terms, 0))->severity = request.severity;
    return sampling_add_plans(plans, &terms, NULL, request.lot_size, error);
}

/* The plan belongs to @plans, which must be empty. */
static const Plan *only_plan(Rows *plans, Request request)
{
    g_autoptr(GError) error = NULL;
    add_plan(plans, request, &error);
    assert_no_error(error);
    assert_int_equal(rows_count(plans), 1);
    return rows_at(plans, 0);
}

static void assert_numbers(const Plan *plan, int n, int ac, int re)
{
    assert_int_equal(plan->n, n);
    assert_int_equal(plan->ac, ac);
    assert_int_equal(plan->re, re);
}

static void assert_no_plan(Request request, const char *complaint)
{
    g_autoptr(GError) error = NULL;
    g_auto(Rows) plans = rows_new(&plan_layout);
    assert_false(add_plan(&plans, request, &error));
    assert_refused(error, complaint);
}

static const struct {
    const char *typed, *name;
    int n, ac, re; /* On reduced inspection, where the standards differ. */
} spellings[] = {
    {"105E", "MIL-STD-105E", 50, 1, 4},
    {"ansi/asq z1.4", "ANSI/ASQ Z1.4", 50, 1, 4},
    {"ISO2859-1", "ISO 2859-1", 50, 2, 3},
    {"GB/T 2828.1-2012", "GB/T 2828.1", 50, 2, 3},
};

TEST_EACH(a_standard_is_found_as_typed_and_reported_by_its_own_name, spellings)
{
    g_auto(Rows) plans = rows_new(&plan_layout);
    const Plan *plan = only_plan(&plans, (Request){row->typed, .aql = "1.0", .lot_size = 2000,
                                                   .severity = SEVERITY_REDUCED});
    assert_string_equal(plan->standard_name, row->name);
    assert_numbers(plan, row->n, row->ac, row->re);
}

TEST(a_standard_that_is_unknown_is_refused_with_the_known_ones)
{
    assert_no_plan((Request){"ISO 2859-2", .aql = "1.0", .lot_size = 100}, "GB/T 2828.1");
}

TEST(a_standard_refuses_an_unknown_level_with_those_that_it_has)
{
    assert_no_plan((Request){"1916", .level = "IX", .lot_size = 100}, "VII");
}

TEST(a_standard_with_an_arrow_that_leads_nowhere_is_refused_with_its_line)
{
    g_autofree char *text = shipped_text_with("standards/2859", "0/1", "^");
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    int heading = 1;
    while (lines[heading - 1] && !g_str_equal(lines[heading - 1], "[table normal]"))
        heading++;
    g_autofree char *complaint =
        g_strdup_printf(":%d: [table] normal: under 6.5: the arrow leads to no plan", heading + 2);
    write_file("ours.ini", text);
    assert_no_plan((Request){"ours.ini", .aql = "1.0", .lot_size = 100}, complaint);
}

static const struct {
    int lot_size;
    const char *aql;
    int n;
} by_aql[] = {{12, "0.65", 12}, {1200, "1", 20}, {1201, "0.65", 60}};

TEST_EACH(an_own_table_with_a_column_for_each_aql_accepts_on_zero, by_aql)
{
    write_file("ours.csv", "Our plan;;\n\nLot size;AQL 0,65;1,0 %\n"
                           "2–15;*;8\n16–1.200;30;20\nover 1 200;60;40\n");
    g_auto(Rows) plans = rows_new(&plan_layout);
    Request request = {"ours.csv", .aql = row->aql, .lot_size = row->lot_size};
    assert_numbers(only_plan(&plans, request), row->n, 0, 1);
}

enum { BANDS = 5 };

/* One row of an own table. */
typedef struct {
    int low, top, n, ac;
} Band;

static void draw_bands(GRand *random, Band bands[BANDS])
{
    enum { TOP_LEAST = 10, TOP_END = 20000 };
    /* Each top is taken with the chance that leaves an even sample of them, in rising order. */
    for (int top = TOP_LEAST, count = 0; count < BANDS; top++) {
        if (g_rand_int_range(random, 0, TOP_END - top) >= BANDS - count)
            continue;
        bands[count] = (Band){.low = count ? bands[count - 1].top + 1 : 2, .top = top};
        bands[count].n = g_rand_int_range(random, 4, 301);
        bands[count].ac = g_rand_int_range(random, 0, 4);
        count++;
    }
    for (int i = BANDS - 1; i > 0; i--) {
        int other = g_rand_int_range(random, 0, i + 1);
        Band moved = bands[i];
        bands[i] = bands[other];
        bands[other] = moved;
    }
}

static void append_size(GString *text, int size, bool thousands_commas)
{
    if (thousands_commas && size >= 1000)
        g_string_append_printf(text, "%d,%03d", size / 1000, size % 1000);
    else
        g_string_append_printf(text, "%d", size);
}

/* Any twelve seeds in a row pair each separator with each way to write a range. */
static void write_bands(const Band bands[BANDS], guint32 seed)
{
    static const struct {
        const char *between;
        bool thousands_commas;
    } ranges[] = {{" to ", false}, {"-", true}, {" – ", true}, {"～", false}};
    char separator = ";\t|"[seed % 3];
    size_t form = seed % G_N_ELEMENTS(ranges);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "c%cLOT SIZE%cSample size", separator, separator);
    for (const Band *band = bands; band < bands + BANDS; band++) {
        g_string_append_printf(text, "\r\n%d%c", band->ac, separator);
        append_size(text, band->low, ranges[form].thousands_commas);
        g_string_append(text, ranges[form].between);
        append_size(text, band->top, ranges[form].thousands_commas);
        g_string_append_printf(text, "%c%d", separator, band->n);
    }
    write_file("ours.csv", text->str);
}

static const guint32 seeds[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};

TEST_EACH(an_own_table_in_any_order_gives_each_lot_the_plan_of_its_row, seeds)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(*row);
    Band bands[BANDS];
    draw_bands(random, bands);
    write_bands(bands, *row);
    for (const Band *band = bands; band < bands + BANDS; band++) {
        const int sizes[] = {band->low, band->top};
        for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
            g_auto(Rows) plans = rows_new(&plan_layout);
            const Plan *plan = only_plan(&plans, (Request){"ours.csv", .lot_size = sizes[i]});
            assert_numbers(plan, band->n, band->ac, band->ac + 1);
            assert_int_equal(plan->inspect, MIN(band->n, sizes[i]));
        }
    }
}

static const struct {
    const char *old, *replacement, *complaint;
} faults[] = {
    {"9 to", "10 to", "ours.csv:3: lots of 9 to 9 are in no row"},
    {"9 to", "8 to", "ours.csv:3: a lot of 8 is in two rows"},
    {"5,1", "5,5", "ours.csv:4: under n: a sample of 5 with Ac 5"},
    {"3,0", "3,", "ours.csv:3:"},
    {"3,0", "3,0,7", "\"7\" is under no heading"},
    {",Ac", ",Acc", "unknown heading \"Acc\""},
    {"51 and over", "51 to 90", "no normal plan for a lot of 100"},
};

TEST_EACH(an_own_table_with_a_fault_is_refused_with_its_place, faults)
{
    g_autoptr(GString) text = g_string_new(OWN_TABLE);
    assert_int_equal(g_string_replace(text, row->old, row->replacement, 0), 1);
    write_file("ours.csv", text->str);
    assert_no_plan((Request){"ours.csv", .lot_size = 100}, row->complaint);
}

TEST(an_own_table_beside_a_profile_may_replace_the_plan_of_its_base)
{
    write_file("parts/ours.csv", OWN_TABLE);
    write_file("parts/x.ini", "[module]\nname = X\nversion = 1\ndescription = Ours\n"
                              "based-on = QG-2864KMBEG01\nwithout = [sampling]\n"
                              "[sampling]\nstandard = ours.csv\n");
    g_autoptr(GError) error = NULL;
    g_autoptr(Profile) profile = profile_load("parts/x.ini", &error);
    g_auto(Rows) terms = rows_new(&plan_layout);
    g_auto(Rows) plans = rows_new(&plan_layout);
    if (profile && sampling_add_module_terms(&terms, profile, &error))
        sampling_add_plans(&plans, &terms, profile, 60, &error);
    assert_no_error(error);
    assert_int_equal(rows_count(&plans), 2);
    ROWS_EACH (Plan, plan, &plans)
        assert_numbers(plan, 5, 1, 2);
}
