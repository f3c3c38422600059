#include "base/sheets/xlsx_escapes.h"
#include "base/sheets/xlsx_values.h"
#include "tests/unit/unit.h"

static const struct {
    const char *text, *stored;
} writings[] = {
    {"a_x000D_b", "a_x005F_x000D_b"},
    {"_x000d_x000A_", "_x005F_x000d_x005F_x000A_"},
    {"_x005F_", "_x005F_x005F_"},
    {"_x00D_ _x0000D_ _X000D_ _x000G_ _x000D", "_x00D_ _x0000D_ _X000D_ _x000G_ _x000D"}};

TEST_EACH(xlsx_text_that_looks_like_an_escape_reads_back_the_same, writings)
{
    g_autofree char *stored = xlsx_escape(row->text);
    g_autofree char *text = xlsx_string(row->stored);
    assert_string_equal(stored, row->stored);
    assert_string_equal(text, row->text);
}

static const struct {
    const char *stored, *text;
} readings[] = {{"a_x000D_b_x000D_", "a\rb"},     {"_x534E__x663e_", "华显"},
                {"_xD842__xDFB7_", "\U00020BB7"}, {"_xD842_a_xDFB7_", "\uFFFDa\uFFFD"},
                {"_xD842__x0041_", "\uFFFDA"},    {"a_x0000_b", "a\uFFFDb"}};

TEST_EACH(xlsx_escapes_are_read_as_utf16, readings)
{
    g_autofree char *text = xlsx_string(row->stored);
    assert_string_equal(text, row->text);
}
