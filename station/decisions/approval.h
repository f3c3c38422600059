/* A second person's approval of changes that were recorded without one. */
#pragma once

#include "station/lots/lot.h"

/*
 * Returns whether something counts against the lot only because nobody has approved: a replaced
 * failure, a rejection under an earlier plan or at another station, or a proposed concession.
 */
bool approval_is_pending(const Lot *lot);
/* Returns whether a resubmission or an overruled finding is flagged for review. */
bool review_is_pending(const Lot *lot);

/* Approves all of the above, and judges the lot again. */
bool lot_approve(Db *db, Lot *lot, const char *approver, const char *reason, GError **error);
