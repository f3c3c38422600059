/* Tests of the pure rules. TEST() registers a function; main.c runs them all under cmocka. */
#pragma once

#include <glib.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>

#include <cmocka.h>

void register_test(const char *name, CMUnitTestFunction function);

#define TEST(name)                                                                                 \
    static void name(void **state);                                                                \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        register_test(#name, name);                                                                \
    }                                                                                              \
    static void name(G_GNUC_UNUSED void **state)

/* Every row after the header of a CSV file in the shared folder, split; skips if it is absent. */
GPtrArray *shared_rows(const char *name, char ***header);

int to_int(const char *text);
