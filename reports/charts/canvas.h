/* The few shapes that charts need, drawn with Cairo or written as SVG. */
#pragma once

#include "base/error.h"

#include <pango/pangocairo.h>

enum {
    INK = 0x1b2733,
    MUTED = 0x5b6875,
    RULE = 0xd5dbe1,
    WASH = 0xf1f4f7,
    BLUE = 0x2f6db3,
    GREEN = 0x1a7f4b,
    RED = 0xb42318,
    AMBER = 0x9a6700,
    WHITE = 0xffffff,
};

typedef struct {
    cairo_t *cairo; /* Exactly one of cairo and svg is set. */
    GString *svg;
    double width, height;
} Canvas;

typedef struct {
    double x, y;
} Point;

void canvas_box(Canvas *canvas, double x, double y, double width, double height, guint32 rgb);
void canvas_line(Canvas *canvas, const Point *points, size_t count, double width, bool dashed,
                 guint32 rgb);
/*
 * @y is the text's vertical centre. With an @align of 0 the text starts at @x, with 0.5 it is
 * centred on @x, and with 1 it ends at @x.
 */
void canvas_text(Canvas *canvas, double x, double y, double align, double size, guint32 rgb,
                 const char *text);

void cairo_use_rgb(cairo_t *cairo, guint32 rgb);
/* Returns a new layout of plain text in the reports' font. */
PangoLayout *text_layout_new(cairo_t *cairo, double size, bool bold, const char *text);
