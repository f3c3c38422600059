#include "base/date.h"
#include "base/json.h"
#include "base/limits.h"
#include "base/quantity.h"
#include "base/text.h"
#include "tests/unit/unit.h"

#include <json-glib/json-glib.h>

TEST(a_quantity_reads_the_same_however_it_is_spelled)
{
    const char *const spellings[] = {"110 uA",  "110uA",   "110 µA",   "110 μA",
                                     "0.11 mA", "0,11 mA", "1.1e-4 A", "110\u00a0µA"};
    double value = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++) {
        assert_true(quantity_parse(spellings[i], "A", &value, NULL));
        assert_true(fabs(value - 110e-6) < 1e-18);
    }
}

TEST(a_quantity_that_could_be_misread_is_refused)
{
    const char *const refused[] = {"110", "110 uV", "1,000 uA", "nan A", "inf A", "", "1 2 A"};
    double value = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(refused); i++)
        assert_false(quantity_parse(refused[i], "A", &value, NULL));
}

TEST(a_printed_quantity_reads_back_to_four_digits)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int i = 0; i < 2000; i++) {
        double value = pow(10, g_rand_double_range(random, -9, 3));
        double back = 0;
        assert_true(quantity_parse(QUANTITY(value, "A"), "A", &back, NULL));
        assert_true(fabs(back / value - 1) <= 5.1e-4);
    }
}

TEST(json_carries_any_text_and_any_number)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int i = 0; i < 300; i++) {
        g_autoptr(GString) text = g_string_new(NULL);
        while (text->len < 30)
            g_string_append_unichar(text,
                                    (gunichar)g_rand_int_range(random, 1, i % 2 ? 0x80 : 0xd000));
        double number = pow(10, g_rand_double_range(random, -12, -1));
        char *written = NULL;
        size_t size = 0;
        JsonOut json = {.out = open_memstream(&written, &size)};
        out_array(&json, NULL);
        out_text(&json, NULL, text->str);
        out_number(&json, NULL, number);
        out_array_end(&json);
        fclose(json.out);
        g_autoptr(JsonNode) read = json_from_string(written, NULL);
        assert_string_equal(json_array_get_string_element(json_node_get_array(read), 0), text->str);
        assert_true(json_array_get_double_element(json_node_get_array(read), 1) == number);
        free(written);
    }
}

TEST(a_key_is_normalised_only_up_to_the_longest_line)
{
    g_autofree char *letters = g_strnfill(LIMIT_LINE_BYTES, 'a');
    g_autofree char *too_long = g_strconcat("ａ", letters, NULL);
    g_autofree char *longest = g_strconcat("ａ", letters + 1, NULL);
    g_autofree char *too_long_key = text_key(too_long);
    assert_true(text_same(longest, letters));
    assert_true(g_str_has_prefix(too_long_key, "ａ"));
}

TEST(a_date_is_read_rightly_or_not_at_all)
{
    static const char *const forms[] = {"%Y-%m-%d",   "%Y/%-m/%-d",     "%Y%m%d",   "%-d %b %Y",
                                        "%B %-d, %Y", "%Y年%-m月%-d日", "%d/%m/%Y", "%m/%d/%Y"};
    for (guint32 day = 739000; day < 739800; day++)
        for (size_t form = 0; form < G_N_ELEMENTS(forms); form++) {
            GDate date;
            char typed[64];
            char iso[16];
            g_date_clear(&date, 1);
            g_date_set_julian(&date, day);
            struct tm parts;
            g_date_to_struct_tm(&date, &parts);
            strftime(typed, sizeof typed, forms[form], &parts);
            strftime(iso, sizeof iso, "%Y-%m-%d", &parts);
            g_autofree char *read = date_parse(typed, DATE_ANY_ORDER, NULL);
            if (form >= 6 && parts.tm_mday <= 12 && parts.tm_mday != parts.tm_mon + 1)
                assert_null(read);
            else
                assert_string_equal(read ? read : typed, iso);
        }
}
