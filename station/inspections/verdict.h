/* Closing a sampled lot. Each verdict is a new record, and earlier verdicts are never modified. */
#pragma once

#include "station/lots/lot.h"
#include "station/people/signature.h"

/* Stores the verdict if the sample is complete. Call within a transaction. */
void lot_settle(Db *db, Lot *lot);
/* Judges a closed lot again after @change. An open lot stays open. Call within a transaction. */
void lot_settle_change(Db *db, Lot *lot, const Change *change);
/* Withdraws the lot's verdict, if it has one. Call within a transaction. */
void lot_reopen(Db *db, Lot *lot, const Change *change);

/* Ends a lot before its sample is complete. Fails unless the lot is certain to be rejected. */
bool lot_end_early(Db *db, Lot *lot, const char *person, GError **error);
