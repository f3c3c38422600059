/* Converts photographs to Cairo surfaces. */
#pragma once

#include "base/image.h"

#include <cairo.h>

/* Returns a new surface with the area @part of @image, or the whole image if @part is NULL. */
cairo_surface_t *image_to_surface(const Image *image, const cairo_rectangle_int_t *part);
