/* Writes JSON as it goes, so that a document of any size takes no memory. */
#pragma once

#include "base/error.h"

#include <stdio.h>

typedef struct {
    FILE *out;
    bool one_line;
    int depth;
    bool needs_comma;
} JsonOut;

/* @key is NULL for the document itself and within an array. */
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

/* The shortest decimal form that reads back as @value. */
const char *out_format_number(char buffer[G_ASCII_DTOSTR_BUF_SIZE], double value);
