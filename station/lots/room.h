/* The temperature and humidity of the room in which a lot is inspected. */
#pragma once

#include "station/lots/lot.h"

/* Either reading may be NAN. If both are NAN, nothing is recorded. */
bool lot_record_room(Db *db, Lot *lot, double temperature, double humidity, GError **error);
/*
 * Returns a sentence for each reading outside the datasheet's range, or NULL if there are none. The
 * lot's profile must be loaded.
 */
char *lot_room_warning(const Lot *lot);
