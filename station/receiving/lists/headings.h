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
    LIST_STATUS,   /* Of the document, which may have been cancelled. */
    LIST_UNIT,     /* What the quantity counts. */
    LIST_FIELDS,   /* None of them. */
} ListField;
extern const char *const list_field_names[];

/* The ranks of a quantity. */
enum { RANK_RECEIVED, RANK_SHIPPED, RANK_PLAIN, RANK_VAGUE, RANK_ORDERED };
/* The ranks of a unit. The last is for SAP's unit of entry beside a quantity in base units. */
enum { RANK_ENTRY_UNIT, RANK_UNIT, RANK_VAGUE_UNIT, RANK_BASE_UNIT, RANK_OTHER_UNIT };

typedef struct {
    ListField field;
    int rank; /* Of two columns for one field, the lower is the better. */
} HeadingMeaning;

HeadingMeaning heading_meaning(const char *heading);
/* Whether an unknown heading may be that of what came. */
bool heading_hints_at_arrivals(const char *heading);
/* Whether it says that its column is of a document's lines, as "Batch No (Items)" does. */
bool heading_is_of_lines(const char *heading);
/* Whether a unit, such as "PC" or "Unit(s)", is one piece. An empty one is. */
bool unit_is_piece(const char *unit);
/* @text without its case, spaces and punctuation. */
char *heading_key(const char *text);
