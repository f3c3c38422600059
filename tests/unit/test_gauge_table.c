/* A gauge study from a table: the forms that people save, those refused, and its limits. */
#include "reports/gauge/wording.h"
#include "station/gauge/table.h"
#include "tests/unit/unit.h"

enum { PARTS = 10, OPERATORS = 3, TRIALS = 3, READINGS_A_PART = OPERATORS * TRIALS };

/* For each part, the three trials of operator A, then of B, then of C. */
static const double readings[PARTS][READINGS_A_PART] = {
    {10.2540, 10.3386, 10.3580, 10.4038, 10.3496, 10.4596, 10.3611, 10.3040, 10.1901},
    {10.8976, 10.7743, 10.9124, 10.7691, 10.9677, 10.8743, 10.6231, 10.7166, 10.7534},
    {10.3606, 10.2351, 10.2225, 10.4051, 10.3384, 10.4087, 10.3327, 10.0919, 10.2822},
    {8.8221, 8.6699, 8.6186, 8.8267, 8.7769, 8.8411, 8.5887, 8.4750, 8.6122},
    {10.8636, 10.9857, 10.9276, 10.7969, 10.8405, 11.0484, 10.8997, 10.7677, 10.8316},
    {10.4938, 10.4961, 10.5368, 10.5267, 10.4916, 10.4752, 10.4783, 10.1476, 10.3589},
    {9.4692, 9.3234, 9.4992, 9.4526, 9.6040, 9.5052, 9.4563, 9.5113, 9.4277},
    {10.4964, 10.4325, 10.7593, 10.6247, 10.5669, 10.6502, 10.4883, 10.5927, 10.5109},
    {10.3688, 10.2960, 10.4144, 10.3159, 10.4858, 10.5716, 10.1385, 10.0443, 10.3526},
    {10.5518, 10.1969, 10.1719, 10.4077, 10.2647, 10.2982, 10.1857, 10.2737, 10.1800},
};

/* Computed from those readings with NumPy and SciPy, by textbook() in test_gauge_tables.py. */
static const struct {
    double mean, interaction_p, repeatability, reproducibility, part;
} textbook = {10.2119077778, 0.736078217826, 0.00884313655556, 0.00513901462963, 0.431255358436};

#define HEAD "part,operator,value\n"
#define LINE "{part},{operator},{value}\n"

/* How to write the readings as a table. */
typedef struct {
    const char *head;
    const char *lines[4]; /* One for each reading, taken in turn. */
    const char *tail;
    int count; /* Of the readings written; 0 for all. */
    bool decimal_commas;
    double added; /* To every reading. */
} TableForm;

static const TableForm plain = {HEAD, {LINE}};

static void append_reading(GString *text, const char *pattern, int index, double added)
{
    int part = index / READINGS_A_PART;
    int person = index / TRIALS % OPERATORS;
    g_autofree char *number = g_strdup_printf("%d", part + 1);
    g_autofree char *value =
        g_strdup_printf("%.15g", readings[part][index % READINGS_A_PART] + added);
    g_autoptr(GString) line = g_string_new(pattern);
    g_string_replace(line, "{part}", number, 0);
    g_string_replace(line, "{operator}", (char[]){"ABC"[person], 0}, 0);
    g_string_replace(line, "{lower-case operator}", (char[]){"abc"[person], 0}, 0);
    g_string_replace(line, "{value}", value, 0);
    g_string_append(text, line->str);
}

static GString *table_text(const TableForm *form)
{
    GString *text = g_string_new(form->head);
    int turns = (int)g_strv_length((char **)form->lines);
    int count = form->count ? form->count : PARTS * READINGS_A_PART;
    for (int i = 0; turns && i < count; i++)
        append_reading(text, form->lines[i % turns], i, form->added);
    g_string_append(text, form->tail ? form->tail : "");
    if (form->decimal_commas)
        g_string_replace(text, ".", ",", 0);
    return text;
}

static GaugeStudy *study_text(const char *text, GaugeFocus focus, GError **error)
{
    write_file("study.csv", text);
    g_autoptr(GaugeStudy) study = gauge_table_read("study.csv", &(GaugeTableOptions){0}, error);
    return study && gauge_study_focus(study, &focus, error) && gauge_study_finish(study, error)
               ? g_steal_pointer(&study)
               : NULL;
}

static GaugeStudy *sound_study(const TableForm *form, GaugeFocus focus)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) text = table_text(form);
    GaugeStudy *study = study_text(text->str, focus, &error);
    assert_no_error(error);
    return study;
}

static const Anova *anova_of(const GaugeStudy *study)
{
    return &((const GaugeQuantity *)study->quantities->pdata[0])->anova;
}

static char *first_caution(const GaugeStudy *study)
{
    g_autoptr(GPtrArray) cautions = gauge_cautions(study->quantities->pdata[0]);
    assert_true(cautions->len > 0);
    return g_strdup(cautions->pdata[0]);
}

static void assert_near(double found, double expected, double share)
{
    if (!(fabs(found - expected) <= share * fabs(expected)))
        fail_msg("%.12g is not %.12g", found, expected);
}

