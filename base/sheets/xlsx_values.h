/* Converts a workbook's stored numbers and strings to text. */
#pragma once

#include "base/sheets/sheet.h"

typedef struct {
    bool is_date;
    int digits, decimals; /* Set for a format of only zeros, such as 00000 or 0.00. */
} NumberFormat;

/* @code is NULL for a format that is built in. */
NumberFormat xlsx_number_format(int id, const char *code);
/* Returns the number @stored as new text in @format, and sets @kind. */
char *xlsx_number(const char *stored, NumberFormat format, bool from_1904, CellKind *kind);
/* Returns a trimmed copy of @stored, with escapes such as _x000D_ decoded. */
char *xlsx_string(const char *stored);
