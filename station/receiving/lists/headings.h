/* What the headings of ERPs' and distributors' lists mean. */
#pragma once

#include "base/error.h"

typedef enum {
    LIST_LOT,
    LIST_PART,
    LIST_QUANTITY,
    LIST_SUPPLIER,
    LIST_PO,
    LIST_DATE_CODE,
    LIST_RECEIVED,
    LIST_MOVEMENT, /* SAP's movement type. */
    LIST_STATUS,   /* The document's status, such as cancelled. */
    LIST_UNIT,     /* The unit of the quantity. */
    LIST_FIELDS,   /* The number of fields; also means "no field". */
} ListField;
extern const char *const list_field_names[];

/* The ranks of quantity headings, best first. */
enum { RANK_RECEIVED, RANK_SHIPPED, RANK_PLAIN, RANK_VAGUE, RANK_ORDERED };
/*
 * The ranks of unit headings, best first. The last rank is also given to SAP's unit of entry when
 * the quantity is in base units.
 */
enum { RANK_ENTRY_UNIT, RANK_UNIT, RANK_VAGUE_UNIT, RANK_BASE_UNIT, RANK_OTHER_UNIT };

typedef struct {
    ListField field;
    int rank; /* If two columns fit a field, the lower rank wins. */
} HeadingMeaning;

HeadingMeaning heading_meaning(const char *heading);
/* Returns whether an unrecognised heading may mean the quantity received. */
bool heading_hints_at_arrivals(const char *heading);
/*
 * Returns whether @heading marks a column of a document's line items, as "Batch No (Items)" does.
 */
bool heading_is_line_item(const char *heading);
/* Returns whether @unit means a single piece, as "PC", "Unit(s)" and an empty string do. */
bool unit_is_piece(const char *unit);
/* Returns a case-folded copy of @text without spaces or punctuation. */
char *heading_key(const char *text);
