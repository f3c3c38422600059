/* Locates the glass in a view to a fraction of a pixel, or reports why it cannot be located. */
#pragma once

#include "sequences/vision/view.h"
#include "sequences/vision/visibility.h"

enum { LIGHT_CODES_LEAST = 20 };
#define WINDOW_SHARE 0.6

/* Whether the all-on frame is brighter than the black frame. Needs only those two frames. */
bool view_shows_light(const View *view);

typedef struct {
    float lit; /* The light of the brightest pixels. */
    /* See visibility.h. NAN if the exposure is too poor to measure them. */
    double pitch, sharpness;
    /*
     * Sharpness relative to the light next to the edge. It is slightly higher, and unaffected by
     * scan bands.
     */
    double local_sharpness;
} Framing;

/*
 * The first half of view_locate(): checks the exposure and finds a rough geometry. Needs only the
 * all-on and black frames.
 */
Visibility view_frame(View *view, const Glass *glass, Framing *framing);
/* Sets the view's geometry. The geometry is only rough if the unit shows the wrong picture. */
Visibility view_locate(View *view, const Glass *glass);
