/* Compares one photograph of a module with the picture that the module should show. */
#pragma once

#include "base/image.h"
#include "sequences/vision/geometry.h"

typedef enum { PHOTO_RIGHT, PHOTO_DARK, PHOTO_LIT, PHOTO_STAINED, PHOTO_FINDINGS } PhotoFinding;
extern const char *const photo_finding_names[PHOTO_FINDINGS];

typedef struct {
    Geometry geometry;
    /*
     * False if the photograph does not match the picture. It was then read using the corners as
     * given.
     */
    bool registered;
    double correlation;
    guint8 *findings; /* A PhotoFinding for each pixel, row by row. */
    int wrong;
} PhotoReading;

void photo_reading_clear(PhotoReading *reading);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PhotoReading, photo_reading_clear)

/*
 * Both images are in colour, and white in @picture means lit. @corners may be off by one pixel of
 * the glass. Fails if the corners or the picture are unusable.
 */
bool photo_read(const Image *photograph, const Image *picture, const Point corners[CORNERS],
                PhotoReading *reading, GError **error);
