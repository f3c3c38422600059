#include "base/printable.h"
#include "tests/unit/unit.h"

static const struct {
    gunichar first, last;
} unprintable[] = {{0x01, 0x08}, {0x0b, 0x1f}, {0x7f, 0x9f}, {0xfdd0, 0xfdef}};

static gboolean is_listed_as_unprintable(gunichar c)
{
    for (size_t i = 0; i < G_N_ELEMENTS(unprintable); i++)
        if (c >= unprintable[i].first && c <= unprintable[i].last)
            return TRUE;
    return c % 0x10000 >= 0xfffe;
}

TEST(printable_text_changes_only_controls_and_noncharacters)
{
    g_autoptr(GString) every = g_string_new(NULL);
    g_autoptr(GString) expected = g_string_new(NULL);
    for (gunichar c = 1; c <= 0x10ffff; c++)
        if (g_unichar_validate(c)) {
            g_string_append_unichar(every, c);
            g_string_append_unichar(expected, is_listed_as_unprintable(c) ? 0xfffd : c);
        }
    g_autofree char *shown = printable_text(every->str);
    assert_true(g_str_equal(shown, expected->str));
}

TEST(printable_text_marks_bytes_that_are_not_utf8)
{
    g_autofree char *shown = printable_text("a\xff-\xe4");
    assert_string_equal(shown, "a\uFFFD-\uFFFD");
}

TEST(printable_markup_escapes_its_arguments_and_marks_their_controls)
{
    g_autofree char *markup = printable_markup("<p>%s</p>", "<\x1b\xc2\x85\xc2\x9f\uFFFF&#x1;\n");
    assert_string_equal(markup, "<p>&lt;\uFFFD\uFFFD\uFFFD\uFFFD&amp;#x1;\n</p>");
}
