/*
 * Each mark is drawn within a unit circle. A profile's flaw is matched to a mark by name, or else
 * by shape.
 */
#include "ui/gtk/flaws/marks.h"

#include <math.h>
#include <string.h>

enum { PALE = 0xf3f6f9 };

static void spot(cairo_t *cairo)
{
    cairo_scale(cairo, 1, 0.75);
    cairo_arc(cairo, 0, 0, 0.4, 0, 2 * G_PI);
    cairo_fill(cairo);
}

static void bubble(cairo_t *cairo)
{
    cairo_arc(cairo, 0, 0, 0.6, 0, 2 * G_PI);
    cairo_new_sub_path(cairo);
    cairo_arc(cairo, 0, 0, 0.35, G_PI, 1.5 * G_PI);
    cairo_stroke(cairo);
}

static void scratch(cairo_t *cairo)
{
    cairo_move_to(cairo, -1, 0.5);
    cairo_line_to(cairo, 1, -0.5);
    cairo_stroke(cairo);
}

static void fibre(cairo_t *cairo)
{
    cairo_move_to(cairo, -1, 0.3);
    cairo_curve_to(cairo, -0.3, -1.2, 0.3, 1.2, 1, -0.3);
    cairo_stroke(cairo);
}

static void trace(cairo_t *cairo, const Point *points, size_t count)
{
    for (size_t i = 0; i < count; i++)
        cairo_line_to(cairo, points[i].x, points[i].y);
}

static void chip(cairo_t *cairo)
{
    static const Point edge[] = {{-1, -1}, {-0.6, -0.2}, {-0.1, -0.4}, {0.3, 0.1}, {1, -1}};
    trace(cairo, edge, G_N_ELEMENTS(edge));
    cairo_fill(cairo);
}

static void crack(cairo_t *cairo)
{
    static const Point run[] = {{-0.7, -1}, {-0.3, -0.3}, {-0.45, 0}, {0.2, 0.3}, {0.3, 0.9}};
    trace(cairo, run, G_N_ELEMENTS(run));
    cairo_move_to(cairo, -0.3, -0.3);
    cairo_line_to(cairo, 0.7, -0.2);
    cairo_stroke(cairo);
}

static void fingerprint(cairo_t *cairo)
{
    for (int ring = 1; ring <= 3; ring++) {
        cairo_new_sub_path(cairo);
        cairo_arc(cairo, 0, 0.1, 0.27 * ring, 0.8 * G_PI, 2.3 * G_PI);
    }
    cairo_stroke(cairo);
}

static void smudge(cairo_t *cairo)
{
    static const Point blots[] = {{-0.45, 0.15}, {0, -0.2}, {0.45, 0.15}};
    for (size_t i = 0; i < G_N_ELEMENTS(blots); i++) {
        cairo_new_sub_path(cairo);
        cairo_arc(cairo, blots[i].x, blots[i].y, 0.5, 0, 2 * G_PI);
    }
    cairo_clip(cairo);
    cairo_paint_with_alpha(cairo, 0.5);
}

static void specks(cairo_t *cairo)
{
    static const Point dots[] = {{-0.7, 0.3}, {-0.2, -0.5}, {0.1, 0.4}, {0.7, -0.2}};
    for (size_t i = 0; i < G_N_ELEMENTS(dots); i++) {
        cairo_arc(cairo, dots[i].x, dots[i].y, 0.16, 0, 2 * G_PI);
        cairo_fill(cairo);
    }
}

static void uneven_dots(cairo_t *cairo)
{
    cairo_rectangle(cairo, -1, -0.35, 0.6, 0.7);
    cairo_rectangle(cairo, -0.15, -0.35, 0.3, 0.7);
    cairo_rectangle(cairo, 0.4, -0.35, 0.6, 0.7);
    cairo_fill(cairo);
}

static void tear(cairo_t *cairo)
{
    static const Point flap[] = {{-0.8, 0.6}, {0, -0.7}, {0.2, 0.1}, {0.8, 0.6}};
    trace(cairo, flap, G_N_ELEMENTS(flap));
    cairo_close_path(cairo);
    cairo_stroke(cairo);
}

typedef struct {
    const char *word; /* Text to look for in the flaw's name. */
    void (*draw)(cairo_t *cairo);
    bool on_tail;
} Mark;

static const Mark named[] = {
    {"bubble", bubble, false},   {"pinhole", bubble, false},     {"fibre", fibre, false},
    {"crack", crack, false},     {"finger", fingerprint, false}, {"dense", specks, false},
    {"particle", specks, false}, {"dot-", uneven_dots, false},   {"pixel", uneven_dots, false},
    {"cutting", chip, false},    {"copper", spot, true},         {"lead", scratch, true},
    {"solder", specks, true},    {"component", scratch, true},   {"probe", specks, true},
    {"film-damage", tear, true}, {"glue", smudge, true},         {"cover", scratch, false},
};

static const Mark *mark_of(const FlawTable *table)
{
    static const Mark by_shape[] = {[SHAPE_NONE] = {"", smudge, false},
                                    [SHAPE_ROUND] = {"", spot, false},
                                    [SHAPE_LINE] = {"", scratch, false},
                                    [SHAPE_CHIP] = {"", chip, false}};
    for (size_t i = 0; i < G_N_ELEMENTS(named); i++)
        if (strstr(table->name, named[i].word))
            return &named[i];
    return &by_shape[table->shape];
}

bool mark_is_on_tail(const FlawTable *table)
{
    return mark_of(table)->on_tail;
}

void mark_draw(cairo_t *cairo, const FlawTable *table, Point middle, double radius)
{
    cairo_save(cairo);
    cairo_new_path(cairo);
    cairo_translate(cairo, middle.x, middle.y);
    cairo_scale(cairo, radius, radius);
    cairo_set_line_width(cairo, 0.12);
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    cairo_use_rgb(cairo, PALE);
    mark_of(table)->draw(cairo);
    cairo_restore(cairo);
}
