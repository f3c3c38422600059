#include "tests/unit/unit.h"

enum { TESTS_MAX = 200 };

static struct CMUnitTest tests[TESTS_MAX];
static size_t test_count;

void register_test(const char *name, CMUnitTestFunction function)
{
    g_assert(test_count < TESTS_MAX);
    tests[test_count++] = (struct CMUnitTest){.name = name, .test_func = function};
}

GPtrArray *shared_rows(const char *name, char ***header)
{
    char path[4096];
    char *text = NULL;
    g_snprintf(path, sizeof path, "%s/%s", g_getenv("SHARED") ? g_getenv("SHARED") : "../shared",
               name);
    if (!g_file_get_contents(path, &text, NULL, NULL))
        skip();
    g_auto(GStrv) lines = g_strsplit_set(text, "\r\n", -1);
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    for (char **line = lines + 1; *line; line++)
        if (**line)
            g_ptr_array_add(rows, g_strsplit(*line, ",", -1));
    if (header)
        *header = g_strsplit(lines[0], ",", -1);
    g_free(text);
    return rows;
}

int to_int(const char *text)
{
    return (int)g_ascii_strtoll(text, NULL, 10);
}

int main(void)
{
    return _cmocka_run_group_tests("unit", tests, test_count, NULL, NULL) != 0;
}
