/* Reads delimited text, a row at a time. */
#pragma once

#include "base/error.h"

typedef struct {
    const char *at;
    char separator;
    int line;     /* The line on which the last row began, from 1. */
    int newlines; /* Line breaks read so far. */
} CsvReader;

/* Returns a new array of the next row's trimmed cells, or NULL at the end or on an error. */
GPtrArray *csv_next_row(CsvReader *reader, GError **error);
