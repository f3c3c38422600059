/* Each current's control chart across the lots of one part. */
#include "base/text.h"
#include "reports/words.h"
#include "ui/gtk/quality/plots.h"
#include "ui/gtk/quality/view.h"

enum { SIDE_WIDTH = 340, CURRENTS_HEIGHT = 160, LOTS_HEIGHT = 170 };

typedef struct {
    LatestOnlyTask latest_only;
    bool simulated;
    const char *setup, *supplier, *current; /* The selected filters; each may be NULL. */
    GPtrArray *charts, *suppliers;
} ChartsTask;

static struct {
    atomic_int asked;
    GPtrArray *charts;
} shown;

static const CurrentChart *chosen_chart(void)
{
    int row = list_choice("control-currents");
    return row < 0 ? NULL : shown.charts->pdata[row];
}

static char *setup_words(const FirstInspection *setup)
{
    return g_strjoin(" · ", setup->part, bus_names[setup->bus], _(supply_names[setup->supply]),
                     setup->kind == KIND_LINE ? _("production runs") : _("incoming lots"), NULL);
}

static const char *signal_words(MeanSignal signal)
{
    static const char *const words[] = {[SIGNAL_ABOVE] = N_("▲ Above control limit"),
                                        [SIGNAL_BELOW] = N_("▼ Below control limit"),
                                        [SIGNAL_RUN_ABOVE] = N_("◆ A run above the centre"),
                                        [SIGNAL_RUN_BELOW] = N_("◆ A run below the centre")};
    return signal ? _(words[signal]) : "";
}

static char *verdict_words(const CurrentChart *chart)
{
    int count = rows_count(&chart->lots);
    if (isnan(chart->spread.centre))
        return g_strdup_printf(_("Too few lots for control limits: %d of the %d needed."), count,
                               MEANS_MIN_LOTS);
    g_autoptr(GString) names = g_string_new(NULL);
    for (int i = 0; i < count; i++) {
        const ChartedLot *lot = rows_at(&chart->lots, i);
        g_autofree char *title = browse_title(lot->name, lot->delivery);
        if (chart_mean(chart, i)->signal)
            text_append_item(names, _(", "), title);
    }
    return names->len ? g_strdup_printf(_("Out of control: %s"), names->str)
                      : g_strdup_printf(_("All %d lots are in control."), count);
}

static char *method_words(const CurrentChart *chart)
{
    const Spread *spread = &chart->spread;
    g_autofree char *conditions = words_of_conditions(chart->conditions);
    GString *text = g_string_new(conditions);
    if (!isnan(spread->centre)) {
        g_string_append(text, "\n\n");
        g_string_append_printf(text,
                               _("The centre is %s. One standard deviation is %s between lots, and "
                                 "%s within one. The limits lie three from the centre, and are "
                                 "wider for a smaller sample. A run is %d lots on one side."),
                               QUANTITY(spread->centre, "A"), QUANTITY(spread->between, "A"),
                               QUANTITY(spread->within, "A"), MEANS_RUN);
    }
    if (!isnan(spread->centre) && rows_count(&chart->lots) < MEANS_ESTABLISHED_LOTS) {
        g_string_append(text, "\n\n");
        g_string_append_printf(text, _("The limits are provisional until there are %d lots."),
                               MEANS_ESTABLISHED_LOTS);
    }
    g_string_append(text, "\n\n");
    g_string_append_printf(text,
                           _("Each point is a lot's first inspection, failed units too. The newest "
                             "%d lots are charted. The chart changes no verdict."),
                           CHART_LOTS);
    return g_string_free(text, FALSE);
}

static void add_lot(const CurrentChart *chart, int index)
{
    const ChartedLot *lot = rows_at(&chart->lots, index);
    const LotMean *mean = chart_mean(chart, index);
    g_autofree char *title = browse_title(lot->name, lot->delivery);
    list_add("control-lots", index, "%.10s\t%s\t%s\t%d\t%s\t%s\t%d\t%s", lot->started_at, title,
             signal_words(mean->signal), mean->readings.count, QUANTITY(mean->readings.mean, "A"),
             QUANTITY(lot->highest, "A"), lot->failed, lot->supplier ? lot->supplier : "");
    if (mean->signal)
        list_set_row_style("control-lots", ROW_BAD);
}

static void pick_lot(void)
{
    ui_enable("control-show", list_choice("control-lots") >= 0);
    gtk_widget_queue_draw(ui("control-chart"));
}

static void pick_chart(void)
{
    const CurrentChart *chart = chosen_chart();
    g_autofree char *verdict = chart ? verdict_words(chart) : NULL;
    g_autofree char *method = chart ? method_words(chart) : NULL;
    browse_begin_list("control-lots", _("Date\tLot\tSignal\tn\tMean\tHighest\tFailed\tSupplier"));
    ui_set("control-verdict", chart ? verdict : _("No such lot has a measured current."));
    ui_style(ui("control-verdict"), "bad", chart && chart_count_signals(chart));
    ui_set("control-method", method);
    int newest = chart ? rows_count(&chart->lots) - 1 : -1;
    int newest_signal = -1;
    for (int i = newest; i >= 0; i--) {
        add_lot(chart, i);
        if (newest_signal < 0 && chart_mean(chart, i)->signal)
            newest_signal = i;
    }
    list_choose("control-lots", newest_signal < 0 ? newest : newest_signal);
    pick_lot();
}

