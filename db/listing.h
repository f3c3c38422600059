/* Lists of unit records for browsing, each record with its lot. */
#pragma once

#include "db/units.h"

/* The lot and inspection that a unit's record belongs to. */
typedef struct {
    gint64 lot_id; /* 0 for a unit tested outside any lot. */
    char *name;
    int delivery, attempt;
    bool is_void;
    bool is_followed; /* A later inspection has replaced this inspection. */
} UnitLot;
extern const Layout unit_lot_layout;

bool find_unit_lot(Db *db, gint64 inspection_id, UnitLot *lot);

typedef struct {
    Unit *unit;
    UnitLot lot;
} ListedUnit;

/* Returns a new, empty array that owns its ListedUnit elements. */
GPtrArray *listing_new(void);
/*
 * Whether the record no longer counts: a later record or inspection replaced it, or its lot is
 * void.
 */
bool listed_unit_is_replaced(const ListedUnit *listed);

/* These add the newest @limit records to @listing, and return whether more exist. */
/* Within each inspection, the units that did not pass come first. */
bool list_units_of_lot(Db *db, gint64 lot_id, int limit, GPtrArray *listing);
/* Lists units tested outside any lot. @part and the dates @from and @to may be NULL. */
bool list_single_units(Db *db, const char *part, const char *from, const char *to, int limit,
                       GPtrArray *listing);
/* Lists units whose serial contains @text, with exact matches first. */
bool list_units_like(Db *db, const char *text, int limit, GPtrArray *listing);
/* Lists this record, others with its serial, and records that it replaces or is replaced by. */
bool list_records_of_unit(Db *db, gint64 unit_id, int limit, GPtrArray *listing);

/* Returns a new array of the sorted names of all parts that have a lot or a single unit. */
GPtrArray *find_parts(Db *db);
