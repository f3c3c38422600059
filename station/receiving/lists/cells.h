/* The values in a receiving list's cells, as ERPs and spreadsheets write them. */
#pragma once

#include "base/sheets/sheet.h"
#include "fixtures/profiles/part_numbers.h"

/* Like part_index_find() and part_index_near(), but these also accept Odoo's "[code] name". */
const char *cell_module(const PartIndex *parts, const char *text);
const char *cell_near_module(const PartIndex *parts, const char *text);

/* Reads a name or an identifying number into a new string. An empty cell leaves @text unchanged. */
bool cell_read_name(const SheetCell *cell, const char *what, char **text, GError **error);

/* The number format of a column, as far as it is known. */
typedef struct {
    char decimal_mark;   /* 0 if it is not known. */
    bool omits_decimals; /* If true, "1,000" means a thousand, not 1 with three decimals. */
} NumberStyle;

/* Updates @style with what @cell shows about the number format. */
void cell_learn_style(const SheetCell *cell, NumberStyle *style);
/* Reads a whole number, which may be 0 or negative. */
bool cell_read_quantity(const SheetCell *cell, NumberStyle style, int *quantity, GError **error);

/* @orders is as for date_parse(). An empty cell leaves @date unchanged. */
bool cell_read_date(const SheetCell *cell, unsigned orders, char **date, GError **error);

typedef enum { STATUS_RECEIVED, STATUS_CANCELLED, STATUS_RETURN, STATUS_UNSURE } DocumentStatus;
/* An empty status counts as STATUS_RECEIVED. */
DocumentStatus cell_status(const SheetCell *cell);

/* Replaces control characters in @text with spaces, so that it shows on one line. Returns @text. */
char *cell_blank_controls(char *text);
