#include "ui/gtk/quality/plots.h"

#include "reports/gauge/axes.h"
#include "reports/words.h"
#include "station/suppliers/scorecard.h"
#include "ui/gtk/parts/drawing.h"
#include "ui/gtk/records/browsing.h"

/* The axes code is shared with printed reports, so lengths here are in points. */
#define PIXELS_A_POINT 1.9
#define DOT_RADIUS 1.7
#define SIGNAL_RADIUS 2.8
#define LABEL_HEIGHT 8.0
#define TICK_LENGTH 2.5
#define LINE_WIDTH 0.8
#define BAR_SHARE 0.7
#define BAR_WIDTH_MOST 24.0
#define HEADROOM 0.12 /* The fraction of the span left for labels, above and below. */
/* An outlying lot or datasheet limit more spans away than this would flatten the plot. */
#define SPANS_AWAY_MOST 2

enum { RATES_LOTS = 40, AXIS_LABEL_CHARS = 12, HIGHLIGHT_RGB = 0xcfe0f3, KEYS = 4 };

static Canvas paper_canvas(GtkWidget *widget, cairo_t *cairo)
{
    Canvas area = drawing_canvas(widget, cairo);
    cairo_scale(cairo, PIXELS_A_POINT, PIXELS_A_POINT);
    return (Canvas){cairo, NULL, area.width / PIXELS_A_POINT, area.height / PIXELS_A_POINT};
}

static double slot_width(const Axes *axes)
{
    return (axes->right - axes->left) / axes->slots;
}

/* Draws a box at least 1 pixel thick, aligned to screen pixels so that its edges are sharp. */
static void sharp_box(Canvas *canvas, Point from, Point to, guint32 rgb)
{
    cairo_t *cairo = canvas->cairo;
    cairo_user_to_device(cairo, &from.x, &from.y);
    cairo_user_to_device(cairo, &to.x, &to.y);
    to = (Point){round(from.x) + fmax(round(to.x - from.x), 1),
                 round(from.y) + fmax(round(to.y - from.y), 1)};
    from = (Point){round(from.x), round(from.y)};
    cairo_device_to_user(cairo, &from.x, &from.y);
    cairo_device_to_user(cairo, &to.x, &to.y);
    canvas_box(canvas, from.x, from.y, to.x - from.x, to.y - from.y, rgb);
}

/* Draws a horizontal line across the slots from @first to @last. */
static void draw_level(const Axes *axes, int first, int last, double value, guint32 rgb)
{
    Point from = axes_point(axes, first - 0.5, value);
    Point to = axes_point(axes, last + 0.5, value);
    if (value >= axes->y.min)
        sharp_box(axes->canvas, (Point){from.x, from.y - LINE_WIDTH / 2},
                  (Point){to.x + LINE_WIDTH / 2, to.y + LINE_WIDTH / 2}, rgb);
}

static void draw_dot(Canvas *canvas, Point at, double radius, guint32 rgb)
{
    cairo_use_rgb(canvas->cairo, rgb);
    cairo_new_path(canvas->cairo);
    cairo_arc(canvas->cairo, at.x, at.y, radius, 0, 2 * G_PI);
    cairo_fill(canvas->cairo);
}

static void draw_diamond(Canvas *canvas, Point at, double radius, guint32 rgb)
{
    cairo_t *cairo = canvas->cairo;
    cairo_use_rgb(cairo, rgb);
    cairo_new_path(cairo);
    cairo_move_to(cairo, at.x - radius, at.y);
    cairo_line_to(cairo, at.x, at.y - radius);
    cairo_line_to(cairo, at.x + radius, at.y);
    cairo_line_to(cairo, at.x, at.y + radius);
    cairo_fill(cairo);
}

static double text_width(Canvas *canvas, const char *text)
{
    g_autoptr(PangoLayout) layout = text_layout_new(canvas->cairo, AXES_LABEL_SIZE, false, text);
    int width = 0;
    pango_layout_get_size(layout, &width, NULL);
    return (double)width / PANGO_SCALE;
}

/* Labels the x axis with as many lot names as fit, starting from the newest. */
static void label_slots(const Axes *axes, char *const *names)
{
    double room_ends = INFINITY;
    for (int i = axes->slots - 1; i >= 0; i--) {
        g_autofree char *name = browse_shorten(names[i], AXIS_LABEL_CHARS);
        double width = text_width(axes->canvas, name);
        double x = axes_point(axes, i, 0).x;
        double left = fmin(x - width / 2, axes->canvas->width - width);
        if (left + width > room_ends)
            continue;
        sharp_box(axes->canvas, (Point){x, axes->bottom}, (Point){x, axes->bottom + TICK_LENGTH},
                  MUTED);
        canvas_text(axes->canvas, left, axes->bottom + LABEL_HEIGHT, 0, AXES_LABEL_SIZE, MUTED,
                    name);
        room_ends = left - LABEL_HEIGHT;
    }
}

