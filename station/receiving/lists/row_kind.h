/* Recognises the rows of a receiving list that are not items, and items that are not receipts. */
#pragma once

#include "station/receiving/lists/row_part.h"

/* Returns "a total", "a comment" or "the header again", translated; or NULL for any other row. */
const char *row_non_item_kind(const Columns *columns, const SheetRow *row, const RowPart *part);

/* Fails if @row is a second header that moves any of the columns in use. */
bool row_check_header(const Columns *columns, const SheetRow *row, GError **error);

typedef enum { MOVEMENT_RECEIPT, MOVEMENT_REVERSAL, MOVEMENT_OTHER } Movement;
/* A row with no SAP movement type is a receipt. */
Movement row_movement(const Columns *columns, const SheetRow *row);

/* Returns the index of the first non-empty cell. */
int row_first_column(const SheetRow *row);
