/* Which part a row of a receiving list is for. */
#pragma once

#include "station/receiving/lists/columns.h"

typedef struct {
    const char *text;   /* The row's name for the part; "" if every part column is empty. */
    const char *module; /* NULL if the part is not a known module. */
    int column;         /* The column that holds @text. */
} RowPart;

/* The strings in the result belong to the sheet and to @parts. */
RowPart row_part(const Columns *columns, const SheetRow *row, const PartIndex *parts);
/* Fails if the part nearly matches a known module, or if the row's columns disagree. */
bool row_part_check(const Columns *columns, const SheetRow *row, const PartIndex *parts,
                    const RowPart *part, GError **error);
