#pragma once

#include <glib.h>

/* Rows of tab-separated cells, printed aligned. */
typedef GPtrArray TextTable;
/* @headings may be NULL. */
TextTable *table_new(const char *headings);
void table_row(TextTable *table, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Prints @table and frees it. */
void table_print(TextTable *table);
