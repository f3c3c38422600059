#include "reports/charts/charts.h"

#include "base/text.h"
#include "reports/words.h"

#define TITLE_SIZE 8.5
#define LABEL_SIZE 6.8

enum { BINS = 48, CURVE_POINTS = 80, CONTROL_POINTS = 200, PARETO_BARS = 7, LOT_LABEL_CHARS = 14 };

typedef struct {
    Canvas *canvas;
    double left, right, top, bottom;
    Range x, y;
} Plot;

static Plot begin(Canvas *canvas, const char *title, double left)
{
    canvas_text(canvas, 0, 6, 0, TITLE_SIZE, INK, title);
    return (Plot){canvas, left, canvas->width - 16, 26, canvas->height - 15, {0, 1}, {0, 1}};
}

static Point at(const Plot *plot, double x, double y)
{
    return (Point){plot->left +
                       (x - plot->x.min) / (plot->x.max - plot->x.min) * (plot->right - plot->left),
                   plot->bottom - (y - plot->y.min) / (plot->y.max - plot->y.min) *
                                      (plot->bottom - plot->top)};
}

static void stroke(const Plot *plot, Point from, Point to, double width, bool dashed, guint32 rgb)
{
    canvas_line(plot->canvas, (const Point[]){from, to}, 2, width, dashed, rgb);
}

/* A step of 1, 2 or 5 that gives three to five ticks. */
static double tick_step(Range range)
{
    double rough = (range.max - range.min) / 4.5;
    double power = pow(10, floor(log10(rough)));
    return power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
}

static void y_axis(const Plot *plot, const char *unit, double least_step)
{
    double step = MAX(tick_step(plot->y), least_step);
    for (int i = (int)ceil(plot->y.min / step); i * step <= plot->y.max * (1 + 1e-9); i++) {
        Point left = at(plot, plot->x.min, i * step);
        stroke(plot, left, (Point){plot->right, left.y}, 0.5, false, RULE);
        canvas_text(plot->canvas, plot->left - 4, left.y, 1, LABEL_SIZE, MUTED,
                    QUANTITY(i * step, unit));
    }
}

static void x_axis(const Plot *plot, const char *unit, double least_step)
{
    double step = MAX(tick_step(plot->x), least_step);
    for (int i = (int)ceil(plot->x.min / step); i * step <= plot->x.max; i++) {
        Point foot = at(plot, i * step, plot->y.min);
        stroke(plot, foot, (Point){foot.x, foot.y + 3}, 0.5, false, MUTED);
        canvas_text(plot->canvas, foot.x, foot.y + 9, 0.5, LABEL_SIZE, MUTED,
                    QUANTITY(i * step, unit));
    }
    stroke(plot, (Point){plot->left, plot->bottom}, (Point){plot->right, plot->bottom}, 0.6, false,
           MUTED);
}

static Range padded(double low, double high)
{
    double margin = MAX(0.08 * (high - low), 0.01 * fabs(high) + 1e-12);
    return (Range){low - margin, high + margin};
}

static void mark_limit(const Plot *plot, double limit, const char *format, const char *unit)
{
    if (isnan(limit))
        return;
    Point foot = at(plot, limit, 0);
    g_autofree char *label = g_strdup_printf(format, QUANTITY(limit, unit));
    stroke(plot, foot, (Point){foot.x, plot->top - 2}, 1, true, RED);
    canvas_text(plot->canvas, foot.x, plot->top - 7, foot.x > plot->right - 30 ? 1 : 0.5,
                LABEL_SIZE, RED, label);
}

void chart_histogram(Canvas *canvas, const void *data)
{
    const Series *series = data;
    g_autofree char *title = g_strdup_printf(_("%s: units at each value"), series->title);
    Plot plot = begin(canvas, title, 26);
    plot.x = padded(fmin(series->lowest, series->min), fmax(series->highest, series->max));
    double bin_width = (plot.x.max - plot.x.min) / BINS;
    /* Count passing and failing values separately, because a bin may straddle the limit. */
    int counts[BINS][2] = {0};
    for (guint i = 0; i < series->values->len; i++) {
        double value = g_array_index(series->values, double, i);
        int *bin = counts[CLAMP((int)((value - plot.x.min) / bin_width), 0, BINS - 1)];
        bin[value < series->min || value > series->max]++;
        plot.y.max = MAX(plot.y.max, bin[0] + bin[1]);
    }
    y_axis(&plot, "", 1);
    for (int bin = 0; bin < BINS; bin++)
        for (int bad = 1; bad >= 0; bad--) {
            Point corner =
                at(&plot, plot.x.min + bin * bin_width, counts[bin][0] + bad * counts[bin][1]);
            double height = MAX(plot.bottom - corner.y, 2.5);
            if (counts[bin][bad])
                canvas_box(canvas, corner.x, plot.bottom - height,
                           0.9 * (plot.right - plot.left) / BINS, height, bad ? RED : BLUE);
        }
    x_axis(&plot, series->unit, 0);
    mark_limit(&plot, series->min, _("min %s"), series->unit);
    mark_limit(&plot, series->max, _("max %s"), series->unit);
}

