/* The light of every pixel of a located glass, and what it is compared with. */
#pragma once

#include "fixtures/profiles/profile.h"
#include "sequences/vision/view.h"

enum { CELLS_MAX = sizeof(((Picture *)0)->level) };

/* Each array goes row by row. */
typedef struct {
    int columns, rows;
    float black[CELLS_MAX];
    float in_quarter[QUARTERS][CELLS_MAX]; /* Less the black. */
    float own[CELLS_MAX];                  /* In the quarter that lights it. */
    float expected[CELLS_MAX];             /* From its neighbours. */
} Levels;

/* Free with g_free(). */
Levels *levels_measure(const View *view, const Profile *profile);
/*
 * The share of its neighbours' glow that reaches the camera at that pixel, against the pixels
 * around. Dust shades that glow as it shades the pixel. A faulty pixel does not.
 */
double levels_transmission(const Levels *levels, int column, int row);
/* As a share, by the datasheet's rule if it has one. Pixels that are @faulty are left out. */
double levels_uniformity(const Levels *levels, const Profile *profile, const bool *faulty);
