/* Reads delimited text, a row at a time. */
#pragma once

#include "base/error.h"

typedef struct {
    const char *at;
    char separator;
    int line;     /* Where the last row began, from 1. */
    int newlines; /* Passed so far. */
} CsvReader;

/* The next row's trimmed cells; NULL at the end, or on an error. */
GPtrArray *csv_next_row(CsvReader *reader, GError **error);
