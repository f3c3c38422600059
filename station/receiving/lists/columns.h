/* Which row of a sheet is a receiving list's header, and which column holds each field. */
#pragma once

#include "base/limits.h"
#include "base/sheets/sheet.h"
#include "fixtures/profiles/part_numbers.h"
#include "station/receiving/lists/headings.h"

/* The headings that a person has named: NULL to find the field's column, "" for it to have none. */
typedef struct {
    const char *heading[LIST_FIELDS];
} NamedColumns;

typedef struct {
    const Sheet *sheet;
    guint header;        /* Its index among the rows. */
    int of[LIST_FIELDS]; /* -1 for none. The part may be in others too. */
    bool holds_part[LIMIT_LIST_COLUMNS];
    bool is_of_lines[LIMIT_LIST_COLUMNS]; /* By its heading. The others are the document's. */
    bool has_lines;
    bool part_is_named;   /* By a person, so the other columns are not to be asked. */
    bool counts_arrivals; /* The quantity is what came, and so may be 0. */
} Columns;

/* Reads each FIELD=HEADING of @choices, which may be NULL. @named points into them. */
bool columns_name(char *const *choices, NamedColumns *named, GError **error);
/* For BookOptions, with NamedColumns as its data. */
int columns_rate_header(const SheetRow *row, const void *data);
/* Whether @row has the known headings of a lot and a quantity. */
bool columns_is_header(const SheetRow *row);
/* Sets @header to the row most like one. Returns whether it names a lot and a quantity. */
bool columns_find_header(const Sheet *sheet, const NamedColumns *named, guint *header);
/* Fills in @columns, given its sheet and header. A failure gives the --column that would help. */
bool columns_choose(Columns *columns, const NamedColumns *named, const PartIndex *parts,
                    GError **error);
/* The column's heading, or "#3" for a third column that has none. */
char *columns_title(const Columns *columns, int column);
/* Whether a field other than the part is read from @column. */
bool columns_is_taken(const Columns *columns, int column);
