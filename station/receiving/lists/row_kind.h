/* The rows of a receiving list that are no goods, and the goods that are no receipt. */
#pragma once

#include "station/receiving/lists/row_part.h"

/* "a total", "a comment" or "the header again"; NULL for any other row. */
const char *row_non_item_kind(const Columns *columns, const SheetRow *row, const RowPart *part);

/* Refuses a later header that puts other things in the columns that are read. */
bool row_check_header(const Columns *columns, const SheetRow *row, GError **error);

typedef enum { MOVEMENT_RECEIPT, MOVEMENT_REVERSAL, MOVEMENT_OTHER } Movement;
/* A row with no SAP movement type is a receipt. */
Movement row_movement(const Columns *columns, const SheetRow *row);

/* The first column that has a value. */
int row_first_column(const SheetRow *row);
