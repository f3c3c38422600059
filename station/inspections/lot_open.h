/*
 * Starting or resuming a lot. lot_prepare() only reads the database, so bad input changes nothing.
 */
#pragma once

#include "station/lots/lot.h"

/* A field that is not given is NULL or -1. */
struct LotRequest {
    InspectionKind kind;
    const char *name, *label; /* A lot's ID, or a scanned box label. */
    int delivery;
    bool new_delivery;
    const char *module;
    int size;
    int units; /* The number of units in a reliability test. */
    const char *supplier, *po, *date_code, *inspector;
    const char *approver; /* Allows a resubmitted lot to be inspected by a different method. */
    const char *sequence;
    int bus, supply;
    bool simulated, resubmitted;
    unsigned wired_buses; /* A bit for each bus that is wired on the bench. */
    /* The bench does not switch power, so the module uses its charge pump if it has one. */
    bool self_powered;
    int draw_seed;
    const char *stress;
    double yield_floor;
};

/*
 * Returns the lot with its current inspection, or with a new inspection and plans that are not
 * stored yet. The caller frees the lot.
 */
Lot *lot_prepare(Db *db, const LotRequest *request, GError **error);
/*
 * Stores a new inspection. If another station has just begun the same inspection, @lot joins that
 * inspection instead.
 */
bool lot_begin(Db *db, Lot *lot, GError **error);

/*
 * Stores a new inspection of @lot, after amendment @amendment_id has changed its part to that of
 * @profile. Takes ownership of @profile. Call within a transaction.
 */
bool lot_begin_as_another_part(Db *db, Lot *lot, Profile *profile, gint64 amendment_id,
                               GError **error);

/* These return the given bus or supply, or the default if -1 is given. */
BusKind default_bus(const Profile *profile, int bus, unsigned wired);
Supply default_supply(const Profile *profile, int supply, bool self_powered);