static const TableForm saved[] = {
    {"part;operator;value\n", {"{part};{operator};{value}\n"}, .decimal_commas = true},
    {"Gauge study, March\n\n" HEAD, {LINE}, .tail = "Average,,10\n"},
    {HEAD "-,-,mm\n", {LINE}},
    {"零件编号,测量人,测量值(mA)\n", {LINE}},
    {"Part,Appraiser,Trial 1,Trial 2,Trial 3\n",
     {"{part},{operator},{value}", ",{value}", ",{value}\n"}},
    {HEAD, {LINE, ",,{value}\n", ",,{value}\n"}},
    {HEAD, {LINE, "{part},{lower-case operator},{value}\n"}},
};

TEST_EACH(a_gauge_table_as_people_save_it_reads_the_same, saved)
{
    g_autoptr(GaugeStudy) study = sound_study(row, (GaugeFocus){0});
    const Component *found = anova_of(study)->components;
    assert_near(anova_of(study)->interaction_p, textbook.interaction_p, 1e-6);
    assert_near(found[VARIANCE_REPEATABILITY].variance, textbook.repeatability, 1e-6);
    assert_near(found[VARIANCE_REPRODUCIBILITY].variance, textbook.reproducibility, 1e-6);
    assert_near(found[VARIANCE_PART].variance, textbook.part, 1e-6);
}

TEST(a_gauge_study_keeps_a_small_spread_on_a_large_mean)
{
    g_autoptr(GaugeStudy) study =
        sound_study(&(TableForm){HEAD, {LINE}, .added = 1e8}, (GaugeFocus){0});
    assert_near(anova_of(study)->components[VARIANCE_REPEATABILITY].variance,
                textbook.repeatability, 1e-5);
}

static const struct {
    const char *cause;
    TableForm form;
} unsound[] = {
    {"Part 10, operator C has 2 of 3 trials", {HEAD, {LINE}, .count = 89}},
    {"line 3: \"n/a\" is not a number", {HEAD, {LINE}, .count = 1, .tail = "1,A,n/a\n"}},
    {"Add --decimal-comma", {"part;operator;value\n1;A;8,977\n"}},
    {"is under no heading", {HEAD, {LINE}, .decimal_commas = true}},
    {"has trial 1 twice", {"part,operator,value,trial\n", {"{part},{operator},{value},1\n"}}},
    {"too coarse", {HEAD, {"{part},{operator},{part}\n"}}},
    {"at least 2 parts", {HEAD, {LINE}, .count = READINGS_A_PART}},
    {"at least 2 times", {HEAD, {LINE, "", ""}}},
    {"it could be among: who", {"part,who,value\n", {LINE}}},
    {"no row of headings", {"a,b,c\n", {LINE}}},
    {"Every value is empty", {HEAD, {"{part},{operator},\n"}}},
    {"no readings", {HEAD}},
};

TEST_EACH(a_gauge_table_that_is_no_sound_study_is_refused_with_the_cause, unsound)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) text = table_text(&row->form);
    assert_null(study_text(text->str, (GaugeFocus){0}, &error));
    assert_refused(error, row->cause);
}

TEST(a_gauge_with_a_single_limit_has_the_room_between_it_and_the_mean)
{
    g_autoptr(GaugeStudy) study = sound_study(&plain, (GaugeFocus){.max = "20"});
    const Component *gauge = &anova_of(study)->components[VARIANCE_GAUGE];
    assert_near(gauge->percent_tolerance, 300 * sqrt(gauge->variance) / (20 - textbook.mean), 1e-6);
}

static const GaugeFocus far_limits[] = {
    {.min = "90", .max = "110"},
    {.max = "15000"},
    {.min = "0", .max = "15000"},
    {.max = "1"},
    {.min = "0.008"},
};

TEST_EACH(a_gauge_study_refuses_limits_that_cannot_be_those_of_the_readings, far_limits)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) text = table_text(&plain);
    assert_null(study_text(text->str, *row, &error));
    assert_refused(error, "far from the limits");
}

TEST(a_gauge_is_not_judged_by_a_tables_limits_that_miss_every_part)
{
    const TableForm form = {"part,operator,value,lsl,usl\n",
                            {"{part},{operator},{value},90,110\n"}};
    g_autoptr(GaugeStudy) study = sound_study(&form, (GaugeFocus){0});
    g_autofree char *caution = first_caution(study);
    assert_int_equal(anova_of(study)->verdict, GAUGE_MARGINAL);
    assert_contains(caution, "The verdict does not use them");
}

TEST(a_gauge_study_names_a_mistyped_reading_by_part_operator_and_trial)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) text = table_text(&plain);
    g_autofree char *third_trial = g_strdup_printf("\n4,B,%.15g\n", readings[3][TRIALS + 2]);
    assert_int_equal(g_string_replace(text, third_trial, "\n4,B,101.5\n", 0), 1);
    g_autoptr(GaugeStudy) study = study_text(text->str, (GaugeFocus){0}, &error);
    assert_no_error(error);
    g_autofree char *caution = first_caution(study);
    assert_true(g_str_has_prefix(caution, "Part 4, operator B:"));
    assert_contains(caution, "trial 3 gave 101.5.");
}
