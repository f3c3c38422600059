/* The measured and expected light of every pixel, once the glass has been located. */
#pragma once

#include "fixtures/profiles/profile.h"
#include "sequences/vision/view.h"

enum { CELLS_MAX = sizeof(((Picture *)0)->level) };

/* Each array is in row-major order. See view.h for the quarters. */
typedef struct {
    int columns, rows;
    float black[CELLS_MAX];
    float in_quarter[QUARTERS][CELLS_MAX]; /* With the black level subtracted. */
    float own[CELLS_MAX];      /* The pixel's light in the quarter in which it is lit. */
    float expected[CELLS_MAX]; /* Estimated from the pixel's neighbours. */
} Levels;

/* Free with g_free(). */
Levels *levels_measure(const View *view, const Profile *profile);
/*
 * Returns how much of the glow from its neighbours reaches the camera at this pixel, relative to
 * nearby pixels. Dust reduces that glow along with the pixel's own light, but a faulty pixel does
 * not.
 */
double levels_transmission(const Levels *levels, int column, int row);
/*
 * Returns the uniformity as a fraction, by the datasheet's rule if there is one. Ignores @faulty
 * pixels.
 */
double levels_uniformity(const Levels *levels, const Profile *profile, const bool *faulty);
