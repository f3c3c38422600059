/*
 * Pictures, and how the glass is wired to its controller. A picture is upright, with x to the right
 * and y down. The glass's own axes are its segments and its commons. Which axis is x depends on the
 * controller, and on whether the glass is mounted rotated.
 */
#pragma once

#include "drivers/controllers/controller.h"

/* The most lines that a glass has along either axis. */
enum { LINES_MAX = RAM_COLUMNS_MAX };

typedef struct {
    int width, height;
    guint8 level[LINES_MAX * COMMONS_MAX]; /* Row by row; 0 is dark, 255 fully lit. */
} Picture;

enum { PIXEL_LIT = 255 };

typedef struct {
    int width, height;
    bool transposed; /* Equals the controller's columns_are_commons. */
    /* Mounted rotated: RAM columns run down the picture, and RAM rows run from right to left. */
    bool turned;
    int first_segment;      /* The segment driver of the first line. */
    bool segments_reversed; /* Driver numbers decrease from line to line. */
    int first_common;       /* How many of the controller's commons come before the glass's. */
    bool commons_reversed;
    bool commons_alternate; /* Neighbouring commons come from opposite sides of the chip. */
    int column_offset;      /* The RAM position of the first segment line, after initialisation. */
} Glass;

void picture_init(Picture *picture, const Glass *glass);
guint8 picture_get(const Picture *picture, int x, int y);
void picture_set(Picture *picture, int x, int y, guint8 level);

/* Whether a segment line is a column of the picture. */
bool glass_segments_are_columns(const Glass *glass);
int glass_segments(const Glass *glass);
int glass_commons(const Glass *glass);
void glass_to_picture(const Glass *glass, int segment, int common, int *x, int *y);
void glass_from_picture(const Glass *glass, int x, int y, int *segment, int *common);

/* The controller's segment driver for a segment line. */
int glass_driver(const Glass *glass, int segment);
/* Returns @common's position in the scan order, from 0, or -1 if it is not scanned. */
int glass_scan_slot(const Glass *glass, const Controller *controller, int common);
/* The RAM row that @common shows, or -1. */
int glass_ram_row(const Glass *glass, const Controller *controller, int common);

/* Fills @picture with what this glass would show if the display were on. */
void glass_render(const Glass *glass, const Controller *controller, Picture *picture);
/* Whether every RAM cell that the glass shows has been written. */
bool glass_ram_written(const Glass *glass, const Controller *controller);
