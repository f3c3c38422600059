/* Starting or resuming a lot. Preparing only reads, so bad input changes nothing. */
#pragma once

#include "station/lots/lot.h"

/* Whatever is not given is NULL, or -1. */
struct LotRequest {
    InspectionKind kind;
    const char *name, *label; /* A lot's ID, or a scanned box label. */
    int delivery;
    bool new_delivery;
    const char *module;
    int size;
    int units; /* Of a reliability test. */
    const char *supplier, *po, *date_code, *inspector;
    const char *approver; /* Lets a resubmitted lot be inspected in another way. */
    const char *sequence;
    int bus, supply;
    bool simulated, resubmitted;
    unsigned wired_buses; /* The bench's, as bits. */
    bool self_powered;    /* Such a module runs on its pump, if it has one. */
    int draw_seed;
    const char *stress;
    double yield_floor;
};

/* The lot's current inspection, or a new one with its plans that is not yet stored. */
Lot *lot_prepare(Db *db, const LotRequest *request, GError **error);
/* Stores a new inspection. If another station has just done so, @lot joins that one. */
bool lot_begin(Db *db, Lot *lot, GError **error);

/*
 * Within a transaction: stores another inspection of @lot, whose receipt @amendment_id has changed
 * to the part of @profile. Takes @profile.
 */
bool lot_begin_as_another_part(Db *db, Lot *lot, Profile *profile, gint64 amendment_id,
                               GError **error);

/* The defaults for a bus and a supply that were not given (-1). */
BusKind default_bus(const Profile *profile, int bus, unsigned wired);
Supply default_supply(const Profile *profile, int supply, bool self_powered);
