/* A profile that builds on another. */
#include "station/sampling/plans.h"
#include "tests/unit/unit.h"

#include <string.h>

#define BOARD "SSD1306-128x64"

/* @more begins on line 6. */
static char *derived_text(const char *base, const char *more)
{
    return g_strdup_printf(
        "[module]\nbased-on = %s\nname = Mine\nversion = 7\ndescription = My board\n%s", base,
        more);
}

static void derive(const char *path, const char *base, const char *more)
{
    g_autofree char *text = derived_text(base, more);
    write_file(path, text);
}

/* Checks the sampling plan too, as "oledqc modules" does. */
static Profile *load_sound(const char *part)
{
    g_autoptr(GError) error = NULL;
    g_auto(Rows) terms = rows_new(&plan_layout);
    Profile *profile = profile_load(part, &error);
    assert_no_error(error);
    assert_true(sampling_add_module_terms(&terms, profile, NULL));
    return profile;
}

static void assert_not_loaded(const char *part, const char *complaint)
{
    g_autoptr(GError) error = NULL;
    assert_null(profile_load(part, &error));
    assert_refused(error, complaint);
}

TEST(a_derived_profile_overrides_a_key_and_inherits_the_rest)
{
    derive("a.ini", BOARD, "[current iin]\nmax = 40 mA\n");
    g_autoptr(Profile) profile = load_sound("a.ini");
    assert_true(profile->currents[CURRENT_IIN].max == 0.04);
    assert_string_equal(profile->currents[CURRENT_IIN].conditions, "all pixels on");
}

TEST(a_derived_profile_can_leave_out_a_section_and_a_key)
{
    derive("b.ini", BOARD, "[current iin]\ntypical = 9 mA\n");
    derive("a.ini", "b.ini", "without = [bus i2c], [current iin] typical\n");
    g_autoptr(Profile) profile = load_sound("a.ini");
    for (int bus = 0; bus < BUS_COUNT; bus++)
        assert_int_equal(profile->buses[bus].present, bus == BUS_SPI4);
    assert_true(profile->currents[CURRENT_IIN].present);
    assert_true(isnan(profile->currents[CURRENT_IIN].typical));
}

static const struct {
    const char *base, *more, *complaint;
} mistakes[] = {
    {"Nothing", "", "a.ini:2: [module] based-on: there is no module \"Nothing\""},
    {"lost.ini", "", "a.ini:2: [module] based-on: there is no file"},
    {"./a.ini", "", "loop"},
    {BOARD, "without = [bus 8080]\n", "a.ini:6: [module] without"},
    {BOARD, "[glass]\nwidht = 64\n",
     "a.ini:7: [glass] widht: unknown key. Did you mean \"width\"?"},
};

TEST_EACH(a_derived_profile_with_a_mistake_is_refused_by_its_line, mistakes)
{
    derive("a.ini", row->base, row->more);
    assert_not_loaded("a.ini", row->complaint);
}

TEST(a_derived_profile_names_a_mistake_in_a_base_by_the_bases_line)
{
    derive("b.ini", BOARD, "\n[glass]\nwidth = wide\n");
    derive("c.ini", "b.ini", "");
    derive("a.ini", "c.ini", "");
    assert_not_loaded("a.ini", "b.ini:8: [glass] width");
}

static const char *const own_keys[] = {"name", "version", "description"};

TEST_EACH(a_derived_profile_does_not_inherit_what_tells_modules_apart, own_keys)
{
    g_autofree char *whole = derived_text(BOARD, "");
    g_autofree char *assignment = g_strdup_printf("%s =", *row);
    g_autofree char *complaint = g_strdup_printf("%s: this key is not inherited", *row);
    g_autoptr(GString) text = g_string_new(whole);
    g_string_replace(text, assignment, "#", 0);
    write_file("a.ini", text->str);
    assert_not_loaded("a.ini", complaint);
}

TEST(a_derived_profile_has_at_most_eight_bases)
{
    derive("1.ini", BOARD, "");
    for (int depth = 2; depth <= 9; depth++) {
        g_autofree char *path = g_strdup_printf("%d.ini", depth);
        g_autofree char *base = g_strdup_printf("%d.ini", depth - 1);
        derive(path, base, "");
    }
    g_autoptr(Profile) profile = load_sound("8.ini");
    assert_int_equal(g_strv_length(profile->bases), 8);
    assert_not_loaded("9.ini", "limit of 8");
}

TEST(a_derived_profile_replaces_an_inherited_listing_with_a_key)
{
    derive("b.ini", BOARD, "[init board]\nNOT_A_BYTE\n");
    derive("a.ini", "b.ini", "[init]\nboard = A1 C8 8D 14\n");
    g_autoptr(Profile) profile = load_sound("a.ini");
    assert_string_equal(profile->name, "Mine");
}

TEST(a_derived_profile_refuses_a_name_in_an_inherited_listing_by_its_line)
{
    derive("b.ini", BOARD, "[init board]\n\n# Off.\ncommand(0xAE);\ncommand(SSD1306_SEGREMAP);\n");
    derive("a.ini", "b.ini", "");
    assert_not_loaded("a.ini", "b.ini:10: [init] board: \"SSD1306_SEGREMAP\"");
}

TEST(a_derived_profile_blames_an_inherited_initialisation_before_the_size_of_the_glass)
{
    derive("a.ini", "SH1107-64x128", "[glass]\nwidth = 128\n");
    assert_not_loaded("a.ini", "");
    derive("b.ini", BOARD, "[glass]\nwidth = 72\nheight = 40\n");
    assert_not_loaded("b.ini", "should send A8 27");
}

TEST(a_derived_profile_that_is_shipped_ignores_a_users_own_base)
{
    derive("config/oledqc/modules/" BOARD ".ini", BOARD, "[current iin]\nmax = 31 mA\n");
    g_autoptr(Profile) own = load_sound(BOARD);
    g_autoptr(Profile) shipped = load_sound("SSD1306-128x32");
    assert_string_equal(QUANTITY(own->currents[CURRENT_IIN].max, "A"), "31 mA");
    assert_true(isnan(shipped->currents[CURRENT_IIN].max));
    assert_null(strstr(ini_source(shipped->ini), "31 mA"));
}
