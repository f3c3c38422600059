/* Mistakes in a profile are refused with their place, and with what would mend them. */
#include "station/sampling/plans.h"
#include "tests/unit/unit.h"

#include <string.h>

static const struct {
    const char *old, *replacement, *complaint;
} mistakes[] = {
    {"typical = 9 mA", "typcial = 9 mA", "typical"},
    {"max = 15 mA", "max = 15 mV", "unit A"},
    {"max = 15 mA", "max = 15", "unit A"},
    {"max = 15 mA", "max = 15 A", "300 mA"},
    {"max = 15 mA", "max = 15 mA\nmax = 16 mA", "max"},
    {"test = 9 V", "test = 12 V", "must rise"},
    {"DB 40 8D 10", "DB 40 8D 14", "charge pump"},
    {"DB 40 8D 10", "DB 40 8D 10 F0", "not a command"},
    {"format = 2", "format = 4", "newer"},
};

TEST_EACH(a_profile_with_a_mistake_is_refused_by_file_and_line, mistakes)
{
    g_autofree char *text = shipped_text_with("modules/QG-2864KMBEG01", row->old, row->replacement);
    write_file("mine.ini", text);
    g_autoptr(GError) error = NULL;
    assert_null(profile_load("mine.ini", &error));
    assert_refused(error, row->complaint);
    assert_contains(error->message, "mine.ini:");
    assert_true(g_ascii_isdigit(strstr(error->message, "mine.ini:")[strlen("mine.ini:")]));
}

TEST(a_profile_past_the_size_limit_is_refused)
{
    g_autoptr(GError) error = NULL;
    assert_null(profile_load("/dev/zero", &error));
    assert_refused(error, "limit");
}

static Profile *load_board(const char *base, const char *glass, const char *init, GError **error)
{
    g_autofree char *text =
        g_strdup_printf("[module]\nbased-on = %s\nname = Mine\nversion = 1\ndescription = Mine\n"
                        "%s%s\n[init]\nboard = %s\n",
                        base, *glass ? "[glass]\n" : "", glass, init);
    write_file("mine.ini", text);
    return profile_load("mine.ini", error);
}

/* What luma.oled sends to an SSD1306, with its multiplex ratio and pin layout left open. */
#define LUMA_SSD1306(ratio, pins, more)                                                            \
    "AE D5 80 A8 " ratio " D3 00 40 8D 14 20 00 A1 C8 DA " pins " D9 F1 DB 40 A4 A6 81 CF " more   \
    " AF"

static const struct {
    const char *glass, *init, *advice, *mended_glass;
} misfits[] = {
    {"height = 32", LUMA_SSD1306("1F", "02", ""), "\"commons-alternate = no\" there",
     "height = 32\ncommons-alternate = no"},
    {"height = 64", LUMA_SSD1306("1F", "02", ""),
     "\"height = 32\", \"commons-alternate = no\" there", "height = 32\ncommons-alternate = no"},
    {"width = 64\nheight = 48\ncolumn-offset = 32", LUMA_SSD1306("2F", "12", ""),
     "\"first-segment = 95\" there",
     "width = 64\nheight = 48\ncolumn-offset = 32\nfirst-segment = 95"},
    {"width = 64\nheight = 48", LUMA_SSD1306("2F", "12", "21 20 5F"),
     "\"column-offset = 32\", \"first-segment = 95\" there",
     "width = 64\nheight = 48\ncolumn-offset = 32\nfirst-segment = 95"},
    {"height = 64", "AE 8D 14 A0 C0",
     "\"first-segment = 0\", \"segments-reversed = no\", \"commons-reversed = no\" there",
     "height = 64\nfirst-segment = 0\nsegments-reversed = no\ncommons-reversed = no"},
};

TEST_EACH(a_profile_is_told_the_keys_that_fit_its_initialisation_and_they_do, misfits)
{
    g_autoptr(GError) refusal = NULL;
    assert_null(load_board("SSD1306-128x64", row->glass, row->init, &refusal));
    assert_refused(refusal, row->advice);

    g_autoptr(GError) error = NULL;
    g_autoptr(Profile) mended = load_board("SSD1306-128x64", row->mended_glass, row->init, &error);
    g_auto(Rows) terms = rows_new(&plan_layout);
    assert_no_error(error);
    assert_true(sampling_add_module_terms(&terms, mended, NULL));
}

TEST(a_profile_of_a_board_whose_pump_stays_off_is_told_what_to_send)
{
    g_autoptr(GError) error = NULL;
    assert_null(load_board("SH1106-128x64", "", "AE A1 C8 AD 8A", &error));
    assert_refused(error, "send AD 8B");
    assert_refused(error, "own-converter");
}
