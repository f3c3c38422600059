/* Each supplier's history for each part, and the sampling plan for the next lot. */
#include "station/sampling/plans.h"
#include "station/sampling/reasons.h"
#include "station/suppliers/in_force.h"
#include "station/suppliers/scorecard.h"
#include "ui/gtk/quality/plots.h"
#include "ui/gtk/quality/view.h"

typedef struct {
    LatestOnlyTask latest_only;
    ScoreQuery query; /* Its dates are still as typed. */
    const char *part;
    Rows terms;
} ScorecardTask;

static struct {
    atomic_int scores_asked, details_asked;
    Rows scores, lots;
} shown;

static const Score *chosen(void)
{
    int row = list_choice("scores");
    return row < 0 ? NULL : rows_at(&shown.scores, row);
}

static void clear_scorecard_task(Task *task)
{
    rows_clear(&((ScorecardTask *)task)->terms);
}

static void ask(atomic_int *latest, void (*work)(Task *task), void (*done)(Task *task))
{
    ScorecardTask *job = LATEST_ONLY_TASK_NEW(ScorecardTask, latest, work, done);
    Task *task = &job->latest_only.task;
    task->clear = clear_scorecard_task;
    job->terms = rows_new(&plan_layout);
    job->query = (ScoreQuery){chosen() ? task_keep(task, chosen()->supplier) : NULL,
                              task_keep(task, ui_get("score-from")),
                              task_keep(task, ui_get("score-to")), quality_is_simulated()};
    job->part = chosen() ? task_keep(task, chosen()->module) : NULL;
    task_for_records(task);
}

static void read_details(Task *task)
{
    ScorecardTask *job = (ScorecardTask *)task;
    ScoreQuery query = ((ScorecardTask *)task)->query;
    task->rows = rows_new(&lot_result_layout);
    if (!browse_read_days(task, &query.from, &query.to))
        return;
    scorecard_lots_of_part(task->db, &query, job->part, &task->rows);
    Receipt next = {.supplier = (char *)query.supplier,
                    .part = (char *)job->part,
                    .simulated = query.simulated};
    in_force_terms(task->db, &next, &job->terms, &task->error);
}

static void add_paragraph(const char *text, const char *style)
{
    if (text)
        gtk_container_add(ui("score-plan"), ui_new_paragraph(text, style));
}

static bool is_strict(Severity severity)
{
    return severity == SEVERITY_TIGHTENED || severity == SEVERITY_DISCONTINUED;
}

static void set_lots(Rows lots)
{
    rows_clear(&shown.lots);
    shown.lots = lots;
    gtk_widget_queue_draw(ui("score-trend"));
}

static void show_details(Task *task)
{
    const Rows *terms = &((ScorecardTask *)task)->terms;
    set_lots(task->rows);
    task->rows = (Rows){0};
    add_paragraph(task->error ? task->error->message : NULL, "bad");
    ROWS_EACH (Plan, each, terms) {
        g_autofree char *plan = sampling_describe(each);
        g_autofree char *reason = plan_reason_words(each);
        g_autofree char *line = g_strjoin(" · ", class_title(each->defect_class),
                                          _(severity_names[each->severity]), plan, NULL);
        add_paragraph(line, is_strict(each->severity) ? "bad" : "strong");
        add_paragraph(reason, NULL);
    }
    g_autofree char *agreement = sampling_agreement(terms);
    if (rows_count(terms))
        add_paragraph(agreement
                          ? agreement
                          : _("No plan is agreed with this supplier, so the part's own applies."),
                      "muted");
}

static void pick(void)
{
    shown.details_asked++;
    ui_empty("score-plan");
    set_lots((Rows){0});
    ui_enable("score-lots", chosen() != NULL);
    if (chosen())
        ask(&shown.details_asked, read_details, show_details);
}

static void read_scores(Task *task)
{
    ScoreQuery query = ((ScorecardTask *)task)->query;
    task->rows = rows_new(&score_layout);
    if (!browse_read_days(task, &query.from, &query.to))
        return;
    query.supplier = NULL;
    scorecard_make(task->db, &query, &task->rows);
}

static void add_row(int row, const Score *score)
{
    list_add("scores", row, "%s\t%s\t%d\t%.0f %%\t%d\t%d\t%.2f %%\t%.2f – %.2f %%\t%s\t%s",
             score->supplier, score->module, score->lots, 100 * score->acceptance_rate,
             score->partial, score->units, 100 * score->defect_rate, 100 * score->defect_rate_low,
             100 * score->defect_rate_high, _(severity_names[score->major_severity]),
             _(severity_names[score->minor_severity]));
    if (is_strict(score->major_severity) || is_strict(score->minor_severity))
        list_set_row_style("scores", ROW_BAD);
}

static void show_scores(Task *task)
{
    const ScorecardTask *job = (ScorecardTask *)task;
    int wanted = 0;
    browse_begin_list("scores", _("Supplier\tPart\tLots\tAccepted\tIn "
                                  "part\tUnits\tDefective\tInterval (95%)\tMajor\tMinor"));
    rows_clear(&shown.scores);
    shown.scores = task->rows;
    task->rows = (Rows){0};
    int count = rows_count(&shown.scores);
    if (!count && !task->error && !job->query.from && !job->query.to &&
        !gtk_widget_get_visible(ui("quality-views"))) {
        quality_show_nothing(
            &view_scorecards, _("No supplier has a record yet"),
            _("Each lot that names its supplier, and has a verdict, counts here."));
        return;
    }
    for (int row = 0; row < count; row++) {
        const Score *score = rows_at(&shown.scores, row);
        add_row(row, score);
        if (!g_strcmp0(score->supplier, job->query.supplier) &&
            !g_strcmp0(score->module, job->part))
            wanted = row;
    }
    ui_set("score-note", task->error ? task->error->message
                         : count     ? _("Only a lot's first inspection counts.")
                                     : _("No lot was judged on these days."));
    ui_style(ui("score-note"), "bad", task->error != NULL);
    list_choose("scores", wanted);
    if (!count)
        pick();
    g_autofree char *summary = g_strdup_printf(_("Scorecards: %d"), count);
    quality_show(&view_scorecards, summary, "scores");
}

static void load(void)
{
    ask(&shown.scores_asked, read_scores, show_scores);
}

static void show_lots(void)
{
    if (chosen())
        history_begin(chosen()->supplier, chosen()->module);
}

static gboolean draw(GtkWidget *widget, cairo_t *cairo)
{
    plot_defect_rates(widget, cairo, &shown.lots);
    return TRUE;
}

static void build(void)
{
    list_on_choice("scores", pick);
    ui_on("score-from", "changed", load);
    ui_on("score-to", "changed", load);
    ui_on("scores", "row-activated", show_lots);
    ui_on("score-lots", "clicked", show_lots);
    ui_on("score-trend", "draw", G_CALLBACK(draw));
}

const QualityView view_scorecards = {"scorecards", "scorecards-text", build, load};
