/* The frame of a chart whose x axis is a row of named slots, and whose y axis is a quantity. */
#pragma once

#include "base/quantity.h"
#include "reports/charts/canvas.h"

#define AXES_LABEL_SIZE 6.8

typedef struct {
    Canvas *canvas;
    double left, right, top, bottom;
    int slots;
    Range y;
} Axes;

/* Draws the title, and a y axis that covers @span. */
Axes axes_begin(Canvas *canvas, const char *title, int slots, Range span, const char *unit);
/* Slots are numbered from 0, and an integer @slot is the centre of that slot. */
Point axes_point(const Axes *axes, double slot, double value);
/*
 * Labels @count equal groups of slots along the x axis. Skips some labels if there are too many to
 * fit.
 */
void axes_name_slots(const Axes *axes, char *const *names, int count);
/* Draws legend entry @index of @count, in a row below the title. */
void axes_key(const Axes *axes, int index, int count, const char *name, guint32 rgb);
void axes_dot(const Axes *axes, Point at, guint32 rgb);
void axes_level(const Axes *axes, double value, bool dashed, guint32 rgb);