/*
 * Returns the y range, which covers the control limits, and the means and the datasheet limit
 * unless those are too far away.
 */
static Range span_of(const CurrentChart *chart)
{
    Range limits = {NAN, NAN};
    Range means = {NAN, NAN};
    for (int i = 0; i < rows_count(&chart->lots); i++) {
        const LotMean *mean = chart_mean(chart, i);
        limits = (Range){fmin(limits.min, mean->limits.min), fmax(limits.max, mean->limits.max)};
        means = (Range){fmin(means.min, mean->readings.mean), fmax(means.max, mean->readings.mean)};
    }
    double reach = SPANS_AWAY_MOST * (limits.max - limits.min);
    Range span = {fmin(limits.min, fmax(means.min, limits.min - reach)),
                  fmax(limits.max, fmin(means.max, limits.max + reach))};
    double height = span.max - span.min;
    /* With no control limits, the datasheet limit is the only reference. */
    if (isnan(chart->spread.centre) || chart->limit < span.max + SPANS_AWAY_MOST * height)
        span = (Range){fmin(span.min, chart->limit), fmax(span.max, chart->limit)};
    height = span.max > span.min ? span.max - span.min : fabs(span.max);
    double bottom = span.min - HEADROOM * height;
    return (Range){span.min < 0 ? bottom : fmax(bottom, 0), span.max + HEADROOM * height};
}

static void draw_datasheet(const Axes *axes, double limit)
{
    bool is_drawn = limit <= axes->y.max;
    g_autofree char *text =
        isnan(limit)
            ? g_strdup(_("No datasheet limit applies"))
            : g_strdup_printf(is_drawn
                                  ? _("Datasheet: at most %s for each unit")
                                  : _("↑ Datasheet: at most %s for each unit, above this scale"),
                              QUANTITY(limit, "A"));
    canvas_text(axes->canvas, axes->right, LABEL_HEIGHT - 2, 1, AXES_LABEL_SIZE, INK, text);
    if (!is_drawn)
        return;
    double y = axes_point(axes, 0, limit).y;
    canvas_line(axes->canvas, (const Point[]){{axes->left, y}, {axes->right, y}}, 2, 1, true, INK);
    canvas_text(axes->canvas, axes->left + 2, y - LABEL_HEIGHT / 2 - 1, 0, AXES_LABEL_SIZE, INK,
                _("Datasheet"));
}

static void draw_limits(const Axes *axes, const CurrentChart *chart)
{
    axes_key(axes, 1, KEYS, _("Centre"), GREEN);
    axes_key(axes, 2, KEYS, _("Control limits"), RED);
    axes_key(axes, 3, KEYS, _("A run on one side"), AMBER);
    draw_level(axes, 0, axes->slots - 1, chart->spread.centre, GREEN);
    for (int i = 0; i < axes->slots; i++) {
        draw_level(axes, i, i, chart_mean(chart, i)->limits.min, RED);
        draw_level(axes, i, i, chart_mean(chart, i)->limits.max, RED);
    }
}

static guint32 colour_of(MeanSignal signal)
{
    return signal == SIGNAL_NONE                              ? BLUE
           : signal == SIGNAL_ABOVE || signal == SIGNAL_BELOW ? RED
                                                              : AMBER;
}

/* Returns where to plot a mean. An off-scale mean is put at the edge, with room for its label. */
static Point place_mean(const Axes *axes, const CurrentChart *chart, int index)
{
    double mean = chart_mean(chart, index)->readings.mean;
    Point at = axes_point(axes, index, mean);
    if (mean > axes->y.max)
        at.y = axes->top + LABEL_HEIGHT + SIGNAL_RADIUS;
    if (mean < axes->y.min)
        at.y = axes->bottom - LABEL_HEIGHT - 2 * SIGNAL_RADIUS;
    return at;
}

static char *mean_label(const Axes *axes, double mean, const char *name)
{
    if (mean >= axes->y.min && mean <= axes->y.max)
        return g_strdup(name);
    return g_strjoin(" ", name, mean > axes->y.max ? "↑" : "↓", QUANTITY(mean, "A"), NULL);
}

static void draw_means(const Axes *axes, const CurrentChart *chart)
{
    g_autofree Point *points = g_new(Point, (gsize)axes->slots);
    for (int i = 0; i < axes->slots; i++)
        points[i] = place_mean(axes, chart, i);
    canvas_line(axes->canvas, points, (size_t)axes->slots, LINE_WIDTH, false, BLUE);
    for (int i = 0; i < axes->slots; i++) {
        guint32 rgb = colour_of(chart_mean(chart, i)->signal);
        (rgb == AMBER ? draw_diamond : draw_dot)(axes->canvas, points[i],
                                                 rgb == BLUE ? DOT_RADIUS : SIGNAL_RADIUS, rgb);
    }
}

