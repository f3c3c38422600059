/* Rows of cells, written as CSV or into a worksheet. Text is never interpreted as a formula. */
#pragma once

#include "reports/summary.h"

#include <xlsxwriter.h>

typedef struct {
    FILE *csv; /* Exactly one of csv and sheet is set. */
    lxw_worksheet *sheet;
    lxw_format *format; /* The format of the current row. */
    lxw_row_t row;
    lxw_col_t column;
    lxw_error status; /* The first failure. */
} Table;

#define TEXTS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* NULL, NAN and a negative count each leave the cell empty. */
void put_text(Table *table, const char *text);
void put_number(Table *table, double number);
void put_count(Table *table, int count);
void put_texts(Table *table, const char *const *texts);
void end_row(Table *table);

/* The table that CSV and XLSX share, with a row for each record of a unit. */
void put_unit_headings(Table *table, const Summary *summary);
void put_unit_row(Table *table, const Summary *summary, const Unit *unit);
