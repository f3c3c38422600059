#include "sequences/vision/photo_scene.h"

#include <math.h>

enum {
    /* Scaling down leaves at least this many camera pixels per pixel of the glass. */
    PITCH_KEPT = 4,
    MARGIN_PITCHES = 8, /* Room for the corners to move, and for the widest window. */
};

/* Uses JPEG's luma weights, because JPEG stores luma at full resolution. */
static guint8 luma_of(const guint8 *rgb)
{
    return (guint8)((299 * rgb[0] + 587 * rgb[1] + 114 * rgb[2] + 500) / 1000);
}

double scene_least_pitch(const Geometry *geometry)
{
    Mapping mapping = mapping_of(geometry);
    int right = geometry->columns - 1;
    int bottom = geometry->rows - 1;
    return fmin(fmin(mapping_pitch(&mapping, 0, 0), mapping_pitch(&mapping, right, 0)),
                fmin(mapping_pitch(&mapping, 0, bottom), mapping_pitch(&mapping, right, bottom)));
}

static void average_block(const Image *photograph, int left, int top, int side, guint8 *out)
{
    gint64 sums[SCENE_LUMA] = {0};
    for (ptrdiff_t y = MAX(top, 0); y < MIN(top + side, photograph->height); y++)
        for (ptrdiff_t x = MAX(left, 0); x < MIN(left + side, photograph->width); x++)
            for (int channel = 0; channel < SCENE_LUMA; channel++)
                sums[channel] += photograph->pixels[3 * (y * photograph->width + x) + channel];
    for (int channel = 0; channel < SCENE_LUMA; channel++)
        out[channel] = (guint8)(sums[channel] / side / side);
    out[SCENE_LUMA] = luma_of(out);
}

void scene_init(Scene *scene, const Image *photograph, const Image *picture,
                const Geometry *geometry)
{
    double pitch = scene_least_pitch(geometry);
    Point least = geometry->corners[0];
    Point most = least;
    for (int i = 1; i < CORNERS; i++) {
        Point corner = geometry->corners[i];
        least = (Point){fmin(least.x, corner.x), fmin(least.y, corner.y)};
        most = (Point){fmax(most.x, corner.x), fmax(most.y, corner.y)};
    }
    int margin = (int)(MARGIN_PITCHES * pitch);
    int left = (int)least.x - margin;
    int top = (int)least.y - margin;
    int side = MAX(1, (int)(pitch / PITCH_KEPT));
    int count = picture->width * picture->height;
    *scene = (Scene){.columns = picture->width,
                     .rows = picture->height,
                     .lit = g_new(bool, (gsize)count),
                     .origin = {left, top},
                     .reduction = side};
    for (int i = 0; i < count; i++)
        scene->lit[i] = luma_of(picture->pixels + 3 * i) >= CODES / 2;
    for (int code = 0; code < CODES; code++)
        scene->tone[code] = (float)code;
    image_allocate(&scene->frame, ((int)most.x + margin - left) / side,
                   ((int)most.y + margin - top) / side, SCENE_CHANNELS);
    guint8 *out = scene->frame.pixels;
    for (int y = 0; y < scene->frame.height; y++)
        for (int x = 0; x < scene->frame.width; x++, out += SCENE_CHANNELS)
            average_block(photograph, left + x * side, top + y * side, side, out);
}

void scene_clear(Scene *scene)
{
    g_clear_pointer(&scene->lit, g_free);
    image_clear(&scene->frame);
}

Geometry scene_to_frame(const Scene *scene, Geometry geometry)
{
    for (Point *corner = geometry.corners; corner < geometry.corners + CORNERS; corner++)
        *corner = (Point){(corner->x - scene->origin.x) / scene->reduction,
                          (corner->y - scene->origin.y) / scene->reduction};
    return geometry;
}

Geometry scene_to_photograph(const Scene *scene, Geometry geometry)
{
    for (Point *corner = geometry.corners; corner < geometry.corners + CORNERS; corner++)
        *corner = (Point){corner->x * scene->reduction + scene->origin.x,
                          corner->y * scene->reduction + scene->origin.y};
    return geometry;
}
