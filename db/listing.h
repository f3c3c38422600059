/* Lists of units' records for a person to browse, each with the lot that it is in. */
#pragma once

#include "db/units.h"

/* The inspection that a unit's record is in. */
typedef struct {
    gint64 lot_id; /* 0 for a single unit. */
    char *name;
    int delivery, attempt;
    bool is_void;
    bool is_followed; /* A later inspection has taken its place. */
} UnitLot;
extern const Layout unit_lot_layout;

bool find_unit_lot(Db *db, gint64 inspection_id, UnitLot *lot);

typedef struct {
    Unit *unit;
    UnitLot lot;
} ListedUnit;

/* An empty array of Listed, which owns them. */
GPtrArray *listing_new(void);
/* Whether it counts no longer: a later record or inspection replaces it, or its lot is void. */
bool listed_unit_is_replaced(const ListedUnit *listed);

/* Each adds the newest @limit to @listing, and returns whether there are more. */
/* Of each inspection, those that did not pass come first. */
bool list_units_of_lot(Db *db, gint64 lot_id, int limit, GPtrArray *listing);
/* Those in no lot. @part and the two days may be NULL. */
bool list_single_units(Db *db, const char *part, const char *from, const char *to, int limit,
                       GPtrArray *listing);
/* Those whose serial holds @text. Those whose serial it is come first. */
bool list_units_like(Db *db, const char *text, int limit, GPtrArray *listing);
/* This record, those of the same serial, and those that it replaces or is replaced by. */
bool list_records_of_unit(Db *db, gint64 unit_id, int limit, GPtrArray *listing);

/* The name of every part that has a lot or a single unit, in order. */
GPtrArray *find_parts(Db *db);
