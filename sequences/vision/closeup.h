/* A photograph of a defect, cropped and with the place marked. */
#pragma once

#include "sequences/vision/seen_defects.h"

/* As a PNG. A pixel is shown magnified, and anything else on the whole glass. */
GBytes *closeup_of(const View *view, SeenDefect seen_defect);
