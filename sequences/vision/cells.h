/* Measures each of the glass's pixels in a registered frame. */
#pragma once

#include "base/image.h"
#include "sequences/vision/geometry.h"

enum { CODES = 256 };

/* The square area of the frame that is averaged to measure one pixel of the glass. */
typedef struct {
    float x, y, half;
} Window;

/*
 * Returns a window for each pixel, row by row. Each side is @share of the pitch. Free with
 * g_free().
 */
Window *cells_windows(const Geometry *geometry, double share);
bool cells_in_frame(const Window *windows, int count, const Image *frame);
/*
 * Sets @levels to the mean light in each window. Edge pixels get fractional weights, to avoid
 * moiré. @tone gives the light for each code. A window that is not wholly inside the frame gives 0.
 */
void cells_measure(const Window *windows, int count, const Image *frame, int channel,
                   const float tone[CODES], float *levels);
