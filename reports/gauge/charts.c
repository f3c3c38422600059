#include "reports/gauge/charts.h"

#include "reports/gauge/axes.h"
#include "station/gauge/study.h"

#define BAR_SLOTS 0.24
#define GREY 0x9aa5b1

static guint32 colour_of(int index)
{
    static const guint32 colours[] = {BLUE, 0xd9730d, GREEN, 0x7b4bb7, RED, 0x0e8f9b, INK};
    return colours[(size_t)index % G_N_ELEMENTS(colours)];
}

static void widen(Range *span, double value)
{
    *span = (Range){fmin(span->min, value), fmax(span->max, value)};
}

static void name_slots(const Axes *axes, const GPtrArray *names)
{
    axes_name_slots(axes, (char *const *)names->pdata, (int)names->len);
}

void gauge_chart_components(Canvas *canvas, const void *data)
{
    static const Variance shown[] = {VARIANCE_GAUGE, VARIANCE_REPEATABILITY,
                                     VARIANCE_REPRODUCIBILITY, VARIANCE_PART};
    char *const names[] = {_("Gauge R&R"), _("Repeat."), _("Reprod."), _("Part to part")};
    const char *const keys[] = {_("of variance"), _("of study"), _("of tolerance")};
    const Component *components = ((const GaugeQuantity *)data)->anova.components;
    double most = components[VARIANCE_TOTAL].percent_tolerance;
    int bars = isnan(most) ? 2 : 3;
    Axes axes = axes_begin(canvas, _("Components of variation"), G_N_ELEMENTS(shown),
                           (Range){0, fmax(100, most)}, "%");
    for (int bar = 0; bar < bars; bar++) {
        axes_key(&axes, bar, bars, keys[bar], colour_of(bar));
        for (int slot = 0; slot < axes.slots; slot++) {
            const Component *of = &components[shown[slot]];
            const double percents[] = {of->percent_variance, of->percent_study,
                                       of->percent_tolerance};
            double start = slot + (bar - bars / 2.0) * BAR_SLOTS;
            Point corner = axes_point(&axes, start, percents[bar]);
            canvas_box(canvas, corner.x, corner.y,
                       axes_point(&axes, start + BAR_SLOTS, 0).x - corner.x, axes.bottom - corner.y,
                       colour_of(bar));
        }
    }
    axes_name_slots(&axes, names, axes.slots);
}

static void draw_readings(Canvas *canvas, const GaugeQuantity *quantity, bool by_part)
{
    const GaugeGrid *grid = &quantity->grid;
    const GPtrArray *names = by_part ? quantity->parts : quantity->operators;
    int count = grid->parts * grid->operators * grid->trials;
    Range span = {NAN, NAN};
    for (int i = 0; i < count; i++)
        widen(&span, grid->values[i]);
    Axes axes = axes_begin(canvas, by_part ? _("Readings by part") : _("Readings by operator"),
                           (int)names->len, span, quantity->unit);
    for (int i = 0; i < count; i++) {
        int cell = i / grid->trials;
        int slot = by_part ? cell / grid->operators : cell % grid->operators;
        axes_dot(&axes, axes_point(&axes, slot, grid->values[i]), GREY);
    }
    g_autofree Point *means = g_new(Point, names->len);
    for (int slot = 0; slot < axes.slots; slot++) {
        means[slot] = axes_point(&axes, slot,
                                 by_part ? gauge_mean(grid, slot, GAUGE_ALL)
                                         : gauge_mean(grid, GAUGE_ALL, slot));
        axes_dot(&axes, means[slot], BLUE);
    }
    canvas_line(canvas, means, names->len, 0.9, false, BLUE);
    axes_key(&axes, 0, 2, _("reading"), GREY);
    axes_key(&axes, 1, 2, _("mean"), BLUE);
    name_slots(&axes, names);
}

void gauge_chart_by_part(Canvas *canvas, const void *data)
{
    draw_readings(canvas, data, true);
}

void gauge_chart_by_operator(Canvas *canvas, const void *data)
{
    draw_readings(canvas, data, false);
}

typedef double (*CellFigure)(const GaugeGrid *grid, int part, int person);

static Range span_of_cells(const GaugeGrid *grid, CellFigure figure, Range span)
{
    for (int part = 0; part < grid->parts; part++)
        for (int person = 0; person < grid->operators; person++)
            widen(&span, figure(grid, part, person));
    return span;
}

/*
 * Draws one operator's value for each part, starting at @first_slot. A value above @alarm is red.
 */
static void draw_trace(const Axes *axes, const GaugeGrid *grid, CellFigure figure, int person,
                       int first_slot, guint32 rgb, double alarm)
{
    g_autofree Point *points = g_new(Point, (size_t)grid->parts);
    for (int part = 0; part < grid->parts; part++)
        points[part] = axes_point(axes, first_slot + part, figure(grid, part, person));
    canvas_line(axes->canvas, points, (size_t)grid->parts, 0.8, false, rgb);
    for (int part = 0; part < grid->parts; part++)
        axes_dot(axes, points[part], figure(grid, part, person) > alarm ? RED : rgb);
}

static void draw_control(Canvas *canvas, const GaugeQuantity *quantity, const char *title,
                         CellFigure figure, double centre, Range limits, double alarm)
{
    const GaugeGrid *grid = &quantity->grid;
    Axes axes = axes_begin(canvas, title, grid->parts * grid->operators,
                           span_of_cells(grid, figure, limits), quantity->unit);
    axes_level(&axes, centre, false, GREEN);
    axes_level(&axes, limits.min, true, RED);
    axes_level(&axes, limits.max, true, RED);
    for (int person = 0; person < grid->operators; person++) {
        double x = axes_point(&axes, person * grid->parts - 0.5, centre).x;
        canvas_line(canvas, (const Point[]){{x, axes.top}, {x, axes.bottom}}, 2, 0.5, false, GREY);
        draw_trace(&axes, grid, figure, person, person * grid->parts, BLUE, alarm);
    }
    axes_key(&axes, 0, 3, _("each part"), BLUE);
    axes_key(&axes, 1, 3, _("mean"), GREEN);
    axes_key(&axes, 2, 3, _("control limits"), RED);
    name_slots(&axes, quantity->operators);
}

void gauge_chart_ranges(Canvas *canvas, const void *data)
{
    const GaugeQuantity *quantity = data;
    Range limits = gauge_control_limits(&quantity->grid).ranges;
    draw_control(canvas, quantity, _("Range chart by operator"), gauge_range,
                 gauge_mean_range(&quantity->grid), limits, limits.max);
}

/*
 * Means outside the limits are not marked as alarms: they show that the gauge can tell the parts
 * apart.
 */
void gauge_chart_means(Canvas *canvas, const void *data)
{
    const GaugeQuantity *quantity = data;
    draw_control(canvas, quantity, _("Mean chart by operator"), gauge_mean, quantity->anova.mean,
                 gauge_control_limits(&quantity->grid).means, NAN);
}

void gauge_chart_interaction(Canvas *canvas, const void *data)
{
    const GaugeQuantity *quantity = data;
    const GaugeGrid *grid = &quantity->grid;
    Axes axes = axes_begin(canvas, _("Interaction: each operator's mean by part"), grid->parts,
                           span_of_cells(grid, gauge_mean, (Range){NAN, NAN}), quantity->unit);
    for (int person = 0; person < grid->operators; person++) {
        draw_trace(&axes, grid, gauge_mean, person, 0, colour_of(person), NAN);
        axes_key(&axes, person, grid->operators, quantity->operators->pdata[person],
                 colour_of(person));
    }
    name_slots(&axes, quantity->parts);
}
