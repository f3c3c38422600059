/* Receiving lists, in the encodings and notations that spreadsheets save them in. */
#include "tests/unit/lists.h"

#define CLEAN                                                                                      \
    "lot,part,quantity,supplier,po,date_code,received\n"                                           \
    "00052,LT1312P10,1680,深圳光电,PO-1,0926,2026-03-25\n"                                     \
    "B-7,qg-2864kmbeg01,810,Acme,PO-2,2610,2026-04-03\n"
#define CLEAN_LOTS                                                                                 \
    "00052|" LT "|1680|深圳光电|PO-1|2026-03-25|0926\n"                                        \
    "B-7|" QG "|810|Acme|PO-2|2026-04-03|2610"

typedef struct {
    const char *old, *replacement;
} Edit;

static void apply(GString *text, Edit edit)
{
    assert_true(g_string_replace(text, edit.old, edit.replacement, 0) > 0);
}

static const struct {
    const char *text, *encoding;
    Edit edits[5];
} savings[] = {
    {CLEAN},
    {"\uFEFF" CLEAN},
    {"\uFEFF" CLEAN, "UTF-16LE", {{",", "\t"}, {"\n", "\r\n"}}},
    {CLEAN, "GBK"},
    {CLEAN, .edits = {{",810,", ",8.10E+02,"}}},
    {CLEAN, .edits = {{",", ";"},
                      {"1680", "1.680"},
                      {"2026-03-25", "25.03.2026"},
                      {"2026-04-03", "03.04.2026"}}},
    {"Goods received,,\n\n" CLEAN "Total,,2490\n", .edits = {{"\nB", "\n,,,,\n\nB"}}},
    {CLEAN, .edits = {{"lot,part,quantity,supplier", "Lot No.,Part Number,Qty (pcs),VENDOR"},
                      {"1680", "\"1,680\""}}},
    {CLEAN,
     .edits = {{"2026-03-25", "3/25/2026"}, {"2026-04-03", "4/3/2026"}, {"00052", "=\"00052\""}}},
    {CLEAN, .edits = {{"2026-03-25", "25-Mar-26"}, {"2026-04-03", "2026年4月3日"}}},
};

TEST_EACH(a_list_reads_the_same_however_it_was_saved, savings)
{
    g_autoptr(GString) text = g_string_new(row->text);
    for (const Edit *edit = row->edits; edit->old; edit++)
        apply(text, *edit);
    assert_file_imports(save_list(text->str, row->encoding), NULL, CLEAN_LOTS);
    /* The plain list then names the same lots, and so adds none. */
    assert_imports(CLEAN, NULL, CLEAN_LOTS);
}

TEST(a_list_in_a_windows_code_page_is_read)
{
    g_autoptr(GString) text = g_string_new(CLEAN);
    apply(text, (Edit){"深圳光电", "Müller & Söhne"});
    assert_file_imports(save_list(text->str, "CP1252"), NULL,
                        "00052|" LT "|1680|Müller & Söhne\nB-7|" QG "|810|Acme");
}

TEST(a_refusal_after_a_guessed_code_page_names_the_option)
{
    assert_file_refused(save_list("批號,料號,數量\nA1," QG ",810\n", "BIG5"), NULL, "--encoding");
}

#define X_10 "xxxxxxxxxx"
#define X_50 X_10 X_10 X_10 X_10 X_10
#define X_201 X_50 X_50 X_50 X_50 "x"

static const struct {
    Edit edit;
    const char *why;
} bad_rows[] = {
    {{"2026-04-03", "03/04/2026"}, "ambiguous"},
    {{"qg-2864kmbeg01", "QG-2864KMBEG"}, "QG-2864KMBEG"},
    {{",810,", ",many,"}, "many"},
    {{",810,", ",0,"}, "quantity"},
    {{"B-7,qg-2864kmbeg01,810,Acme", "00052,qg-2864kmbeg01,810,深圳光电"}, "already listed"},
    {{"B-7", "1.23E+11"}, "rounded"},
    {{",810,", ",8.1E+02,"}, "rounded"},
    {{"Acme", "\"Acme"}, "quotation"},
    {{"Acme", X_201}, "200"},
};

TEST_EACH(one_bad_row_is_named_and_nothing_is_imported, bad_rows)
{
    g_autoptr(GString) text = g_string_new(CLEAN);
    apply(text, row->edit);
    g_autoptr(GError) error = NULL;
    g_autoptr(List) list = import_file(save_list(text->str, NULL), NULL, &error);
    assert_null(list);
    assert_refused(error, "list.csv:3");
    assert_refused(error, row->why);
    assert_stored("");
}
