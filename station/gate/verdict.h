/*
 * Storing a sampled lot's verdict. Each verdict is a new record, and earlier verdicts are never
 * modified. Call these within a transaction.
 */
#pragma once

#include "station/lots/lot.h"
#include "station/people/signature.h"

/* Stores the verdict of an open lot, if its sample is complete. */
void lot_settle(Db *db, Lot *lot);
/* Rejects an open lot on the word of @person, before its sample is complete. */
void lot_reject_early(Db *db, Lot *lot, const char *person);

/* The gate calls these two for a lot that has a verdict: to judge it again, or to withdraw it. */
void lot_settle_change(Db *db, Lot *lot, const Change *change);
void lot_reopen(Db *db, Lot *lot, const Change *change);
