/* In-process tests of the rules and parsers. main.c runs every registered test under cmocka. */
#pragma once

#include <glib.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>

#include <cmocka.h>

/* With @rows, registers one test for each of them, and passes the row as the test's state. */
void register_test(const char *name, CMUnitTestFunction function, const void *rows, size_t count,
                   size_t row_size);

#define TEST(name)                                                                                 \
    static void name(void **state);                                                                \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        register_test(#name, name, NULL, 1, 0);                                                    \
    }                                                                                              \
    static void name(G_GNUC_UNUSED void **state)

/* One test for each element of the static array @table. The body sees the element as `row`. */
#define TEST_EACH(name, table)                                                                     \
    static void name(const __typeof__((table)[0]) *row);                                           \
    static void run_##name(void **state)                                                           \
    {                                                                                              \
        name(*state);                                                                              \
    }                                                                                              \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        register_test(#name, run_##name, table, G_N_ELEMENTS(table), sizeof(table)[0]);            \
    }                                                                                              \
    static void name(const __typeof__((table)[0]) *row)

/*
 * Each test starts in an empty folder of its own, so it may write files by relative names. The
 * user's configuration is "config" in that folder. This makes any folders that @path needs.
 */
void write_file(const char *path, const char *text);

/* The text of a shipped file, such as "benches/reference", with the first @old replaced. */
char *shipped_text_with(const char *name, const char *old, const char *replacement);

/* The path of a file in the shared reference folder. Skips the test if the folder is absent. */
char *shared_path(const char *name);
/* Every row after the header of a CSV file in the shared folder, split; skips if it is absent. */
GPtrArray *shared_rows(const char *name, char ***header);

/* Fails, and prints both texts, unless @text holds @part. */
#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)
void check_contains(const char *text, const char *part, const char *file, int line);
/* Fails unless @error is bad input, which gives exit status 2, and its message holds @part. */
#define assert_refused(error, part) check_refused(error, part, __FILE__, __LINE__)
void check_refused(const GError *error, const char *part, const char *file, int line);
/* Fails, and prints the message, if there is an error. */
#define assert_no_error(error) assert_string_equal((error) ? (error)->message : "", "")

int to_int(const char *text);
