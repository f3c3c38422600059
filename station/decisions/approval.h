/* Bad news is easy, and good news takes a second name. */
#pragma once

#include "station/lots/approver.h"
#include "station/people/signature.h"

/* Within a transaction: approves all changes so far, if @change names someone who may. */
void approval_store(Db *db, Lot *lot, const Change *change);

/* Whether a replaced failure, or a plan since amended, still counts against the lot. */
bool approval_is_wanted(const Lot *lot);

/* Approves the changes that were recorded without an approver, and judges the lot again. */
bool lot_approve(Db *db, Lot *lot, const char *approver, const char *reason, GError **error);
