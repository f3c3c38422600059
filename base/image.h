/* Photographs in memory, from JPEG or PNG. */
#pragma once

#include "base/error.h"

typedef struct {
    int width, height;
    int channels;   /* 1, or 3 for red, green and blue. */
    guint8 *pixels; /* Row by row. */
} Image;

/* Frees any previous pixels and allocates new, uninitialised pixels. */
void image_allocate(Image *image, int width, int height, int channels);
void image_clear(Image *image);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Image, image_clear)

/* Returns "image/jpeg" or "image/png" according to the first bytes, or NULL if neither. */
const char *image_media_type(const void *bytes, size_t size);

/*
 * Decodes @bytes to a colour image, rotated upright according to its Exif orientation. Fails if the
 * image is damaged or too large. @name is used in error messages.
 */
bool image_decode(const void *bytes, size_t size, const char *name, Image *image, GError **error);
/* As image_decode(), but transparent areas get the background level @grey instead of black. */
bool image_decode_over(const void *bytes, size_t size, const char *name, guint8 grey, Image *image,
                       GError **error);
bool image_load(const char *path, Image *image, GError **error);
