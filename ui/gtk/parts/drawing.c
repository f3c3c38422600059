#include "ui/gtk/parts/drawing.h"

#include "reports/charts/picture_png.h"
#include "ui/gtk/frame/style.h"

enum { SKETCH_COLUMNS = 16, SKETCH_ROWS = 8 };

static Canvas canvas_of(GtkWidget *widget, cairo_t *cairo)
{
    return (Canvas){cairo, NULL, gtk_widget_get_allocated_width(widget),
                    gtk_widget_get_allocated_height(widget)};
}

Canvas drawing_canvas(GtkWidget *widget, cairo_t *cairo)
{
    Canvas area = canvas_of(widget, cairo);
    cairo_scale(cairo, style_scale(), style_scale());
    return (Canvas){cairo, NULL, area.width / style_scale(), area.height / style_scale()};
}

/* Uses a whole number of screen pixels per module pixel, or a fine pattern would show bands. */
Placement picture_placement(GtkWidget *widget, const Glass *glass)
{
    Canvas area = canvas_of(widget, NULL);
    double density = gtk_widget_get_scale_factor(widget);
    double scale =
        MAX(1, floor(density * MIN(area.width / glass->width, area.height / glass->height))) /
        density;
    return (Placement){floor((area.width - scale * glass->width) / 2),
                       floor((area.height - scale * glass->height) / 2), scale};
}

void draw_surface(cairo_t *cairo, cairo_surface_t *surface, Placement placed, cairo_filter_t filter)
{
    cairo_save(cairo);
    cairo_translate(cairo, placed.x, placed.y);
    cairo_scale(cairo, placed.scale, placed.scale);
    cairo_set_source_surface(cairo, surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cairo), filter);
    cairo_paint(cairo);
    cairo_restore(cairo);
}

Placement draw_picture(GtkWidget *widget, cairo_t *cairo, const Picture *picture,
                       const Profile *profile)
{
    Placement placed = picture_placement(widget, &profile->glass);
    Canvas area = canvas_of(widget, cairo);
    cairo_surface_t *surface = picture_to_surface(picture, profile);
    canvas_box(&area, 0, 0, area.width, area.height, 0x0c1116);
    draw_surface(cairo, surface, placed, CAIRO_FILTER_NEAREST);
    cairo_surface_destroy(surface);
    return placed;
}

void draw_mark(cairo_t *cairo, Placement placed, const Glass *glass, int column, int row,
               guint32 rgb)
{
    const double margin = 4;
    if (column < 0 && row < 0)
        return;
    cairo_rectangle(cairo, placed.x + MAX(column, 0) * placed.scale - margin,
                    placed.y + MAX(row, 0) * placed.scale - margin,
                    (column < 0 ? glass->width : 1) * placed.scale + 2 * margin,
                    (row < 0 ? glass->height : 1) * placed.scale + 2 * margin);
    cairo_use_rgb(cairo, WHITE);
    cairo_set_line_width(cairo, 5);
    cairo_stroke_preserve(cairo);
    cairo_use_rgb(cairo, rgb);
    cairo_set_line_width(cairo, 3);
    cairo_stroke(cairo);
}

static double sketch_light(DefectCode code, int x, int y)
{
    int across = SKETCH_COLUMNS - 3 - x;
    switch (code) {
    case DEFECT_MISSING_LINE:
        return y != 2;
    case DEFECT_PIXEL_SHORT:
        return abs(x - 9) + abs(y - 4) <= 1;
    case DEFECT_DARKER_PIXEL:
        return x != 10 || y != 3;
    case DEFECT_WRONG_DISPLAY: /* A mirrored F. */
        return y > 0 && y < 7 && across >= 0 && across < (y == 1 ? 5 : y == 3 ? 4 : 1);
    case DEFECT_UN_UNIFORM:
        return 1 - 0.8 * x / SKETCH_COLUMNS;
    default:
        return 0;
    }
}

void draw_defect(GtkWidget *widget, cairo_t *cairo, DefectCode code)
{
    Canvas area = canvas_of(widget, cairo);
    double cell = floor(area.height / SKETCH_ROWS);
    double left = floor((area.width - cell * SKETCH_COLUMNS) / 2);
    for (int y = 0; y < SKETCH_ROWS; y++)
        for (int x = 0; x < SKETCH_COLUMNS; x++) {
            double light = sketch_light(code, x, y);
            cairo_set_source_rgb(cairo, 0.24 * light, 0.7 * light, light);
            cairo_rectangle(cairo, left + x * cell, y * cell, cell, cell);
            cairo_fill(cairo);
        }
}
