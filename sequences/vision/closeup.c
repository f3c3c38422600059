#include "sequences/vision/closeup.h"

#include "base/image_surface.h"

#include <math.h>

enum { LONG_SIDE = 480, PIXEL_SIDE = 240, PIXELS_AROUND = 7, GLASS_MARGIN = 4 };

typedef struct {
    double left, top, right, bottom;
} Box;

/* Maps the corners of @box from glass coordinates to frame coordinates. */
static void map_box(const Mapping *mapping, Box box, Point corners[CORNERS])
{
    for (int i = 0; i < CORNERS; i++)
        corners[i] = mapping_apply(mapping, i == 1 || i == 2 ? box.right : box.left,
                                   i >= 2 ? box.bottom : box.top);
}

static Box box_around(const Geometry *geometry, int column, int row, double margin)
{
    return (Box){MAX(column, 0) - margin, MAX(row, 0) - margin,
                 (column < 0 ? geometry->columns : column + 1) + margin,
                 (row < 0 ? geometry->rows : row + 1) + margin};
}

static Box bounds_in_frame(const Mapping *mapping, Box box, const Image *frame)
{
    Point corners[CORNERS];
    Box bounds = {frame->width - 1, frame->height - 1, 1, 1};
    map_box(mapping, box, corners);
    for (const Point *p = corners; p < corners + CORNERS; p++)
        bounds = (Box){fmin(bounds.left, p->x), fmin(bounds.top, p->y), fmax(bounds.right, p->x),
                       fmax(bounds.bottom, p->y)};
    return (Box){floor(fmax(bounds.left, 0)), floor(fmax(bounds.top, 0)),
                 ceil(fmin(bounds.right, frame->width)), ceil(fmin(bounds.bottom, frame->height))};
}

static void paint_frame(cairo_t *cairo, const Image *frame, Box crop)
{
    cairo_rectangle_int_t part = {(int)crop.left, (int)crop.top, (int)(crop.right - crop.left),
                                  (int)(crop.bottom - crop.top)};
    cairo_surface_t *source = image_to_surface(frame, &part);
    cairo_set_source_surface(cairo, source, crop.left, crop.top);
    cairo_paint(cairo);
    cairo_surface_destroy(source);
}

static void mark(cairo_t *cairo, const Mapping *mapping, Box box)
{
    Point corners[CORNERS];
    map_box(mapping, box, corners);
    for (int i = 0; i < CORNERS; i++)
        cairo_line_to(cairo, corners[i].x, corners[i].y);
    cairo_close_path(cairo);
    cairo_identity_matrix(cairo);
    cairo_set_source_rgb(cairo, 1, 0.2, 0.2);
    cairo_stroke(cairo);
}

static cairo_status_t append(void *array, const unsigned char *bytes, unsigned size)
{
    g_byte_array_append(array, bytes, size);
    return CAIRO_STATUS_SUCCESS;
}

GBytes *closeup_of(const View *view, SeenDefect seen_defect)
{
    const Geometry *geometry = &view->geometry;
    bool is_pixel = seen_defect.column >= 0 && seen_defect.row >= 0;
    const Image *frame =
        &view->frames[is_pixel ? SHOT_QUARTER + shot_quarter_of(seen_defect.column, seen_defect.row)
                      : seen_defect.code == DEFECT_WRONG_DISPLAY ? SHOT_DOTS
                                                                 : SHOT_ALL_ON];
    Mapping mapping = mapping_of(geometry);
    Box crop = bounds_in_frame(
        &mapping,
        is_pixel ? box_around(geometry, seen_defect.column, seen_defect.row, PIXELS_AROUND)
                 : box_around(geometry, -1, -1, GLASS_MARGIN),
        frame);
    double width = crop.right - crop.left;
    double height = crop.bottom - crop.top;
    double scale = (is_pixel ? PIXEL_SIDE : LONG_SIDE) / MAX(width, height);
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)ceil(scale * width), (int)ceil(scale * height));
    cairo_t *cairo = cairo_create(surface);
    cairo_scale(cairo, scale, scale);
    cairo_translate(cairo, -crop.left, -crop.top);
    paint_frame(cairo, frame, crop);
    if (seen_defect.column >= 0 || seen_defect.row >= 0)
        mark(cairo, &mapping,
             box_around(geometry, seen_defect.column, seen_defect.row, is_pixel ? 1.2 : 2.5));
    GByteArray *png = g_byte_array_new();
    cairo_surface_write_to_png_stream(surface, append, png);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
    return g_byte_array_free_to_bytes(png);
}
