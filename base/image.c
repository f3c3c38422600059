#include "base/image.h"

#include "base/infile.h"
#include "base/limits.h"

#include <libexif/exif-data.h>
#include <png.h>
#include <string.h>
#include <turbojpeg.h>

void image_allocate(Image *image, int width, int height, int channels)
{
    image_clear(image);
    *image = (Image){width, height, channels,
                     g_malloc((size_t)width * (size_t)height * (size_t)channels)};
}

void image_clear(Image *image)
{
    g_clear_pointer(&image->pixels, g_free);
}

const char *image_media_type(const void *bytes, size_t size)
{
    if (size > 3 && memcmp(bytes, "\xff\xd8\xff", 3) == 0)
        return "image/jpeg";
    return size > 8 && png_sig_cmp(bytes, 0, 8) == 0 ? "image/png" : NULL;
}

static bool allocate_within_limit(Image *image, gint64 width, gint64 height, const char *name,
                                  GError **error)
{
    if (width < 1 || height < 1 || width * height > LIMIT_IMAGE_PIXELS)
        return qc_fail(error, QC_ERROR_INPUT,
                       "%s is %" G_GINT64_FORMAT " × %" G_GINT64_FORMAT
                       " pixels, and the limit is %d million. Crop it.",
                       name, width, height, LIMIT_IMAGE_PIXELS / 1000000);
    image_allocate(image, (int)width, (int)height, 3);
    return true;
}

static bool damaged(const char *name, const char *cause, GError **error)
{
    return qc_fail(error, QC_ERROR_INPUT, _("%s is damaged or cut short (%s). Copy it again."),
                   name, cause);
}

/*
 * Applies Exif orientations 2 to 8. The table says whether the axes of the stored picture are
 * swapped, and which of them are reversed.
 */
static void turn_upright(Image *image, int orientation)
{
    static const struct {
        bool swapped, x_reversed, y_reversed;
    } turns[] = {{false, true, false}, {false, true, true}, {false, false, true},
                 {true, false, false}, {true, false, true}, {true, true, true},
                 {true, true, false}};
    if (orientation < 2 || orientation > 8)
        return;
    bool swapped = turns[orientation - 2].swapped;
    g_auto(Image) stored = *image;
    image->pixels = NULL;
    image_allocate(image, swapped ? stored.height : stored.width,
                   swapped ? stored.width : stored.height, 3);
    guint8 *out = image->pixels;
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++, out += 3) {
            ptrdiff_t from_x = swapped ? y : x;
            ptrdiff_t from_y = swapped ? x : y;
            from_x = turns[orientation - 2].x_reversed ? stored.width - 1 - from_x : from_x;
            from_y = turns[orientation - 2].y_reversed ? stored.height - 1 - from_y : from_y;
            memcpy(out, stored.pixels + 3 * (from_y * stored.width + from_x), 3);
        }
}

static int exif_orientation(const void *bytes, size_t size)
{
    ExifData *exif = exif_data_new_from_data(bytes, (unsigned)size);
    const ExifEntry *entry =
        exif ? exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : NULL;
    int orientation =
        entry && entry->size >= 2 ? exif_get_short(entry->data, exif_data_get_byte_order(exif)) : 1;
    exif_data_unref(exif);
    return orientation;
}

static bool decode_jpeg(const void *bytes, size_t size, const char *name, Image *image,
                        GError **error)
{
    tjhandle decoder = tjInitDecompress();
    int width = 0;
    int height = 0;
    int unused = 0;
    bool decoded =
        tjDecompressHeader3(decoder, bytes, size, &width, &height, &unused, &unused) == 0 &&
        allocate_within_limit(image, width, height, name, error) &&
        tjDecompress2(decoder, bytes, size, image->pixels, width, 0, height, TJPF_RGB,
                      TJFLAG_STOPONWARNING | TJFLAG_LIMITSCANS) == 0;
    if (decoded)
        turn_upright(image, exif_orientation(bytes, size));
    else
        damaged(name, tjGetErrorStr2(decoder), error);
    tjDestroy(decoder);
    return decoded;
}

static bool decode_png(const void *bytes, size_t size, const char *name, png_color background,
                       Image *image, GError **error)
{
    png_image png = {.version = PNG_IMAGE_VERSION};
    bool decoded = png_image_begin_read_from_memory(&png, bytes, size) &&
                   allocate_within_limit(image, png.width, png.height, name, error);
    png.format = PNG_FORMAT_RGB;
    decoded = decoded && png_image_finish_read(&png, &background, image->pixels, 0, NULL);
    png_image_free(&png);
    return decoded || damaged(name, png.message, error);
}

bool image_decode_over(const void *bytes, size_t size, const char *name, guint8 grey, Image *image,
                       GError **error)
{
    const char *type = image_media_type(bytes, size);
    if (!type)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("%s is neither a JPEG nor a PNG. Save it as one of those."), name);
    return g_str_equal(type, "image/png")
               ? decode_png(bytes, size, name, (png_color){grey, grey, grey}, image, error)
               : decode_jpeg(bytes, size, name, image, error);
}

bool image_decode(const void *bytes, size_t size, const char *name, Image *image, GError **error)
{
    return image_decode_over(bytes, size, name, 0, image, error);
}

bool image_load(const char *path, Image *image, GError **error)
{
    g_autoptr(GBytes) bytes = infile_read(path, LIMIT_IMAGE_BYTES, error);
    return bytes &&
           image_decode(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), path, image, error);
}
