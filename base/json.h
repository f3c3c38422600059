/* A streaming JSON writer. Memory use does not grow with the size of the document. */
#pragma once

#include "base/error.h"

#include <stdio.h>

typedef struct {
    FILE *out;
    bool one_line;
    int depth;
    bool needs_comma;
} JsonOut;

/* @key is NULL for the top-level value and for the elements of an array. */
void out_object(JsonOut *json, const char *key);
void out_object_end(JsonOut *json);
void out_array(JsonOut *json, const char *key);
void out_array_end(JsonOut *json);
/* NULL and NAN are written as null. */
void out_text(JsonOut *json, const char *key, const char *text);
void out_number(JsonOut *json, const char *key, double value);
void out_int(JsonOut *json, const char *key, gint64 value);
void out_bool(JsonOut *json, const char *key, bool value);
void out_texts(JsonOut *json, const char *key, const GPtrArray *texts);

/* Formats @value with 15 significant digits, or 17 if needed to read it back exactly. */
const char *out_format_number(char buffer[G_ASCII_DTOSTR_BUF_SIZE], double value);
