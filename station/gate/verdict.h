/*
 * Storing a sampled lot's verdict. Each verdict is a new record, and earlier verdicts are never
 * modified. Call these within a transaction.
 */
#pragma once

#include "station/lots/lot.h"
#include "station/people/signature.h"

/* Rejects an open lot on the word of @person, before its sample is complete. */
void lot_reject_early(Db *db, Lot *lot, const char *person);

/*
 * Only the gate calls these. They store the verdict of an open lot whose sample is complete, judge
 * a closed lot again, and withdraw a closed lot's verdict.
 */
void lot_settle(Db *db, Lot *lot);
void lot_settle_change(Db *db, Lot *lot, const Change *change);
void lot_reopen(Db *db, Lot *lot, const Change *change);
