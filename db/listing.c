#include "db/listing.h"

#include "db/sql.h"

const Layout unit_lot_layout = LAYOUT(
    UnitLot, FIELD(UnitLot, lot_id, ID), FIELD(UnitLot, name, TEXT), FIELD(UnitLot, delivery, INT),
    FIELD(UnitLot, attempt, INT), FIELD(UnitLot, is_void, BOOL), FIELD(UnitLot, is_followed, BOOL));

bool find_unit_lot(Db *db, gint64 inspection_id, UnitLot *lot)
{
    return sql_read_one(db, sql_query(db, "home_of_inspection", "l", inspection_id),
                        &unit_lot_layout, lot);
}

static void listed_free(void *data)
{
    ListedUnit *listed = data;
    unit_free(listed->unit);
    fields_clear(&unit_lot_layout, &listed->lot);
    g_free(listed);
}

GPtrArray *listing_new(void)
{
    return g_ptr_array_new_with_free_func(listed_free);
}

bool listed_unit_is_replaced(const ListedUnit *listed)
{
    return listed->unit->superseded || listed->lot.is_followed || listed->lot.is_void;
}

/* @ids must select up to @limit + 1 rows. The extra row shows that there are more. */
static bool list(Db *db, sqlite3_stmt *ids, int limit, GPtrArray *listing)
{
    int count = 0;
    while (sql_next(db, ids)) {
        Unit *unit = ++count <= limit ? find_unit(db, sqlite3_column_int64(ids, 0)) : NULL;
        if (!unit)
            continue;
        ListedUnit *listed = g_new0(ListedUnit, 1);
        listed->unit = unit;
        find_unit_lot(db, unit->inspection_id, &listed->lot);
        g_ptr_array_add(listing, listed);
    }
    return count > limit;
}

bool list_units_of_lot(Db *db, gint64 lot_id, int limit, GPtrArray *listing)
{
    return list(db, sql_query(db, "listed_units_of_lot", "li", lot_id, limit + 1), limit, listing);
}

bool list_single_units(Db *db, const char *part, const char *from, const char *to, int limit,
                       GPtrArray *listing)
{
    return list(db, sql_query(db, "listed_single_units", "sssi", part, from, to, limit + 1), limit,
                listing);
}

bool list_units_like(Db *db, const char *text, int limit, GPtrArray *listing)
{
    return list(db, sql_query(db, "listed_units_like", "si", text, limit + 1), limit, listing);
}

bool list_records_of_unit(Db *db, gint64 unit_id, int limit, GPtrArray *listing)
{
    return list(db, sql_query(db, "listed_records_of_unit", "li", unit_id, limit + 1), limit,
                listing);
}

GPtrArray *find_parts(Db *db)
{
    GPtrArray *parts = g_ptr_array_new_with_free_func(g_free);
    for (sqlite3_stmt *rows = sql_query(db, "parts_received", ""); sql_next(db, rows);)
        g_ptr_array_add(parts, g_utf8_make_valid(sql_column(rows, 0), -1));
    return parts;
}
