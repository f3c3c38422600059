#include "ui/gtk/camera/aids.h"

#include "ui/gtk/parts/drawing.h"
#include "ui/gtk/parts/widgets.h"

#include <math.h>

enum { BAR_HEIGHT = 22, HISTOGRAM_HEIGHT = 52, MARK_WIDTH = 3, BAR_INSET = 4 };
enum { GOOD_BAND = 0xcdebd8, CLIPPED_BAND = 0xfde3e0, FULL_CODE = G_MAXUINT8 };

static Aim shown;
static double best;

static void mark(Canvas *area, double share, guint32 rgb)
{
    if (!isnan(share))
        canvas_box(area, MIN(share, 1) * (area->width - MARK_WIDTH), 0, MARK_WIDTH, area->height,
                   rgb);
}

static gboolean draw_sharpness(GtkWidget *widget, cairo_t *cairo)
{
    Canvas area = drawing_canvas(widget, cairo);
    double height = area.height - 2 * BAR_INSET;
    canvas_box(&area, 0, BAR_INSET, area.width, height, RULE);
    if (!isnan(shown.sharpness))
        canvas_box(&area, 0, BAR_INSET, area.width * shown.sharpness, height,
                   shown.visibility == VIEW_BLURRED     ? RED
                   : shown.sharpness < AIM_SHARP_ENOUGH ? AMBER
                                                        : GREEN);
    mark(&area, AIM_SHARP_ENOUGH, INK);
    mark(&area, best, BLUE);
    return TRUE;
}

static void draw_band(Canvas *area, int from, int to, guint32 rgb)
{
    canvas_box(area, area->width * from / FULL_CODE, 0, area->width * (to - from) / FULL_CODE,
               area->height, rgb);
}

static gboolean draw_histogram(GtkWidget *widget, cairo_t *cairo)
{
    Canvas area = drawing_canvas(widget, cairo);
    draw_band(&area, 0, FULL_CODE, WASH);
    draw_band(&area, PEAK_LEAST, PEAK_MOST, GOOD_BAND);
    draw_band(&area, CODE_CLIPPED, FULL_CODE, CLIPPED_BAND);
    double most = 0;
    for (int bin = 0; bin < AIM_BINS; bin++)
        most = MAX(most, shown.histogram[bin]);
    if (most == 0)
        return TRUE;
    double pitch = area.width / AIM_BINS;
    for (int bin = 0; bin < AIM_BINS; bin++) {
        /* A square-root scale keeps the dark background from flattening the other bins. */
        double height = area.height * sqrt(shown.histogram[bin] / most);
        canvas_box(&area, bin * pitch, area.height - height, pitch - 1, height, MUTED);
    }
    mark(&area, (double)shown.peak / FULL_CODE, BLUE);
    return TRUE;
}

static char *figure(double value, const char *format)
{
    return isnan(value) ? g_strdup("–") : g_strdup_printf(format, value);
}

static char *percent(double share)
{
    return figure(100 * share, "%.0f %%");
}

void aids_show(const Aim *aim, Focus focus)
{
    shown = aim ? *aim : (Aim){.clipped = NAN, .pitch = NAN};
    shown.sharpness = aim ? focus.now : NAN;
    best = focus.best;
    g_autofree char *sharpness = percent(shown.sharpness);
    g_autofree char *sharpest = percent(best);
    g_autofree char *peak = percent(aim ? (double)aim->peak / FULL_CODE : NAN);
    g_autofree char *clipped = figure(100 * shown.clipped, "%.1f %%");
    g_autofree char *pitch = figure(shown.pitch, "%.1f");
    ui_set("camera-sharpness", sharpness);
    ui_printf("camera-sharpness-note", _("Best so far %s. Aim for over %.0f %%."), sharpest,
              100 * AIM_SHARP_ENOUGH);
    ui_set("camera-peak", peak);
    ui_printf("camera-peak-note", _("Clipped, and shown in red: %s"), clipped);
    ui_set("camera-pitch", pitch);
    gtk_widget_queue_draw(ui("camera-sharpness-bar"));
    gtk_widget_queue_draw(ui("camera-histogram"));
}

void aids_build(void)
{
    ui_size(ui("camera-sharpness-bar"), -1, BAR_HEIGHT);
    ui_size(ui("camera-histogram"), -1, HISTOGRAM_HEIGHT);
    ui_on("camera-sharpness-bar", "draw", G_CALLBACK(draw_sharpness));
    ui_on("camera-histogram", "draw", G_CALLBACK(draw_histogram));
    ui_printf("camera-pitch-note", _("A test needs %d, and %d or more is better."), PITCH_LEAST,
              PITCH_GOOD);
}
