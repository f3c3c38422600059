/* Where a gauge study lies in a file: its sheet, its row of headings and its columns. */
#pragma once

#include "base/sheets/sheet.h"
#include "station/gauge/headings.h"

typedef struct {
    Book *book;
    const Sheet *sheet;
    const SheetRow *headings;
    guint first_row;                /* The index of the row below the headings. */
    int columns[GAUGE_FIELD_COUNT]; /* -1 for one that it lacks. */
    GArray *value_columns;          /* Of int: one, or one for each trial. */
    GString *ignored;               /* The other headings. */
} GaugeLayout;

/* @encoding and @sheet_name may be NULL. Whatever happens, clear @layout. */
bool gauge_layout_read(GaugeLayout *layout, const char *path, const char *encoding,
                       const char *sheet_name, GError **error);
void gauge_layout_clear(GaugeLayout *layout);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GaugeLayout, gauge_layout_clear)

/* Puts the file, the sheet and @row's line before the message. */
void gauge_layout_prefix_error(const GaugeLayout *layout, const char *path, const SheetRow *row,
                               GError **error);
