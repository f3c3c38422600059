/* The sentences that explain a cosmetic flaw's grade, or why a flaw cannot be graded. */
#include "station/sampling/grading.h"
#include "tests/unit/unit.h"

#define QG "QG-2864KMBEG01"
#define DD "DD-12832YW-1A"

static const struct {
    const char *part, *flaws[3], *ending;
} sentences[] = {
    {QG, {"spot:0.4x0.2"}, "of Φ 0.30 mm; the limit is 0.25 mm"},
    {DD, {"spot:0.25"}, "of Φ 0.25 mm; it must be under 0.25 mm"},
    {QG,
     {"spot:0.2", "spot:0.155"},
     "Φ 0.20 mm and Φ 0.155 mm; 2 found with a diameter up to 0.25 mm, and 1 allowed"},
    {QG,
     {"chip:7x1"},
     "of 7.00 mm × 1.00 mm; it is allowed only with X up to 6.00 mm and Y up to 1.00 mm"},
    {QG, {"crack"}, "Cracked glass; none is allowed"},
};

TEST_EACH(a_flaw_is_told_with_its_size_and_its_limit, sentences)
{
    g_autoptr(Profile) profile = profile_load(row->part, NULL);
    g_auto(Grade) grade = {0};
    assert_true(grade_flaws(profile, (char **)row->flaws, &grade, NULL));
    assert_int_equal(grade.reasons->len, 1);
    const char *reason = grade.reasons->pdata[0];
    if (!g_str_has_suffix(reason, row->ending))
        fail_msg("\"%s\" does not end in \"%s\"", reason, row->ending);
}

static const struct {
    const char *flaws[2], *advice;
} refusals[] = {{{"spot:-1"}, "0 to 1000"}, {{"smudge"}, "scratch"}};

TEST_EACH(a_flaw_that_cannot_be_graded_is_refused_with_what_would_do, refusals)
{
    g_autoptr(Profile) profile = profile_load(QG, NULL);
    g_autoptr(GError) error = NULL;
    g_auto(Grade) grade = {0};
    assert_false(grade_flaws(profile, (char **)row->flaws, &grade, &error));
    assert_refused(error, row->advice);
}
