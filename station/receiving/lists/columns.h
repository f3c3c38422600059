/* Which row of a sheet is a receiving list's header, and which column holds each field. */
#pragma once

#include "base/limits.h"
#include "base/sheets/sheet.h"
#include "fixtures/profiles/part_numbers.h"
#include "station/receiving/lists/headings.h"

/*
 * The headings that the user chose. NULL means detect the field's column, and "" means that the
 * field has no column.
 */
typedef struct {
    const char *heading[LIST_FIELDS];
} NamedColumns;

typedef struct {
    const Sheet *sheet;
    guint header; /* The index of the header row. */
    /* Each field's column, or -1. The part may also appear in other columns. */
    int of[LIST_FIELDS];
    bool holds_part[LIMIT_LIST_COLUMNS];
    /*
     * True if the heading marks a column of line items, as opposed to a column of the whole
     * document.
     */
    bool is_line_item[LIMIT_LIST_COLUMNS];
    bool has_lines;
    /* The user chose the part column, so no other column is searched for the part. */
    bool part_is_named;
    bool counts_arrivals; /* The quantity column gives what arrived, which may be 0. */
} Columns;

/* Parses each FIELD=HEADING in @choices, which may be NULL. @named points into those strings. */
bool columns_name(char *const *choices, NamedColumns *named, GError **error);
/* Rates how much @row looks like a header. A callback for BookOptions; @data is a NamedColumns. */
int columns_rate_header(const SheetRow *row, const void *data);
/* Whether @row has the known headings of a lot and a quantity. */
bool columns_is_header(const SheetRow *row);
/*
 * Sets @header to the index of the row that looks most like a header. Returns whether that row has
 * headings for a lot and a quantity.
 */
bool columns_find_header(const Sheet *sheet, const NamedColumns *named, guint *header);
/*
 * Fills in @columns, whose sheet and header must be set. An error suggests the --column option to
 * use.
 */
bool columns_choose(Columns *columns, const NamedColumns *named, const PartIndex *parts,
                    GError **error);
/*
 * Returns the column's heading, or text such as "#3" if it has none. The caller frees the result.
 */
char *columns_title(const Columns *columns, int column);
/* Whether a field other than the part is read from @column. */
bool columns_is_taken(const Columns *columns, int column);
