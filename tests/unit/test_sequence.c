/* Sequences that are refused before a module is powered. */
#include "sequences/recipe.h"
#include "tests/unit/unit.h"

#define HEAD "[sequence]\nformat = 1\nname = own\nversion = 1\n"

/* Either reading the sequence or checking it against the module and the bench must fail. */
static void assert_not_run(const char *sequence_name, const char *bench_name, const char *complaint)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Profile) profile = profile_load("QG-2864KMBEG01", &error);
    g_autoptr(Bench) bench = bench_load(bench_name, &error);
    assert_no_error(error);
    g_autoptr(Sequence) sequence = sequence_load(sequence_name, &error);
    Recipe recipe = {.profile = profile,
                     .sequence = sequence,
                     .bus = BUS_SPI4,
                     .supply = SUPPLY_EXTERNAL,
                     .i2c_address = I2C_ADDRESS,
                     .first_unit = true};
    unsigned roles = 0;
    assert_false(sequence && recipe_check(&recipe, bench, &roles, &error));
    assert_refused(error, complaint);
}

static const struct {
    const char *text, *complaint;
} unsound[] = {
    {HEAD "[step power-up]\nvcc = 12 V\n[step light]\n", "8.5 V to 9.5 V"},
    {HEAD "[step light]\n", "needs power"},
    {HEAD "[step power-up]\n[step power-down]\n", "every unit would pass"},
    {HEAD "[step power-up]\n[step line-scan]\ndecide = operator\n", "no pattern step"},
};

TEST_EACH(a_sequence_cannot_harm_a_module_or_pass_everything, unsound)
{
    write_file("own.ini", row->text);
    assert_not_run("own.ini", "reference", row->complaint);
}

TEST(a_sequence_has_at_most_200_steps)
{
    g_autoptr(GString) text = g_string_new(HEAD);
    for (int i = 0; i < 201; i++)
        g_string_append_printf(text, "[step s%d]\nkind = light\n", i);
    write_file("own.ini", text->str);
    assert_not_run("own.ini", "reference", "limit of 200");
}

TEST(a_sequence_may_not_judge_a_sleep_current_with_a_coarse_meter)
{
    g_autofree char *text =
        shipped_text_with("benches/reference", "offset = 3 nA", "offset = 1.5 uA");
    write_file("coarse.ini", text);
    assert_not_run("incoming", "coarse.ini", "quarter");
}
