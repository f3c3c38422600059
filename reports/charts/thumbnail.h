/* Photographs scaled down for reports. The caller owns each result. */
#pragma once

#include "base/error.h"

#include <cairo.h>

/*
 * Returns a small PNG unchanged, and converts any other PNG or JPEG to a small upright JPEG.
 * Returns NULL if @picture cannot be decoded.
 */
GBytes *thumbnail_make(GBytes *picture);
/* Like thumbnail_make(), but always returns a JPEG. @name is for error messages. */
GBytes *thumbnail_make_jpeg(GBytes *picture, const char *name, GError **error);

/*
 * Returns a surface for a thumbnail made by the functions above. The caller destroys it. A PDF
 * stores the surface once, however often it is drawn.
 */
cairo_surface_t *thumbnail_surface(GBytes *thumbnail);
/*
 * Draws @surface as large as fits the box, aligned to the bottom left. Does nothing if @surface is
 * NULL.
 */
void thumbnail_draw(cairo_t *cairo, cairo_surface_t *surface, double x, double y, double width,
                    double height);
