#include "base/outfile.h"
#include "tests/unit/unit.h"

#include <utime.h>

static const struct {
    const char *path;
    int age_hours;
    bool is_kept;
} leftovers[] = {
    /* Each has a folder of its own, because a process clears a folder only once. */
    {"recent/.oledqc-00000000-999999999-0123abcd", 23, true},
    {"old/.oledqc-00000000-1-0123abcd", 25, false},
    {"library/.oledqc-00000000-1-0123abcd.Xy12Zq", 25, false},
    {"own/.oledqc-backup", 25, true},
};

TEST_EACH(a_temporary_file_of_another_computer_is_removed_after_a_day, leftovers)
{
    write_file(row->path, "");
    time_t written = time(NULL) - row->age_hours * 60 * 60;
    assert_int_equal(utime(row->path, &(struct utimbuf){written, written}), 0);
    g_autofree char *folder = g_path_get_dirname(row->path);
    g_autofree char *path = g_build_filename(folder, "out", NULL);
    g_autoptr(Outfile) file = outfile_open(path, NULL);
    assert_true(outfile_commit(file, NULL));
    assert_int_equal(g_file_test(row->path, G_FILE_TEST_EXISTS), row->is_kept);
}
