/* The glass as an image, in its true colours. */
#pragma once

#include "fixtures/profiles/profile.h"

#include <cairo.h>

/* Returns a new surface with one pixel for each pixel of the glass. Unlit pixels are black. */
cairo_surface_t *picture_to_surface(const Picture *picture, const Profile *profile);
bool picture_save_png(const Picture *picture, const Profile *profile, const char *path,
                      GError **error);
