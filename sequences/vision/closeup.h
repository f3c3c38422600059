/* A photograph of a defect, cropped and with the place marked. */
#pragma once

#include "sequences/vision/seen_defects.h"

/*
 * Returns a PNG, which the caller owns. A pixel defect is magnified, and other defects are shown on
 * the whole glass.
 */
GBytes *closeup_of(const View *view, SeenDefect seen_defect);
