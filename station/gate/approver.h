/* Who may be the second person for a change to a lot. */
#pragma once

#include "station/lots/lot.h"

/*
 * Returns a new array of everyone who inspected the delivery, here or at a station that rejected
 * it, or who made a change to it that waits for approval.
 */
GPtrArray *lot_people_involved(Db *db, const Lot *lot);
/* Names are the same if they differ only in letter case, spacing or invisible characters. */
bool names_same(const char *a, const char *b);
bool names_include(const GPtrArray *names, const char *name);

/* Fails if @approver is involved in the lot, or is the @person making the change. */
bool approval_check(Db *db, const Lot *lot, const char *person, const char *approver,
                    GError **error);
