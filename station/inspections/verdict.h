/* Closing a sampled lot. A verdict is a new record, and changes no earlier one. */
#pragma once

#include "station/lots/lot.h"
#include "station/people/signature.h"

/* Within a transaction: if the sample is complete, stores the verdict. */
void lot_settle(Db *db, Lot *lot);
/* Likewise, after @change: judges a closed lot again. An open one stays open. */
void lot_settle_change(Db *db, Lot *lot, const Change *change);
/* Likewise: takes the verdict back, if there is one. */
void lot_reopen(Db *db, Lot *lot, const Change *change);

/* Ends a lot before its sample is complete. Only one that is certain to be rejected can end. */
bool lot_end_early(Db *db, Lot *lot, const char *person, GError **error);
