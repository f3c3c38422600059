#include "ui/gtk/flaws/sketches.h"

#include "ui/gtk/flaws/marks.h"

enum { ACTIVE = 0x0c1116, BORDER = 0x56667a, TAIL = 0xa8641c, PALE = 0xdfe6ee };
enum { LABEL_SIZE = 13, LABEL_ROW = 22, MARK_RADIUS = 11, MARKS_IN_A_ROW = 4 };
#define TAIL_SHARE 0.2 /* The tail's fraction of the sketch's height. */
#define BORDER_WIDTH 28.0

typedef struct {
    double x, y, width, height;
} Box;

Zone flaw_zone(const Flaw *flaw)
{
    if (flaw->table->shape != SHAPE_CHIP)
        return flaw->outside ? ZONE_OUTSIDE : ZONE_ACTIVE;
    return flaw->edge == EDGE_LONG    ? ZONE_LONG_EDGE
           : flaw->edge == EDGE_SHORT ? ZONE_SHORT_EDGE
                                      : ZONE_ANY_EDGE;
}

static void fill(Canvas *canvas, Box box, guint32 rgb)
{
    canvas_box(canvas, box.x, box.y, box.width, box.height, rgb);
}

void sketch_flaw(Canvas *canvas, const FlawTable *table)
{
    double radius = MIN(canvas->width, canvas->height) * 0.4;
    fill(canvas, (Box){0, 0, canvas->width, canvas->height},
         mark_is_on_tail(table) ? TAIL : ACTIVE);
    /* An edge chip is drawn touching the edge. */
    mark_draw(canvas->cairo, table,
              (Point){canvas->width / 2, table->shape == SHAPE_CHIP ? radius : canvas->height / 2},
              radius);
}

static Box active_box(const Canvas *canvas, const Profile *profile)
{
    double wide = canvas->width - 2 * BORDER_WIDTH - 2 * LABEL_ROW;
    double high = (canvas->height - 2 * LABEL_ROW) * (1 - TAIL_SHARE) - 2 * BORDER_WIDTH;
    double pitch = MAX(0, MIN(wide / profile->glass.width, high / profile->glass.height));
    double width = pitch * profile->glass.width;
    double height = pitch * profile->glass.height;
    return (Box){(canvas->width - width) / 2, LABEL_ROW + BORDER_WIDTH + (high - height) / 2, width,
                 height};
}

static Box glass_box(Box active)
{
    return (Box){active.x - BORDER_WIDTH, active.y - BORDER_WIDTH, active.width + 2 * BORDER_WIDTH,
                 active.height + 2 * BORDER_WIDTH};
}

static bool is_wide(const Profile *profile)
{
    return profile->glass.width >= profile->glass.height;
}

static void label_edges(Canvas *canvas, const Profile *profile, Box glass)
{
    const char *names[] = {_("Short edge"), _("Long edge")};
    canvas_text(canvas, glass.x + glass.width / 2, glass.y - LABEL_ROW / 2.0, 0.5, LABEL_SIZE,
                MUTED, names[is_wide(profile)]);
    cairo_save(canvas->cairo);
    cairo_translate(canvas->cairo, glass.x - LABEL_ROW / 2.0, glass.y + glass.height / 2);
    cairo_rotate(canvas->cairo, -G_PI / 2);
    canvas_text(canvas, 0, 0, 0.5, LABEL_SIZE, MUTED, names[!is_wide(profile)]);
    cairo_restore(canvas->cairo);
}

/* Draws a flaw in its zone. @index offsets each mark, so that marks appear side by side. */
static void draw_flaw(Canvas *canvas, const Profile *profile, const Flaw *flaw, Box tail, int index)
{
    Box active = active_box(canvas, profile);
    Box glass = glass_box(active);
    Zone zone = flaw_zone(flaw);
    double share = (index % MARKS_IN_A_ROW + 0.5) / MARKS_IN_A_ROW;
    bool on_side = zone == (is_wide(profile) ? ZONE_SHORT_EDGE : ZONE_LONG_EDGE);
    Point at = {active.x + share * active.width, active.y + active.height / 4};
    if (mark_is_on_tail(flaw->table))
        at = (Point){tail.x + share * tail.width, tail.y + tail.height / 2};
    else if (on_side)
        at = (Point){glass.x + MARK_RADIUS, active.y + share * active.height};
    else if (zone != ZONE_ACTIVE)
        at.y = glass.y + (zone == ZONE_OUTSIDE ? BORDER_WIDTH / 2 : MARK_RADIUS);
    cairo_save(canvas->cairo);
    cairo_translate(canvas->cairo, at.x, at.y);
    cairo_rotate(canvas->cairo, on_side ? -G_PI / 2 : 0);
    mark_draw(canvas->cairo, flaw->table, (Point){0, 0}, MARK_RADIUS);
    cairo_restore(canvas->cairo);
}

void sketch_module(Canvas *canvas, const Profile *profile, const GArray *flaws)
{
    Box active = active_box(canvas, profile);
    Box glass = glass_box(active);
    Box tail = {glass.x + glass.width / 4, glass.y + glass.height, glass.width / 2,
                (canvas->height - 2 * LABEL_ROW) * TAIL_SHARE};
    fill(canvas, tail, TAIL);
    fill(canvas, glass, BORDER);
    fill(canvas, active, ACTIVE);
    double middle = canvas->width / 2;
    canvas_text(canvas, middle, active.y + active.height * 0.65, 0.5, LABEL_SIZE, PALE,
                _("Active area"));
    canvas_text(canvas, middle, tail.y - BORDER_WIDTH / 2, 0.5, LABEL_SIZE, WHITE, _("Outside it"));
    canvas_text(canvas, middle, tail.y + tail.height - LABEL_ROW / 2.0, 0.5, LABEL_SIZE, WHITE,
                profile_is_board(profile) ? _("Board") : _("Tail"));
    canvas_text(canvas, middle, tail.y + tail.height + LABEL_ROW / 2.0, 0.5, LABEL_SIZE, MUTED,
                _("Not to scale"));
    label_edges(canvas, profile, glass);
    for (guint i = 0; i < flaws->len; i++)
        draw_flaw(canvas, profile, &g_array_index(flaws, Flaw, i), tail, (int)i);
}

Zone sketch_zone_at(const Canvas *canvas, const Profile *profile, Point point, bool for_chip)
{
    Box active = active_box(canvas, profile);
    /* The point's distance outside the active area, horizontally and vertically. */
    double across = fabs(point.x - active.x - active.width / 2) - active.width / 2;
    double down = fabs(point.y - active.y - active.height / 2) - active.height / 2;
    if (!for_chip)
        return MAX(across, down) > 0 ? ZONE_OUTSIDE : ZONE_ACTIVE;
    return (down > across) == is_wide(profile) ? ZONE_LONG_EDGE : ZONE_SHORT_EDGE;
}
