/* Finding the delivery that the user means. Several deliveries can share a lot number. */
#pragma once

#include "station/inspections/lot_open.h"
#include "station/receiving/label.h"

typedef enum {
    /* Real deliveries, plus simulated deliveries if no real delivery has an inspection. */
    PREFER_REAL,
    ONLY_REAL,
    ONLY_SIMULATED,
    /* Simulated deliveries, plus the receipts of real deliveries without their inspections. */
    FOR_SIMULATION,
} LotChoice;

/*
 * Returns the recorded spelling of the lot number @name, matched in any letter case, or else @name
 * trimmed. The caller frees the result.
 */
char *delivery_spelling(Db *db, const char *name);
/*
 * Returns a copy of @supplier. If lot @name is recorded only under another name that is merged with
 * @supplier, returns a copy of that name instead.
 */
char *delivery_supplier(Db *db, const char *name, const char *supplier);

/*
 * Returns a new array with a Lot for every delivery of lot number @name, including void deliveries.
 * Each Lot holds its latest inspection.
 */
GPtrArray *deliveries_load(Db *db, const char *name, LotChoice choice);

typedef struct {
    const char *name;
    LotChoice choice;
    const char *supplier;  /* NULL for any supplier. */
    int delivery, attempt; /* 0 selects the only delivery, or the latest attempt. */
} LotQuery;

Lot *lot_find(Db *db, const LotQuery *query, GError **error);

/* What the user says about a delivery. @part is the name in the given profile, or NULL. */
typedef struct {
    const LotRequest *request;
    const char *part;
    const Label *label;
} DeliveryDescription;

/* Fails unless @lot could be the delivery described. The error says what differs and what to do. */
bool delivery_check(const Lot *lot, const DeliveryDescription *described, GError **error);
/*
 * Sets @stored to the delivery described, which the caller frees. For a new delivery, leaves
 * @stored unchanged and sets @next to the new delivery's number.
 */
bool delivery_choose(Db *db, const DeliveryDescription *described, Lot **stored, int *next,
                     GError **error);

/*
 * Returns whether both names are given, and neither could be a typing mistake for the other or
 * another spelling of it.
 */
bool suppliers_differ(const char *a, const char *b);
/* Returns translated text such as "Delivery 2: 840 × LT1312P10 from Acme, order PO-1: accepted". */
char *delivery_describe(const Lot *lot);
