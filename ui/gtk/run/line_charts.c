#include "ui/gtk/run/line_charts.h"

#include "reports/charts/charts.h"
#include "ui/gtk/app.h"
#include "ui/gtk/parts/drawing.h"

/* Design pixels per report point. This makes a chart's smallest text 13 pixels high. */
#define ZOOM 1.9

enum { CHART_ROWS = 2, CURRENTS_SHOWN = 4, CHART_GAP = 4 };

/* Copies of the chart data for the GTK thread, which draws them at the page's current size. */
typedef struct {
    Rows defects;
    Series currents[CURRENTS_SHOWN]; /* Only the title, unit and passing values are set. */
    int current_count;
} Figures;

typedef struct {
    Task task;
    Figures figures;
} ChartsTask;

static Figures shown;
static bool charting, is_stale;

/* The records thread keeps the run's summary, and adds only the new units to it. */
static struct {
    Lot *lot;
    Summary *summary;
} run;

static void figures_clear(Figures *figures)
{
    rows_clear(&figures->defects);
    for (int i = 0; i < figures->current_count; i++) {
        g_free(figures->currents[i].title);
        g_array_unref(figures->currents[i].passing);
    }
    *figures = (Figures){0};
}

static void gather_figures(Task *task)
{
    if (!run.lot || run.lot->inspection.id != task->lot->inspection.id ||
        !summary_catch_up(task->db, run.summary)) {
        g_clear_pointer(&run.summary, summary_free);
        g_clear_pointer(&run.lot, lot_free);
        if (!task_reload_lot(task))
            return;
        run.lot = g_steal_pointer(&task->lot);
        run.summary = summary_make(task->db, run.lot);
    }
    Figures *figures = &((ChartsTask *)task)->figures;
    figures->defects = rows_copy(&run.summary->pareto.counts);
    for (guint i = 0; i < run.summary->series->len; i++) {
        const Series *series = run.summary->series->pdata[i];
        if (g_str_equal(series->unit, "A") && figures->current_count < CURRENTS_SHOWN)
            figures->currents[figures->current_count++] =
                (Series){.title = g_strdup(series->title),
                         .unit = "A",
                         .passing = g_array_copy(series->passing)};
    }
}

static void clear_charts_task(Task *task)
{
    figures_clear(&((ChartsTask *)task)->figures);
}

void line_charts_clear(void)
{
    figures_clear(&shown);
    gtk_widget_queue_draw(ui("line-defects"));
    gtk_widget_queue_draw(ui("line-currents"));
}

static void show_figures(Task *task)
{
    Figures *gathered = &((ChartsTask *)task)->figures;
    line_charts_clear();
    shown = *gathered;
    *gathered = (Figures){0};
    charting = false;
    if (window_check(task) && is_stale)
        line_charts_refresh();
}

void line_charts_refresh(void)
{
    is_stale = charting;
    if (charting || !app.lot || !app.lot->inspection.id)
        return;
    ChartsTask *job = TASK_NEW(ChartsTask, gather_figures, show_figures);
    job->task.clear = clear_charts_task;
    job->task.lot = lot_copy(app.lot, false);
    charting = true;
    task_for_records(&job->task);
}

static Canvas zoomed_canvas(GtkWidget *widget, cairo_t *cairo)
{
    Canvas area = drawing_canvas(widget, cairo);
    cairo_scale(cairo, ZOOM, ZOOM);
    return (Canvas){cairo, NULL, area.width / ZOOM, area.height / ZOOM};
}

static gboolean draw_defects(GtkWidget *widget, cairo_t *cairo)
{
    Canvas area = zoomed_canvas(widget, cairo);
    chart_pareto_bars(&area, 0, &shown.defects);
    return TRUE;
}

static gboolean draw_currents(GtkWidget *widget, cairo_t *cairo)
{
    Canvas area = zoomed_canvas(widget, cairo);
    if (!shown.current_count) {
        chart_say_empty(&area, _("None is measured yet."));
        return TRUE;
    }
    int rows = MIN(shown.current_count, CHART_ROWS);
    int columns = (shown.current_count + rows - 1) / rows;
    double height = (area.height + CHART_GAP) / rows;
    Canvas cell = {cairo, NULL, area.width / columns, height - CHART_GAP};
    for (int i = 0; i < shown.current_count; i++) {
        int row = i / columns;
        cairo_save(cairo);
        cairo_translate(cairo, i % columns * cell.width, row * height);
        chart_control_titled(&cell, shown.currents[i].title, &shown.currents[i]);
        cairo_restore(cairo);
    }
    return TRUE;
}

void line_charts_build(void)
{
    ui_on("line-defects", "draw", G_CALLBACK(draw_defects));
    ui_on("line-currents", "draw", G_CALLBACK(draw_currents));
}
