/* What a workbook's stored numbers and strings stand for. */
#pragma once

#include "base/sheets/sheet.h"

typedef struct {
    bool is_date;
    int digits, decimals; /* Of a format of zeros alone, such as 00000 or 0.00. */
} NumberFormat;

/* @code is NULL for a format that is built in. */
NumberFormat xlsx_number_format(int id, const char *code);
/* The text of the number @stored. Sets @kind. */
char *xlsx_number(const char *stored, NumberFormat format, bool from_1904, CellKind *kind);
/* @stored, trimmed, with each _x000D_ as its character. */
char *xlsx_string(const char *stored);
