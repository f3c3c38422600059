/* Files that are offered as a workbook, and are damaged or of another kind. */
#include "tests/unit/lists.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include <zip.h>

enum { SHEET_BYTES_MAX = 4096 };

/* Puts @prefix in place of the sheet's XML declaration, and drops its last @lost_bytes. */
static void rewrite_sheet(const char *path, const char *prefix, zip_int64_t lost_bytes)
{
    static const char part[] = "xl/worksheets/sheet1.xml";
    zip_t *zip = zip_open(path, 0, NULL);
    assert_non_null(zip);
    char xml[SHEET_BYTES_MAX];
    zip_file_t *file = zip_fopen(zip, part, 0);
    zip_int64_t size = zip_fread(file, xml, sizeof xml);
    zip_fclose(file);
    assert_in_range(size, lost_bytes + 1, sizeof xml - 1);
    xml[size - lost_bytes] = '\0';
    const char *root = strstr(xml, "<worksheet");
    assert_non_null(root);
    g_autofree char *changed = g_strconcat(prefix, root, NULL);
    zip_source_t *source = zip_source_buffer(zip, changed, strlen(changed), 0);
    assert_true(zip_file_add(zip, part, source, ZIP_FL_OVERWRITE) >= 0);
    assert_int_equal(zip_close(zip), 0);
}

static void cut_the_file_in_half(const char *path)
{
    g_autofree char *bytes = NULL;
    gsize size = 0;
    assert_true(g_file_get_contents(path, &bytes, &size, NULL));
    assert_int_equal(truncate(path, (off_t)size / 2), 0);
}

static void cut_the_sheet_short(const char *path)
{
    rewrite_sheet(path, "", 40);
}

static void declare_an_entity(const char *path)
{
    rewrite_sheet(path, "<!DOCTYPE x [<!ENTITY a \"b\">]>", 0);
}

static void replace_with_an_xls_header(const char *path)
{
    static const char header[512] = "\xd0\xcf\x11\xe0";
    assert_true(g_file_set_contents(path, header, sizeof header, NULL));
}

static void replace_with_a_web_page(const char *path)
{
    assert_true(g_file_set_contents(path, "<html><table></table></html>", -1, NULL));
}

static const struct {
    void (*spoil)(const char *path);
    const char *why;
} spoilt_files[] = {
    {cut_the_file_in_half, "damaged"},     {cut_the_sheet_short, "damaged"},
    {declare_an_entity, "document type"},  {replace_with_an_xls_header, ".xls"},
    {replace_with_a_web_page, "web page"},
};

TEST_EACH(a_file_that_is_no_sound_workbook_is_named_for_what_it_is, spoilt_files)
{
    /* Messages quote the file's name, which must not itself hold ".xls". */
    static const char path[] = "list.csv";
    assert_int_equal(rename(save_workbook("Lot,Part,Qty\nA1," QG ",810\n"), path), 0);
    row->spoil(path);
    assert_file_refused(path, NULL, row->why);
}
