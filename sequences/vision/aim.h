/* Assesses the camera's framing, focus and exposure from one frame of the all-on pattern. */
#pragma once

#include "base/image.h"
#include "drivers/controllers/glass.h"
#include "sequences/vision/visibility.h"

#include <math.h>

typedef struct Calibration Calibration;

enum { AIM_BINS = 64 };
/*
 * Leaves a margin over SHARPNESS_LEAST, because a test compares that limit with a slightly lower
 * sharpness figure.
 */
#define AIM_SHARP_ENOUGH 0.6

typedef struct {
    Visibility visibility;
    int peak;                   /* The code (pixel value) of the brightest pixels. */
    double clipped;             /* The fraction of the frame that is clipped. */
    double histogram[AIM_BINS]; /* The fraction of the frame in each bin, from black to white. */
    double pitch, sharpness;    /* See visibility.h. NAN if this frame cannot give them. */
} Aim;

/* Applies the same rules as a test, but without a real black frame. @calibration may be NULL. */
Aim aim_measure(const Image *frame, const Glass *glass, const Calibration *calibration);

/*
 * The sharpness averaged over the last few frames to reduce noise, and the highest average so far.
 */
typedef struct {
    double now, best;
} Focus;
#define FOCUS_UNKNOWN ((Focus){NAN, NAN})

/* Adds one frame's @sharpness. NAN resets the average, but keeps the best value. */
void focus_follow(Focus *focus, double sharpness);

typedef enum { AIM_UNFIT, AIM_USABLE, AIM_GOOD } AimGrade;

typedef struct {
    AimGrade grade;
    const char *word, *text; /* Translated: the state, and what to do next. */
} AimAdvice;

AimAdvice aim_advise(const Aim *aim, Focus focus);
