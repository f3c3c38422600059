/* Remarks that must accompany a lot's verdict wherever the verdict is shown. */
#pragma once

#include "station/lots/lot.h"

/*
 * Returns a new array of translated sentences, most serious first. Also loads the lot's profile and
 * sequence.
 */
GPtrArray *lot_remarks(Db *db, Lot *lot);

/*
 * Returns a warning if an older release accepted the lot and the present rules would not, or else
 * NULL.
 */
char *lot_warn_if_accepted_by_old_rules(const Lot *lot);
