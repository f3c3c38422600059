/* The temperature and humidity of the room in which a lot is inspected. */
#pragma once

#include "station/lots/lot.h"

/*
 * Returns a sentence for each reading outside the datasheet's range, or NULL if there are none. The
 * lot's profile must be loaded.
 */
char *lot_room_warning(const Lot *lot);
