/*
 * A scene is the part of a photograph that contains the glass, together with the expected picture.
 */
#pragma once

#include "sequences/vision/cells.h"

enum { SCENE_RED, SCENE_GREEN, SCENE_BLUE, SCENE_LUMA, SCENE_CHANNELS };

typedef struct {
    int columns, rows;
    bool *lit; /* The expected state of each pixel, row by row. */
    /* The photograph, cropped, scaled down if it is finer than needed, and padded with black. */
    Image frame;
    Point origin;
    int reduction;
    float tone[CODES]; /* The identity curve, because a photograph's tone curve is unknown. */
} Scene;

void scene_init(Scene *scene, const Image *photograph, const Image *picture,
                const Geometry *geometry);
void scene_clear(Scene *scene);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Scene, scene_clear)

/* Convert from the photograph's coordinates to the frame's, and back. */
Geometry scene_to_frame(const Scene *scene, Geometry geometry);
Geometry scene_to_photograph(const Scene *scene, Geometry geometry);

/* Whether @lit is set for that pixel. Returns false outside the glass. */
static inline bool scene_is_set(const Scene *scene, const bool *lit, int column, int row)
{
    return column >= 0 && column < scene->columns && row >= 0 && row < scene->rows &&
           lit[row * scene->columns + column];
}

/* Returns the smallest number of camera pixels per pixel of the glass. */
double scene_least_pitch(const Geometry *geometry);
