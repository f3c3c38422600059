/* Helpers for building requests to a worker. */
#pragma once

#include <glib.h>

typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
} Digits;

static inline Digits digits(double value)
{
    Digits out;
    g_ascii_dtostr(out.text, sizeof out.text, value);
    return out;
}

#define FIELDS(...) ((const char *const[]){__VA_ARGS__, NULL})