void chart_say_empty(Canvas *canvas, const char *text)
{
    canvas_text(canvas, canvas->width / 2, canvas->height / 2, 0.5, TITLE_SIZE, MUTED, text);
}

void chart_control(Canvas *canvas, const void *data)
{
    const Series *series = data;
    g_autofree char *title =
        g_strdup_printf(_("%s of passing units, with control limits"), series->title);
    chart_control_titled(canvas, title, series);
}

void chart_control_titled(Canvas *canvas, const char *title, const Series *series)
{
    const double *values = (const double *)(void *)series->passing->data;
    int count = (int)series->passing->len;
    int first = MAX(0, count - CONTROL_POINTS);
    Plot plot = begin(canvas, title, 40);
    plot.top -= 8;
    if (!count) {
        chart_say_empty(canvas, _("No unit has passed yet"));
        return;
    }
    ControlChart chart = {0};
    for (int i = 0; i < MIN(count, CONTROL_BASELINE_UNITS); i++)
        control_add(&chart, values[i]);
    Range limits = control_limits(&chart);
    Range span = limits;
    for (int i = first; i < count; i++)
        span = (Range){fmin(span.min, values[i]), fmax(span.max, values[i])};
    plot.x = (Range){first, MAX(count, CONTROL_BASELINE_UNITS) + 1};
    plot.y = padded(span.min, span.max);
    y_axis(&plot, series->unit, 0);
    x_axis(&plot, "", 1);
    const double levels[] = {limits.min, limits.max, chart.baseline.mean};
    for (size_t i = 0; i < G_N_ELEMENTS(levels) && !isnan(limits.max); i++)
        stroke(&plot, at(&plot, plot.x.min, levels[i]), at(&plot, plot.x.max, levels[i]), 0.8, true,
               i < 2 ? RED : MUTED);
    Point points[CONTROL_POINTS];
    for (int i = first; i < count; i++)
        points[i - first] = at(&plot, i + 1, values[i]);
    canvas_line(canvas, points, (size_t)(count - first), 0.7, false, BLUE);
    for (int i = first; i < count; i++) {
        bool out = values[i] < limits.min || values[i] > limits.max;
        double size = out ? 3.4 : 1.6;
        canvas_box(canvas, points[i - first].x - size / 2, points[i - first].y - size / 2, size,
                   size, out ? RED : BLUE);
    }
}

static guint32 class_colour(DefectClass defect_class)
{
    return defect_class == CLASS_MINOR ? AMBER : defect_class == CLASS_MAJOR ? RED : INK;
}

void chart_pareto(Canvas *canvas, const void *data)
{
    const Pareto *pareto = &((const Summary *)data)->pareto;
    begin(canvas,
          pareto->has_retested ? _("Units with each defect at any test, and the running share")
                               : _("Units with each defect, and the running share"),
          0);
    chart_pareto_bars(canvas, 18, &pareto->counts);
}

void chart_pareto_bars(Canvas *canvas, double top, const Rows *counts)
{
    const double left = 84;
    /* The remaining width is for the bar's numbers. */
    const double longest = canvas->width - left - 56;
    if (!rows_count(counts)) {
        chart_say_empty(canvas, _("No defects"));
        return;
    }
    int total = 0;
    ROWS_EACH (DefectCount, count, counts)
        total += count->units;
    int bars = MIN(rows_count(counts), PARETO_BARS);
    double pitch = MIN(17, (canvas->height - top - 2) / bars);
    double most = ((DefectCount *)rows_at(counts, 0))->units;
    for (int i = 0, sum = 0; i < bars; i++) {
        const DefectCount *count = rows_at(counts, i);
        bool rest = i == bars - 1 && rows_count(counts) > bars;
        int units = rest ? total - sum : count->units;
        double y = top + i * pitch;
        double width = MAX(1, MIN(units / most, 1) * longest);
        sum += units;
        g_autofree char *name = words_cut(rest ? _("Others") : count->title, 22);
        g_autofree char *figure = g_strdup_printf("%d  (%.0f%%)", units, 100.0 * sum / total);
        canvas_text(canvas, left - 4, y + 0.4 * pitch, 1, LABEL_SIZE, INK, name);
        canvas_box(canvas, left, y, width, 0.8 * pitch,
                   rest ? MUTED : class_colour(count->defect_class));
        canvas_text(canvas, left + width + 4, y + 0.4 * pitch, 0, LABEL_SIZE, INK, figure);
    }
}

