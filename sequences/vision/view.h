/*
 * A view is one set of camera frames of a unit. A shot is the pattern that the unit shows for one
 * frame.
 */
#pragma once

#include "drivers/controllers/glass.h"
#include "sequences/vision/calibration.h"

/*
 * Bloom hides a dark pixel among lit pixels, so there are four "quarter" shots, each of which
 * lights one pixel in four.
 */
enum { QUARTERS = 4 };
typedef enum {
    SHOT_ALL_ON,
    SHOT_BLACK,
    SHOT_DOTS,
    SHOT_QUARTER,
    SHOTS = SHOT_QUARTER + QUARTERS
} Shot;

/*
 * The registration dots, and the square mark near the top left corner that shows their orientation.
 */
enum { DOT_FIRST = 3, DOT_STEP = 8, MARK_FIRST = 6, MARK_SIDE = 4 };

typedef struct {
    const Calibration *calibration;
    Image frames[SHOTS];
    Geometry geometry;
} View;

void view_clear(View *view);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(View, view_clear)

void shot_draw(Shot shot, const Glass *glass, Picture *picture);
bool shot_has_dot(int column, int row);
int shot_quarter_of(int column, int row);

/* Returns the code (pixel value) of the brightest pixels, ignoring hot pixels. */
int frame_peak(const Image *frame);
/*
 * Returns the light at one camera pixel minus the black frame's light there, or 0 outside the
 * frame.
 */
float view_light(const View *view, Shot shot, int x, int y);
/*
 * Sets @levels to the flat-fielded light of each pixel of the glass in @shot. The black level is
 * not subtracted.
 */
void view_measure(const View *view, const Window *windows, Shot shot, float *levels);
/* Reorders @values. Returns 0 if @count is 0. */
float median_of(float *values, int count);
