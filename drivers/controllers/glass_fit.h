/* Infers the glass's wiring from an initialisation sequence. */
#pragma once

#include "drivers/controllers/glass.h"

/*
 * Changes @glass as little as possible so that the picture is upright in the state @initialised:
 * common n shows RAM row n, and the segments start at the column offset. @first and @last are the
 * column window that the display driver sets, which locates a glass narrower than the RAM. Returns
 * false if no wiring gives an upright picture.
 */
bool glass_fit(Glass *glass, const Controller *initialised, int first, int last);
