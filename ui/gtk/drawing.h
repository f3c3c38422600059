/* What the window draws itself. */
#pragma once

#include "sequences/record.h"

#include <gtk/gtk.h>

/* Where a picture lies in its widget, and the size of one of its pixels. */
typedef struct {
    double x, y, scale;
} Placement;

Placement picture_placement(GtkWidget *widget, const Glass *glass);
Placement draw_picture(GtkWidget *widget, cairo_t *cairo, const Picture *picture,
                       const Profile *profile);
/* Points to a pixel, or with -1 for one of the two, to a whole line. */
void draw_mark(cairo_t *cairo, Placement placed, const Glass *glass, int column, int row,
               guint32 rgb);
/* The last of @measurements that fit, each as a bar against its limit. */
void draw_currents(GtkWidget *widget, cairo_t *cairo, const Rows *measurements);
/* A sketch of one of the defects that an operator can see. */
void draw_defect(GtkWidget *widget, cairo_t *cairo, DefectCode code);
