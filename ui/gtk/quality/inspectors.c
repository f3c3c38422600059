/* Shows how often each inspector caught a defect that the station displayed as an audit. */
#include "station/audits/catch_rates.h"
#include "ui/gtk/parts/drawing.h"
#include "ui/gtk/quality/view.h"

enum {
    TEXT_SIZE = 14,
    BAR_ROW = 26,
    NAME_WIDTH = 170,
    NAME_CHARS = 16,
    END_MARGIN = 26,
    TICKS = 4
};

typedef struct {
    LatestOnlyTask latest_only;
    CatchQuery query; /* Its dates are still as typed. */
} CatchRatesTask;

static atomic_int asked;
static Rows shown;

static void read_rates(Task *task)
{
    CatchQuery query = ((CatchRatesTask *)task)->query;
    task->rows = rows_new(&catch_rate_layout);
    if (browse_read_days(task, &query.from, &query.to))
        catch_rates_make(task->db, &query, &task->rows);
}

static const char *name_of(const CatchRate *rate)
{
    return rate->inspector ? rate->inspector : _("(no name)");
}

static void add_row(int row, const CatchRate *rate)
{
    bool is_all = rate->kind == CATCH_ALL;
    g_autofree char *share = rate->audits
                                 ? g_strdup_printf("%.0f %%\t%.0f – %.0f %%", 100 * rate->rate,
                                                   100 * rate->rate_low, 100 * rate->rate_high)
                                 : g_strdup("–\t–");
    list_add("catches", row, "%s\t%s\t%d\t%d\t%s\t%d\t%d\t%d", is_all ? name_of(rate) : "",
             is_all ? _("All flaws") : defect_title(catch_kind_names[rate->kind]), rate->audits,
             rate->caught, share, rate->named, rate->placed, rate->unanswered);
}

static void show_rates(Task *task)
{
    const CatchQuery *query = &((CatchRatesTask *)task)->query;
    int inspectors = 0;
    browse_begin_list("catches", _("Inspector\tFlaw\tAudits\tCaught\tRate\tInterval (95%)\tRight "
                                   "kind\tRight place\tUnanswered"));
    rows_clear(&shown);
    shown = task->rows;
    task->rows = (Rows){0};
    if (!rows_count(&shown) && !task->error && !query->from && !query->to &&
        !gtk_widget_get_visible(ui("quality-views"))) {
        quality_show_nothing(
            &view_inspectors, _("No inspector has been audited"),
            _("On a share of the units, the station can draw a flaw on good glass and note whether "
              "it is caught. It is off until a sequence says \"audit = 5 %\"."));
        return;
    }
    for (int row = 0; row < rows_count(&shown); row++) {
        const CatchRate *rate = rows_at(&shown, row);
        add_row(row, rate);
        inspectors += rate->kind == CATCH_ALL;
    }
    ui_set("catch-note", task->error  ? task->error->message
                         : inspectors ? NULL
                                      : _("No audit is of these days."));
    ui_style(ui("catch-note"), "bad", task->error != NULL);
    gtk_widget_queue_draw(ui("catch-chart"));
    g_autofree char *summary = g_strdup_printf(_("Inspectors: %d"), inspectors);
    quality_show(&view_inspectors, summary, "catches");
}

static void load(void)
{
    CatchRatesTask *job = LATEST_ONLY_TASK_NEW(CatchRatesTask, &asked, read_rates, show_rates);
    Task *task = &job->latest_only.task;
    job->query = (CatchQuery){NULL, task_keep(task, ui_get("catch-from")),
                              task_keep(task, ui_get("catch-to")), quality_is_simulated()};
    task_for_records(task);
}

static int by_rate(const void *a, const void *b)
{
    double first = (*(CatchRate *const *)a)->rate;
    double second = (*(CatchRate *const *)b)->rate;
    return (first > second) - (first < second);
}

/* The lowest rates come first, because there may not be room for every inspector. */
static gboolean draw(GtkWidget *widget, cairo_t *cairo)
{
    Canvas area = drawing_canvas(widget, cairo);
    double width = area.width - NAME_WIDTH - END_MARGIN;
    double bottom = area.height - BAR_ROW;
    g_autoptr(GPtrArray) rates = g_ptr_array_new();
    ROWS_EACH (CatchRate, rate, &shown)
        if (rate->kind == CATCH_ALL && rate->audits)
            g_ptr_array_add(rates, rate);
    g_ptr_array_sort(rates, by_rate);
    canvas_text(&area, 0, BAR_ROW / 2.0, 0, TEXT_SIZE, MUTED,
                _("Catch rates with their intervals, the lowest first"));
    for (int tick = 0; tick <= TICKS; tick++) {
        double x = NAME_WIDTH + width * tick / TICKS;
        canvas_box(&area, x, BAR_ROW, 1, bottom - BAR_ROW, RULE);
        canvas_text(&area, x, bottom + BAR_ROW / 2.0, 0.5, TEXT_SIZE, MUTED,
                    QUANTITY(100.0 * tick / TICKS, "%"));
    }
    for (guint i = 0; i < rates->len && (i + 2) * BAR_ROW <= bottom; i++) {
        const CatchRate *rate = rates->pdata[i];
        double middle = (i + 1.5) * BAR_ROW;
        g_autofree char *name = browse_shorten(name_of(rate), NAME_CHARS);
        canvas_text(&area, 0, middle, 0, TEXT_SIZE, INK, name);
        canvas_box(&area, NAME_WIDTH + width * rate->rate_low, middle - 2,
                   width * (rate->rate_high - rate->rate_low), 4, BLUE);
        canvas_box(&area, NAME_WIDTH + width * rate->rate - 2, middle - 8, 4, 16, INK);
    }
    return TRUE;
}

static void build(void)
{
    shown = rows_new(&catch_rate_layout);
    ui_on("catch-from", "changed", load);
    ui_on("catch-to", "changed", load);
    ui_on("catch-chart", "draw", G_CALLBACK(draw));
}

const QualityView view_inspectors = {"inspectors", "inspectors-text", build, load};
