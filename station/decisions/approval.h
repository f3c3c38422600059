/*
 * A change that adds a failure counts at once. A second person must approve a change that removes a
 * failure.
 */
#pragma once

#include "station/lots/approver.h"
#include "station/people/signature.h"

/*
 * Records approval of all changes so far, if @change names a valid approver. Call within a
 * transaction.
 */
void approval_store(Db *db, Lot *lot, const Change *change);

/*
 * Returns whether a replaced failure, or a rejection under a plan that was later amended, still
 * counts against the lot because nobody has approved the change.
 */
bool approval_is_pending(const Lot *lot);

/* Approves the changes that were recorded without an approver, and judges the lot again. */
bool lot_approve(Db *db, Lot *lot, const char *approver, const char *reason, GError **error);