void chart_map(Canvas *canvas, const void *data)
{
    const Summary *summary = data;
    const Glass *glass = &summary->lot->profile->glass;
    Plot plot = begin(canvas, _("Where on the glass the defects lie"), 20);
    plot.top -= 8;
    double scale =
        MIN((plot.right - plot.left) / glass->width, (plot.bottom - plot.top) / glass->height);
    double width = scale * glass->width;
    double height = scale * glass->height;
    canvas_box(canvas, plot.left, plot.top, width, height, INK);
    /* Lines first, so that dots show on top of them. */
    guint spots = summary->spots->len;
    for (guint i = 0; i < 2 * spots; i++) {
        Spot spot = g_array_index(summary->spots, Spot, i < spots ? i : i - spots);
        double x = plot.left + (spot.column + 0.5) * scale;
        double y = plot.top + (spot.row + 0.5) * scale;
        bool dot = spot.column >= 0 && spot.row >= 0;
        if (dot != (i >= spots))
            continue;
        if (dot)
            canvas_box(canvas, x - 2, y - 2, 4, 4, 0xffd21e);
        else if (spot.row >= 0)
            canvas_box(canvas, plot.left, y - 0.5, width, 1, 0xff8a7a);
        else
            canvas_box(canvas, x - 0.5, plot.top, 1, height, 0xff8a7a);
    }
    canvas_text(canvas, plot.left - 4, plot.top + 3, 1, LABEL_SIZE, MUTED, "0");
    canvas_text(canvas, plot.left - 4, plot.top + height - 3, 1, LABEL_SIZE, MUTED,
                QUANTITY(glass->height - 1, ""));
    canvas_text(canvas, plot.left, plot.top + height + 7, 0, LABEL_SIZE, MUTED, "0");
    canvas_text(canvas, plot.left + width, plot.top + height + 7, 1, LABEL_SIZE, MUTED,
                QUANTITY(glass->width - 1, ""));
}

void chart_operating_characteristic(Canvas *canvas, const void *data)
{
    const Rows *plans = &((const Summary *)data)->lot->plans;
    Plot plot = begin(canvas, _("Chance of acceptance, by the lot's share of defectives"), 30);
    plot.top -= 8;
    plot.y.max = 100;
    ROWS_EACH (Plan, plan, plans)
        plot.x.max = MAX(plot.x.max, 100 * binomial_fraction_at(plan->re - 1, plan->inspect, 0.02));
    y_axis(&plot, "%", 25);
    x_axis(&plot, "%", 0);
    double legend_y = plot.top + 8;
    ROWS_EACH (Plan, plan, plans) {
        Point points[CURVE_POINTS + 1];
        for (int i = 0; i <= CURVE_POINTS; i++) {
            double percent = plot.x.max * i / CURVE_POINTS;
            points[i] =
                at(&plot, percent, 100 * binomial_cdf(plan->re - 1, plan->inspect, percent / 100));
        }
        guint32 colour = class_colour(plan->defect_class);
        bool dashed = plan->defect_class == CLASS_MINOR;
        canvas_line(canvas, points, G_N_ELEMENTS(points), 1.2, dashed, colour);
        stroke(&plot, (Point){plot.right - 46, legend_y}, (Point){plot.right - 32, legend_y}, 1.2,
               dashed, colour);
        canvas_text(canvas, plot.right - 28, legend_y, 0, LABEL_SIZE, INK,
                    class_title(plan->defect_class));
        legend_y += 9;
    }
}

void chart_trend(Canvas *canvas, const void *data)
{
    const Rows *lots = &((const Summary *)data)->trend;
    Plot plot =
        begin(canvas, _("This supplier's lots: defectives in the sample (red: rejected)"), 30);
    plot.top -= 8;
    int count = rows_count(lots);
    plot.x.max = MAX(count, 5);
    ROWS_EACH (LotResult, lot, lots)
        plot.y.max = MAX(plot.y.max, MIN(100, 110.0 * lot->defectives / MAX(lot->units, 1)));
    y_axis(&plot, "%", 0);
    double pitch = (plot.right - plot.left) / plot.x.max;
    for (int i = 0; i < count; i++) {
        const LotResult *lot = rows_at(lots, i);
        Point corner = at(&plot, i, MIN(100, 100.0 * lot->defectives / MAX(lot->units, 1)));
        double height = MAX(plot.bottom - corner.y, 1.5);
        canvas_box(canvas, corner.x + 0.15 * pitch, plot.bottom - height, 0.7 * pitch, height,
                   lot->rejected ? RED : BLUE);
        g_autofree char *name = words_cut(lot->lot, LOT_LABEL_CHARS);
        if (i == 0 && count != 2)
            canvas_text(canvas, corner.x + 0.15 * pitch, plot.bottom + 8, 0, LABEL_SIZE, MUTED,
                        name);
        else if (i == count - 1)
            canvas_text(canvas, corner.x + 0.85 * pitch, plot.bottom + 8, 1, LABEL_SIZE, MUTED,
                        name);
    }
}
