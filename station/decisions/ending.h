/* Ending a sampled lot before its sample is complete. */
#pragma once

#include "station/lots/lot.h"

/* Fails unless the lot is certain to be rejected. */
bool lot_end_early(Db *db, Lot *lot, const char *person, GError **error);