static bool is_free(const GArray *taken, const cairo_rectangle_t *box)
{
    for (guint i = 0; i < taken->len; i++) {
        const cairo_rectangle_t *other = &g_array_index(taken, cairo_rectangle_t, i);
        if (box->x < other->x + other->width && other->x < box->x + box->width &&
            fabs(box->y - other->y) < LABEL_HEIGHT)
            return false;
    }
    return true;
}

/*
 * Labels the points of one colour, newest first, where there is room. The list below the chart
 * shows every lot.
 */
static void label_points(const Axes *axes, const CurrentChart *chart, char *const *names,
                         guint32 rgb, GArray *taken)
{
    for (int i = axes->slots - 1; i >= 0; i--) {
        const LotMean *mean = chart_mean(chart, i);
        bool run_continues = rgb == AMBER && i + 1 < axes->slots && mean[1].signal == mean->signal;
        if (colour_of(mean->signal) != rgb || run_continues)
            continue;
        g_autofree char *name = mean_label(axes, mean->readings.mean, names[i]);
        Point at = place_mean(axes, chart, i);
        double width = text_width(axes->canvas, name);
        double away = mean->readings.mean > chart->spread.centre ? -LABEL_HEIGHT : LABEL_HEIGHT;
        cairo_rectangle_t box = {CLAMP(at.x - width / 2, axes->left, axes->right - width),
                                 at.y + away, width + 2, LABEL_HEIGHT};
        if (!is_free(taken, &box))
            continue;
        g_array_append_val(taken, box);
        canvas_text(axes->canvas, box.x, box.y, 0, AXES_LABEL_SIZE, rgb, name);
    }
}

void plot_control(GtkWidget *widget, cairo_t *cairo, const CurrentChart *chart, int chosen)
{
    Canvas canvas = paper_canvas(widget, cairo);
    g_autofree char *title = words_of_measurement(chart->name, PHASE_NONE);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    ROWS_EACH (ChartedLot, lot, &chart->lots)
        g_ptr_array_add(names, browse_title(lot->name, lot->delivery));
    Axes axes = axes_begin(&canvas, title, (int)names->len, span_of(chart), "A");
    if (chosen >= 0) {
        double x = axes_point(&axes, chosen, 0).x;
        sharp_box(&canvas, (Point){x - SIGNAL_RADIUS, axes.top},
                  (Point){x + SIGNAL_RADIUS, axes.bottom - 1}, HIGHLIGHT_RGB);
    }
    label_slots(&axes, (char *const *)names->pdata);
    axes_key(&axes, 0, KEYS, _("A lot's mean"), BLUE);
    if (!isnan(chart->spread.centre))
        draw_limits(&axes, chart);
    draw_datasheet(&axes, chart->limit);
    draw_means(&axes, chart);
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(cairo_rectangle_t));
    label_points(&axes, chart, (char *const *)names->pdata, RED, taken);
    label_points(&axes, chart, (char *const *)names->pdata, AMBER, taken);
}

static double percent_defective(const LotResult *lot)
{
    return lot->units ? 100.0 * lot->defectives / lot->units : 0;
}

void plot_defect_rates(GtkWidget *widget, cairo_t *cairo, const Rows *lots)
{
    int count = MIN(rows_count(lots), RATES_LOTS);
    if (!count)
        return;
    const LotResult *first = rows_at(lots, rows_count(lots) - count);
    Canvas canvas = paper_canvas(widget, cairo);
    char *names[RATES_LOTS] = {0};
    double highest = 1;
    for (int i = 0; i < count; i++) {
        names[i] = first[i].lot;
        highest = fmax(highest, percent_defective(&first[i]));
    }
    g_autofree char *title = g_strdup_printf(_("Defective in each of the latest lots (%d)"), count);
    Axes axes = axes_begin(&canvas, title, count, (Range){0, highest}, "%");
    label_slots(&axes, names);
    axes_key(&axes, 0, 2, _("accepted"), BLUE);
    axes_key(&axes, 1, 2, _("rejected"), RED);
    double half = fmin(BAR_SHARE * slot_width(&axes), BAR_WIDTH_MOST) / 2;
    for (int i = 0; i < count; i++) {
        Point top = axes_point(&axes, i, percent_defective(&first[i]));
        /* A lot with no defectives still gets a very short bar. */
        sharp_box(&canvas, (Point){top.x - half, fmin(top.y, axes.bottom - 1)},
                  (Point){top.x + half, axes.bottom}, first[i].rejected ? RED : BLUE);
    }
}
