/* Drawing functions for the window's custom widgets. */
#pragma once

#include "reports/charts/canvas.h"
#include "sequences/record.h"

#include <gtk/gtk.h>

/* Returns a canvas for @widget in design pixels, so that the drawing scales with the screen. */
Canvas drawing_canvas(GtkWidget *widget, cairo_t *cairo);

/* Where a picture lies in its widget, and the size of one of its pixels. */
typedef struct {
    double x, y, scale;
} Placement;

void draw_surface(cairo_t *cairo, cairo_surface_t *surface, Placement placed,
                  cairo_filter_t filter);
Placement picture_placement(GtkWidget *widget, const Glass *glass);
Placement draw_picture(GtkWidget *widget, cairo_t *cairo, const Picture *picture,
                       const Profile *profile);
/* Outlines a pixel. If @column or @row is -1, outlines the whole row or column instead. */
void draw_mark(cairo_t *cairo, Placement placed, const Glass *glass, int column, int row,
               guint32 rgb);
/* A sketch of one of the defects that an operator can see. */
void draw_defect(GtkWidget *widget, cairo_t *cairo, DefectCode code);
