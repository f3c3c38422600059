/* A camera's calibration: its tone curve, and the shading caused by its lens and by dust. */
#pragma once

#include "sequences/vision/cells.h"

typedef struct Calibration {
    float tone[CODES]; /* The relative amount of light for each code (pixel value). */
    /*
     * The flat field: a linear image of even light, at a quarter of the frame's width and height.
     */
    Image flat;
    gint64 made_at; /* In Unix time, or 0 if it is not known. */
} Calibration;

void calibration_free(Calibration *calibration);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Calibration, calibration_free)

/* The mean code in the middle of @frame. */
double calibration_middle_code(const Image *frame);
/*
 * Fits the tone curve to the @codes that a constant light gave at increasing exposure times. Fails
 * unless the codes increase too.
 */
bool calibration_fit_tone(Calibration *calibration, const double *codes, const double *seconds,
                          int count);
/*
 * Computes the flat field. Fails if part of the frame is so dark that the light cannot have been
 * even.
 */
bool calibration_fit_flat(Calibration *calibration, const Image *frames, int count);
/* Returns the fraction of the light that reaches that position in the frame. */
float calibration_shade(const Calibration *calibration, double x, double y);

char *calibration_to_text(const Calibration *calibration);
/* Returns NULL unless @text is a complete calibration for frames of this size. */
Calibration *calibration_from_text(const char *text, int width, int height);
