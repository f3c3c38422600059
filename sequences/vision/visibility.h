/* Whether the camera sees the glass well enough to judge it, and what to adjust if it does not. */
#pragma once

typedef enum {
    VIEW_CLEAR,
    /* The image is good, but the unit does not show the picture that was sent. */
    VIEW_WRONG_PICTURE,
    VIEW_NOTHING,
    VIEW_CLIPPED,
    VIEW_STRAY_LIGHT,
    VIEW_CUT_OFF,
    VIEW_WRONG_SHAPE,
    VIEW_TOO_FAR,
    VIEW_BLURRED,
    VIEW_UPSIDE_DOWN,
} Visibility;

/* The pitch is the number of camera pixels per pixel of the glass. */
enum { PITCH_LEAST = 5, PITCH_GOOD = 8 };
/*
 * The range of codes (pixel values) for the all-on peak, and the lowest code that counts as
 * clipped.
 */
enum { PEAK_LEAST = 130, PEAK_MOST = 204, CODE_CLIPPED = 240 };
/*
 * Sharpness is the rise of an edge over half a pixel of the glass, as a fraction of the lit level.
 */
#define SHARPNESS_LEAST 0.45

/*
 * Returns translated advice. Do not call it for VIEW_CLEAR or VIEW_WRONG_PICTURE, which are not
 * camera problems.
 */
const char *visibility_advice(Visibility visibility);
