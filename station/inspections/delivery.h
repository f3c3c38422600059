/* Which delivery is meant. A lot number alone does not name one. */
#pragma once

#include "station/inspections/lot_open.h"
#include "station/receiving/label.h"

typedef enum {
    PREFER_REAL, /* The simulated ones too, while no real one has an inspection. */
    ONLY_REAL,
    ONLY_SIMULATED,
    FOR_SIMULATION, /* And what was really received, without its inspection. */
} LotChoice;

/* @name as the records spell it, if they have it in any letter case; else as it is. */
char *delivery_spelling(Db *db, const char *name);
/* A copy of @supplier, or of the name merged with it under which the lot @name is recorded. */
char *delivery_supplier(Db *db, const char *name, const char *supplier);

/* Every delivery of a lot number, at its latest inspection. Void ones too. */
GPtrArray *deliveries_load(Db *db, const char *name, LotChoice choice);

typedef struct {
    const char *name;
    LotChoice choice;
    const char *supplier;  /* Or NULL. */
    int delivery, attempt; /* 0 for the only one, and for the latest. */
} LotQuery;

Lot *lot_find(Db *db, const LotQuery *query, GError **error);

/* What is said of a delivery: @part is the name in the profile given, or NULL. */
typedef struct {
    const LotRequest *request;
    const char *part;
    const Label *label;
} DeliveryDescription;

/* Fails, with the difference and what to do, unless @lot could be the delivery described. */
bool delivery_check(const Lot *lot, const DeliveryDescription *described, GError **error);
/* Sets @stored to the delivery described. If it is a new one, sets @next to its number instead. */
bool delivery_choose(Db *db, const DeliveryDescription *described, Lot **stored, int *next,
                     GError **error);

/* Whether both are named, and neither could be a slip or another spelling of the other. */
bool suppliers_differ(const char *a, const char *b);
/* "Delivery 2: 840 × LT1312P10 from Acme, order PO-1: accepted", translated. */
char *delivery_describe(const Lot *lot);
