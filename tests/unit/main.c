/* unit [PATTERN]: runs every test, or those whose names match a pattern such as "a_label*". */
#include "tests/unit/unit.h"

#include <ftw.h>
#include <stdio.h>
#include <unistd.h>

enum { OPEN_FOLDERS_MAX = 8 };

static GArray *tests;
static char *scratch;

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status;
    (void)kind;
    return place->level > 0 ? remove(path) : 0;
}

static int empty_scratch(G_GNUC_UNUSED void **state)
{
    return nftw(scratch, remove_entry, OPEN_FOLDERS_MAX, FTW_DEPTH | FTW_PHYS);
}

void register_test(const char *name, CMUnitTestFunction function, const void *rows, size_t count,
                   size_t row_size)
{
    tests = tests ? tests : g_array_new(FALSE, FALSE, sizeof(struct CMUnitTest));
    for (size_t i = 0; i < count; i++) {
        struct CMUnitTest test = {.name = rows ? g_strdup_printf("%s[%zu]", name, i) : name,
                                  .test_func = function,
                                  .teardown_func = empty_scratch,
                                  .initial_state = rows ? (char *)rows + i * row_size : NULL};
        g_array_append_val(tests, test);
    }
}

int main(int argc, char **argv)
{
    g_autofree char *shared =
        g_canonicalize_filename(g_getenv("SHARED") ? g_getenv("SHARED") : "../shared", NULL);
    g_setenv("SHARED", shared, TRUE);
    scratch = g_dir_make_tmp("oledqc-unit-XXXXXX", NULL);
    if (!scratch || chdir(scratch) != 0)
        g_error("The tests' folder cannot be made.");
    g_autofree char *config = g_build_filename(scratch, "config", NULL);
    g_setenv("XDG_CONFIG_HOME", config, TRUE);
    g_setenv("XDG_DATA_HOME", scratch, TRUE);
    if (argc > 1)
        cmocka_set_test_filter(argv[1]);
    int failed = _cmocka_run_group_tests("unit", (struct CMUnitTest *)(void *)tests->data,
                                         tests->len, NULL, NULL);
    return rmdir(scratch) != 0 || failed != 0;
}