static void read_charts(Task *task)
{
    ChartsTask *job = (ChartsTask *)task;
    g_auto(Rows) inspections = rows_new(&first_inspection_layout);
    find_first_inspections(task->db, job->simulated, &inspections);
    task->rows = rows_new(&first_inspection_layout);
    chart_setups(&inspections, &task->rows);
    const FirstInspection *wanted = rows_at(&inspections, 0);
    ROWS_EACH (FirstInspection, setup, &task->rows) {
        g_autofree char *words = setup_words(setup);
        wanted = g_strcmp0(words, job->setup) == 0 ? setup : wanted;
    }
    if (!wanted)
        return;
    g_autofree char *words = setup_words(wanted);
    job->setup = task_keep(task, words);
    job->charts = current_charts_make(task->db, &inspections, wanted, job->supplier);
    job->suppliers = browse_suppliers(task->db);
}

static void load(void);

static void offer_setups(const Rows *setups, const char *choice)
{
    g_signal_handlers_block_by_func(ui("control-setup"), load, NULL);
    gtk_combo_box_text_remove_all(ui("control-setup"));
    ROWS_EACH (FirstInspection, setup, setups) {
        g_autofree char *words = setup_words(setup);
        ui_offer("control-setup", words, words);
    }
    ui_set("control-setup", choice);
    g_signal_handlers_unblock_by_func(ui("control-setup"), load, NULL);
}

static void show_charts(Task *task)
{
    ChartsTask *job = (ChartsTask *)task;
    browse_begin_list("control-currents", _("Current\tLots\tSignals\tConditions"));
    g_clear_pointer(&shown.charts, g_ptr_array_unref);
    shown.charts = g_steal_pointer(&job->charts);
    if (task->error) {
        quality_show_nothing(&view_control, _("The records cannot be read"), task->error->message);
        return;
    }
    if (!shown.charts) {
        g_autofree char *text = g_strdup_printf(
            _("Each inspected lot's mean currents appear here. Control limits need %d lots."),
            MEANS_MIN_LOTS);
        quality_show_nothing(&view_control, _("No lot has been inspected yet"), text);
        return;
    }
    offer_setups(&task->rows, job->setup);
    browse_offer("control-supplier", _("All"), job->suppliers, job->supplier, load);
    int wanted = -1;
    int signals = 0;
    for (int row = 0; row < (int)shown.charts->len; row++) {
        const CurrentChart *chart = shown.charts->pdata[row];
        g_autofree char *name = words_of_measurement(chart->name, PHASE_NONE);
        g_autofree char *conditions = words_of_conditions(chart->conditions);
        int count = chart_count_signals(chart);
        list_add("control-currents", row, "%s\t%d\t%d\t%s", name, rows_count(&chart->lots), count,
                 conditions ? conditions : "");
        if (count)
            list_set_row_style("control-currents", ROW_BAD);
        if (wanted < 0 && (job->current ? g_str_equal(chart->name, job->current) : count))
            wanted = row;
        signals += count;
    }
    list_choose("control-currents", MAX(wanted, 0));
    if (!shown.charts->len)
        pick_chart();
    g_autofree char *summary =
        g_strdup_printf(_("Charts of this part: %u. Signals: %d"), shown.charts->len, signals);
    quality_show(&view_control, summary, "control-currents");
}

static void clear_charts_task(Task *task)
{
    g_clear_pointer(&((ChartsTask *)task)->charts, g_ptr_array_unref);
    g_clear_pointer(&((ChartsTask *)task)->suppliers, g_ptr_array_unref);
}

static void load(void)
{
    ChartsTask *job = LATEST_ONLY_TASK_NEW(ChartsTask, &shown.asked, read_charts, show_charts);
    Task *task = &job->latest_only.task;
    task->clear = clear_charts_task;
    job->simulated = quality_is_simulated();
    job->setup = task_keep(task, ui_get("control-setup"));
    job->supplier = task_keep(task, ui_get("control-supplier"));
    job->current = chosen_chart() ? task_keep(task, chosen_chart()->name) : NULL;
    task_for_records(task);
}

static void show_lot(void)
{
    browse_lot(((ChartedLot *)rows_at(&chosen_chart()->lots, list_choice("control-lots")))->lot_id);
}

static gboolean draw(GtkWidget *widget, cairo_t *cairo)
{
    if (chosen_chart())
        plot_control(widget, cairo, chosen_chart(), list_choice("control-lots"));
    return TRUE;
}

static void build(void)
{
    ui_size(ui("control-side"), SIDE_WIDTH, -1);
    ui_size(ui("control-currents-box"), -1, CURRENTS_HEIGHT);
    ui_size(ui("control-lots-box"), -1, LOTS_HEIGHT);
    list_on_choice("control-currents", pick_chart);
    list_on_choice("control-lots", pick_lot);
    ui_on("control-setup", "changed", load);
    ui_on("control-supplier", "changed", load);
    ui_on("control-lots", "row-activated", show_lot);
    ui_on("control-show", "clicked", show_lot);
    ui_on("control-chart", "draw", G_CALLBACK(draw));
}

const QualityView view_control = {"control", "control-text", build, load};
