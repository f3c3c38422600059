/* Where a gauge study lies in a file: its sheet, its row of headings and its columns. */
#pragma once

#include "base/sheets/sheet.h"
#include "station/gauge/headings.h"

typedef struct {
    Book *book;
    const Sheet *sheet;
    const SheetRow *headings;
    guint first_row;                /* The index of the row below the headings. */
    int columns[GAUGE_FIELD_COUNT]; /* -1 for a field that has no column. */
    GArray *value_columns; /* Column indices (int): a single column, or a column for each trial. */
    GString *ignored;      /* The headings of the unused columns. */
} GaugeLayout;

/* @encoding and @sheet_name may be NULL. The caller must clear @layout, even after a failure. */
bool gauge_layout_read(GaugeLayout *layout, const char *path, const char *encoding,
                       const char *sheet_name, GError **error);
void gauge_layout_clear(GaugeLayout *layout);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GaugeLayout, gauge_layout_clear)

/* Prefixes the error message with the file, the sheet and @row's line number. */
void gauge_layout_prefix_error(const GaugeLayout *layout, const char *path, const SheetRow *row,
                               GError **error);
