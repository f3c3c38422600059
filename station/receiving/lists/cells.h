/* The values in a receiving list's cells, as ERPs and spreadsheets write them. */
#pragma once

#include "base/sheets/sheet.h"
#include "fixtures/profiles/part_numbers.h"

/* part_index_find() and part_index_near(), which also know Odoo's "[code] name". */
const char *cell_module(const PartIndex *parts, const char *text);
const char *cell_near_module(const PartIndex *parts, const char *text);

/* A name or a number that is no quantity. Leaves @text alone for an empty cell. */
bool cell_read_name(const SheetCell *cell, const char *what, char **text, GError **error);

/* What is known of how a column writes its numbers. */
typedef struct {
    char decimal_mark;   /* 0 if it is not known. */
    bool omits_decimals; /* So "1,000" is a thousand, and not 1 to three decimals. */
} NumberStyle;

/* Adds what @cell shows to @style. */
void cell_learn_style(const SheetCell *cell, NumberStyle *style);
/* A whole number, which may be 0 or negative. */
bool cell_read_quantity(const SheetCell *cell, NumberStyle style, int *quantity, GError **error);

/* @orders as for date_parse(). Leaves @date alone for an empty cell. */
bool cell_read_date(const SheetCell *cell, unsigned orders, char **date, GError **error);

typedef enum { STATUS_RECEIVED, STATUS_CANCELLED, STATUS_RETURN, STATUS_UNSURE } DocumentStatus;
/* A row with no status was received. */
DocumentStatus cell_status(const SheetCell *cell);

/* Makes @text, which quotes cells, fit to show on one line. Returns it. */
char *cell_blank_controls(char *text);
