/*
 * The position of the glass in a frame. In both coordinate systems, pixel n spans from n to n + 1,
 * so its centre is at n + 0.5.
 */
#pragma once

#include "base/error.h"

typedef struct {
    double x, y;
} Point;

enum { CORNERS = 4 };

typedef struct {
    int columns, rows;
    /* Top left, top right, bottom right and bottom left, without lens distortion. */
    Point corners[CORNERS];
    Point axis;    /* The middle of the frame. */
    double radial; /* Lens distortion: the fraction by which a corner of the frame moves outward. */
} Geometry;

/* A Geometry in precomputed form, for mapping many points. */
typedef struct {
    double h[8];
    Point axis;
    double radial; /* Distortion per squared pixel of distance from the axis. */
} Mapping;

Mapping mapping_of(const Geometry *geometry);
Point mapping_apply(const Mapping *mapping, double column, double row);
/* Returns the pitch at that position: the number of camera pixels per pixel of the glass. */
double mapping_pitch(const Mapping *mapping, double column, double row);

typedef struct {
    Point glass, frame;
} Match;

/* Fits the corners, and the radial term if @with_radial, to @matches by least squares. */
bool geometry_fit(Geometry *geometry, const Match *matches, int count, bool with_radial);
