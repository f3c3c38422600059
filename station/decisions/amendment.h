/* Amending or voiding a lot that was entered wrongly. Both functions reload @lot afterwards. */
#pragma once

#include "station/lots/lot.h"
#include "station/people/signature.h"

/* A field that is NULL or -1 leaves the stored value unchanged. */
typedef struct {
    const char *module, *supplier, *po, *date_code;
    int size;
} LotDetails;

/*
 * Changes the lot's details. If the sampling plan changes, the lot is reopened and the tested units
 * stay in its sample. Changing the part starts a new inspection.
 */
bool lot_amend(Db *db, Lot *lot, const LotDetails *details, const Change *change, GError **error);

/* Voids the lot: its records are kept, but no longer count. */
bool lot_void(Db *db, Lot *lot, const Change *change, GError **error);
