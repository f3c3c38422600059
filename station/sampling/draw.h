/* Which units of a lot make up its sample, and where they are packed. */
#pragma once

#include "db/store.h"

/* Returns a new array of int: the sampled units' places in the lot, from 0, in test order. */
GArray *sampling_draw(const Rows *plans, int lot_size, guint32 seed);
/*
 * Returns the place in the lot of the unit at sample @position. An amendment redraws the sample, so
 * if @sample has already used that place, the first unused place is returned instead.
 */
int sampling_next_place(const Rows *plans, int lot_size, guint32 seed, const GArray *sample,
                        int position);
/* Returns translated text such as "box 1, tray 3, pocket 17". */
char *sampling_place(const Profile *profile, int index);
