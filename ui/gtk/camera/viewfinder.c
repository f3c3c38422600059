#include "ui/gtk/camera/viewfinder.h"

#include "base/image_surface.h"
#include "sequences/vision/visibility.h"
#include "ui/gtk/bench/manual_page.h"
#include "ui/gtk/frame/style.h"
#include "ui/gtk/parts/drawing.h"
#include "ui/gtk/parts/widgets.h"

#include <math.h>

enum { MAGNIFICATION = 3, CLIPPED_RGB = 0xff3b30, PLACE_RGB = 0xffd21e };
#define ARROW_SHARE 0.05 /* The fraction of the frame that an arrow key moves. */

static cairo_surface_t *picture;
static const char *placeholder_text;
static Point place = {0.5, 0.5}; /* The magnified point, in fractions of the frame. */

static void redraw(void)
{
    gtk_widget_queue_draw(ui("camera-picture"));
    gtk_widget_queue_draw(ui("camera-magnified"));
}

static void mark_clipped(const Image *frame)
{
    guint8 *rows = cairo_image_surface_get_data(picture);
    for (ptrdiff_t y = 0; rows && y < frame->height; y++) {
        guint32 *row = (void *)(rows + y * cairo_image_surface_get_stride(picture));
        for (int x = 0; x < frame->width; x++)
            if (frame->pixels[y * frame->width + x] >= CODE_CLIPPED)
                row[x] = CLIPPED_RGB;
    }
    cairo_surface_mark_dirty(picture);
}

void viewfinder_show(const Image *frame, const char *text)
{
    g_clear_pointer(&picture, cairo_surface_destroy);
    placeholder_text = text;
    if (frame) {
        picture = image_to_surface(frame, NULL);
        mark_clipped(frame);
    }
    redraw();
}

static Point picture_size(void)
{
    return (Point){cairo_image_surface_get_width(picture), cairo_image_surface_get_height(picture)};
}

static Point widget_size(GtkWidget *widget)
{
    return (Point){gtk_widget_get_allocated_width(widget), gtk_widget_get_allocated_height(widget)};
}

static Placement whole_placement(void)
{
    Point room = widget_size(ui("camera-picture"));
    Point size = picture_size();
    double scale = MIN(room.x / size.x, room.y / size.y);
    return (Placement){floor((room.x - scale * size.x) / 2), floor((room.y - scale * size.y) / 2),
                       scale};
}

/* Uses a whole number of screen pixels per camera pixel, so that scaling adds no blur. */
static Placement magnified_placement(void)
{
    Point room = widget_size(ui("camera-magnified"));
    Point size = picture_size();
    double scale = round(MAGNIFICATION * style_scale());
    return (Placement){
        floor(CLAMP(room.x / 2 - place.x * size.x * scale, room.x - size.x * scale, 0)),
        floor(CLAMP(room.y / 2 - place.y * size.y * scale, room.y - size.y * scale, 0)), scale};
}

static void paint(cairo_t *cairo, Placement placed, cairo_filter_t filter)
{
    cairo_use_rgb(cairo, INK);
    cairo_paint(cairo);
    draw_surface(cairo, picture, placed, filter);
}

static gboolean draw_whole(GtkWidget *widget, cairo_t *cairo)
{
    if (!picture) {
        manual_page_draw_no_picture(widget, cairo, placeholder_text);
        return TRUE;
    }
    Placement whole = whole_placement();
    Placement magnified = magnified_placement();
    Point room = widget_size(ui("camera-magnified"));
    double ratio = whole.scale / magnified.scale;
    paint(cairo, whole, CAIRO_FILTER_GOOD);
    cairo_rectangle(cairo, whole.x - magnified.x * ratio, whole.y - magnified.y * ratio,
                    room.x * ratio, room.y * ratio);
    cairo_use_rgb(cairo, PLACE_RGB);
    cairo_stroke(cairo);
    return TRUE;
}

static gboolean draw_magnified(GtkWidget *widget, cairo_t *cairo)
{
    if (picture)
        paint(cairo, magnified_placement(), CAIRO_FILTER_NEAREST);
    else
        manual_page_draw_no_picture(widget, cairo, NULL);
    return TRUE;
}

static void move_to(double x, double y)
{
    place = (Point){CLAMP(x, 0, 1), CLAMP(y, 0, 1)};
    redraw();
}

static gboolean on_click(GtkWidget *widget, const GdkEventButton *event)
{
    (void)widget;
    if (!picture)
        return FALSE;
    Placement whole = whole_placement();
    move_to((event->x - whole.x) / whole.scale / picture_size().x,
            (event->y - whole.y) / whole.scale / picture_size().y);
    return TRUE;
}

bool viewfinder_key(unsigned key)
{
    int across = key == GDK_KEY_Right ? 1 : key == GDK_KEY_Left ? -1 : 0;
    int down = key == GDK_KEY_Down ? 1 : key == GDK_KEY_Up ? -1 : 0;
    if (!picture || (!across && !down))
        return false;
    move_to(place.x + across * ARROW_SHARE, place.y + down * ARROW_SHARE);
    return true;
}

void viewfinder_build(void)
{
    gtk_widget_add_events(ui("camera-picture"), GDK_BUTTON_PRESS_MASK);
    ui_on("camera-picture", "button-press-event", G_CALLBACK(on_click));
    ui_on("camera-picture", "draw", G_CALLBACK(draw_whole));
    ui_on("camera-magnified", "draw", G_CALLBACK(draw_magnified));
}
