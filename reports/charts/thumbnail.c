#include "reports/charts/thumbnail.h"

#include "base/image_surface.h"

#include <turbojpeg.h>

/* 1,000 pixels print at over 400 to the inch across a third of a page. */
enum { SIDE_PIXELS_MAX = 1000, SMALL_PNG_BYTES = 256 * 1024, JPEG_QUALITY = 88, CHANNELS = 3 };

static bool is_png(GBytes *picture)
{
    return g_strcmp0(image_media_type(g_bytes_get_data(picture, NULL), g_bytes_get_size(picture)),
                     "image/png") == 0;
}

/* Transparent areas become white, like the paper. */
static bool decode(GBytes *picture, const char *name, Image *image, GError **error)
{
    return image_decode_over(g_bytes_get_data(picture, NULL), g_bytes_get_size(picture), name,
                             G_MAXUINT8, image, error);
}

/* Averages the square of @side pixels at @left and @top, clipped to the image. */
static void average(const Image *image, int left, int top, int side, guint8 *mean)
{
    int right = MIN(left + side, image->width);
    int bottom = MIN(top + side, image->height);
    guint64 sums[CHANNELS] = {0};
    for (ptrdiff_t y = top; y < bottom; y++)
        for (ptrdiff_t x = left; x < right; x++)
            for (int channel = 0; channel < CHANNELS; channel++)
                sums[channel] += image->pixels[CHANNELS * (y * image->width + x) + channel];
    for (int channel = 0; channel < CHANNELS; channel++)
        mean[channel] = (guint8)(sums[channel] / (guint64)(right - left) / (guint64)(bottom - top));
}

static int divide_up(int number, int divisor)
{
    return (number + divisor - 1) / divisor;
}

static void shrink(const Image *image, int factor, Image *small)
{
    image_allocate(small, divide_up(image->width, factor), divide_up(image->height, factor),
                   CHANNELS);
    guint8 *out = small->pixels;
    for (int y = 0; y < small->height; y++)
        for (int x = 0; x < small->width; x++, out += CHANNELS)
            average(image, x * factor, y * factor, factor, out);
}

static GBytes *encode_jpeg(const Image *image)
{
    tjhandle encoder = tjInitCompress();
    unsigned char *jpeg = NULL;
    unsigned long size = 0;
    bool encoded = tjCompress2(encoder, image->pixels, image->width, 0, image->height, TJPF_RGB,
                               &jpeg, &size, TJSAMP_444, JPEG_QUALITY, 0) == 0;
    GBytes *bytes = encoded ? g_bytes_new(jpeg, size) : NULL;
    tjFree(jpeg);
    tjDestroy(encoder);
    return bytes;
}

static GBytes *small_jpeg(const Image *image)
{
    g_auto(Image) small = {0};
    shrink(image, divide_up(MAX(image->width, image->height), SIDE_PIXELS_MAX), &small);
    return encode_jpeg(&small);
}

GBytes *thumbnail_make(GBytes *picture)
{
    g_auto(Image) image = {0};
    if (!decode(picture, "", &image, NULL))
        return NULL;
    if (MAX(image.width, image.height) <= SIDE_PIXELS_MAX && is_png(picture) &&
        g_bytes_get_size(picture) <= SMALL_PNG_BYTES)
        return g_bytes_ref(picture);
    return small_jpeg(&image);
}

GBytes *thumbnail_make_jpeg(GBytes *picture, const char *name, GError **error)
{
    g_auto(Image) image = {0};
    GBytes *jpeg = decode(picture, name, &image, error) ? small_jpeg(&image) : NULL;
    if (!jpeg)
        qc_set_error(error, QC_ERROR_INPUT, "%s cannot be made small enough for a report.", name);
    return jpeg;
}

cairo_surface_t *thumbnail_surface(GBytes *thumbnail)
{
    g_auto(Image) image = {0};
    if (!decode(thumbnail, "", &image, NULL))
        return NULL;
    cairo_surface_t *surface = image_to_surface(&image, NULL);
    /* A PDF then embeds the JPEG data, which is a tenth of the size of the raw pixels. */
    if (!is_png(thumbnail))
        cairo_surface_set_mime_data(surface, CAIRO_MIME_TYPE_JPEG,
                                    g_bytes_get_data(thumbnail, NULL), g_bytes_get_size(thumbnail),
                                    (cairo_destroy_func_t)g_bytes_unref, g_bytes_ref(thumbnail));
    return surface;
}

void thumbnail_draw(cairo_t *cairo, cairo_surface_t *surface, double x, double y, double width,
                    double height)
{
    if (!surface)
        return;
    int rows = cairo_image_surface_get_height(surface);
    double scale = MIN(width / cairo_image_surface_get_width(surface), height / rows);
    cairo_save(cairo);
    cairo_translate(cairo, x, y + height - scale * rows);
    cairo_scale(cairo, scale, scale);
    cairo_set_source_surface(cairo, surface, 0, 0);
    /* Keep a magnified close-up of a few pixels sharp. */
    if (scale > 1)
        cairo_pattern_set_filter(cairo_get_source(cairo), CAIRO_FILTER_NEAREST);
    cairo_paint(cairo);
    cairo_restore(cairo);
}
