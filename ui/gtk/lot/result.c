/* The result page: a lot's verdict, disposition and report. */
#include "base/text.h"
#include "station/decisions/approval.h"
#include "station/decisions/attachments.h"
#include "station/decisions/disposition.h"
#include "station/decisions/ending.h"
#include "station/decisions/remarks.h"
#include "station/sampling/plans.h"
#include "ui/gtk/app.h"
#include "ui/gtk/parts/file_dialog.h"
#include "ui/gtk/parts/readings.h"

enum { DEFECTIVES_LISTED = 500, PASSES_LISTED = 200 };

typedef enum { ONLY_LOAD, DISPOSE, END_EARLY, APPROVE, ATTACH } Action;

static const char *const quantity_entries[] = {"returned", "sorted-good", "scrapped"};
static bool ends_next;
static gint64 attaching_to; /* The inspection whose page opened the file dialog. */

typedef struct {
    Task task;
    const char *disposition, *person, *reason;
    const char *quantities[G_N_ELEMENTS(quantity_entries)];
    AttachmentRequest request;
    Action action;
    const char *remarks;
    /* The task's first @defectives units are failures. The first @current of them still count. */
    guint defectives, current;
} ResultTask;

static bool keep_unit(void *data, const Unit *unit)
{
    ResultTask *job = data;
    GPtrArray *units = job->task.units;
    bool counts = lot_counts_unit(job->task.lot, unit);
    if (unit->verdict == VERDICT_FAIL && (counts || unit->superseded)) {
        g_ptr_array_insert(units, (int)(counts ? job->current++ : job->defectives),
                           unit_copy(unit));
        job->defectives++;
    } else if (unit->verdict == VERDICT_PASS && counts &&
               units->len - job->defectives < PASSES_LISTED) {
        g_ptr_array_add(units, unit_copy(unit));
    }
    return job->defectives < DEFECTIVES_LISTED;
}

static void record_disposition(ResultTask *job)
{
    Task *task = &job->task;
    Quantities quantities;
    if (disposition_parse_quantities(job->quantities, &quantities, &task->error))
        lot_dispose(task->db, task->lot, job->disposition,
                    &(Change){job->person, job->reason, NULL}, quantities, &task->error);
}

static void decide_and_load(Task *task)
{
    ResultTask *job = (ResultTask *)task;
    if (!task_reload_lot(task))
        return;
    if (job->action == DISPOSE)
        record_disposition(job);
    g_auto(Rows) attached = rows_new(&attachment_layout);
    if (job->action == ATTACH)
        lot_attach(task->db, task->lot, &job->request, &attached, &task->error);
    if (job->action == APPROVE)
        lot_approve(task->db, task->lot, job->person, job->reason, &task->error);
    if (job->action == END_EARLY)
        lot_end_early(task->db, task->lot, job->person, &task->error);
    each_unit(task->db, task->lot->inspection.id, keep_unit, job);
    g_autoptr(GPtrArray) remarks = lot_remarks(task->db, task->lot);
    g_autofree char *all = text_join(remarks, "\n");
    job->remarks = task_keep(task, all);
}

static void show_lot(void)
{
    const Lot *lot = app.lot;
    const Event *disposition = lot_event(lot, EVENT_DISPOSITION);
    bool open = lot_verdict(lot) == LOT_OPEN;
    bool continuous = lot_kind(lot)->continuous;
    g_autofree char *detail =
        continuous ? g_strdup_printf(_("%d of %d units passed. The yield is %s, and its floor %s."),
                                     lot->tally.passed, lot->tally.tested,
                                     QUANTITY(lot_final_yield(lot), "%"),
                                     QUANTITY(lot->inspection.yield_floor, "%"))
        : !lot->inspection.id
            ? g_strdup(_("Its inspection has not begun."))
            : g_strdup_printf(_("Inspected on %.10s. Units tested: %d. Passed: %d."),
                              lot->inspection.started_at, lot->tally.tested, lot->tally.passed);
    banner_lot("verdict", lot, detail);
    window_new_question(lot_word(lot));
    table_of_plans("result-plan", lot);
    ui_show("result-open", (open || continuous) && !lot->receipt.is_void && lot->inspection.id &&
                               lot_kind(lot)->test_remaining && app.session &&
                               lot->receipt.simulated == app.blank_request.simulated);
    ui_show("end-early", open && lot_is_certain_to_fail(lot));
    ui_show("result-closed", !open && !lot->receipt.is_void);
    ui_show("approve", !open && (lot_awaits_approval(lot) || review_is_pending(lot)));
    ui_set("approve", lot_proposal(lot) ? _("Approve the concession") : _("Approve the changes"));
    ui_show("quantities", lot_verdict(lot) == LOT_REJECTED);
    ui_set("dispose",
           gtk_widget_get_visible(ui("result-open")) ? _("Record  [Enter]") : _("Record  [F5]"));
    ui_enable("result-amend", lot->receipt.id && !lot->receipt.is_void);
    ui_enable("result-attach", lot->inspection.id != 0);
    g_autofree char *decided = disposition ? disposition_describe(disposition) : NULL;
    if (disposition)
        ui_printf("disposition-text", _("%s, approved by %s: %s"), decided,
                  disposition_approver(disposition), disposition->reason);
    else
        ui_set("disposition-text", _("None is recorded yet."));
}

static void show_units(const GPtrArray *units)
{
    list_begin("result-units", _("Unit\tResult\tSerial\tClass\tFinding"));
    for (guint i = 0; units && i < units->len; i++) {
        const Unit *unit = units->pdata[i];
        bool failed = unit->verdict == VERDICT_FAIL;
        g_autofree char *found = unit_describe(unit);
        list_add("result-units", MAX(unit->position, 0), "%s\t%s\t%s\t%s\t%s",
                 unit->position > 0 ? QUANTITY(unit->position, "") : "–", unit_word(unit->verdict),
                 unit->serial, failed ? class_title(unit->worst) : "", found);
        if (failed)
            list_set_row_style("result-units", unit->superseded ? ROW_REPLACED : ROW_BAD);
    }
}

static void show_loaded(Task *task)
{
    if (!window_is_on(&page_result) || task->lot->receipt.id != app.lot->receipt.id)
        return;
    if (window_check(task) && ((ResultTask *)task)->action != ONLY_LOAD) {
        window_notice(((ResultTask *)task)->action == ATTACH ? _("The file is attached.") : NULL);
        if (((ResultTask *)task)->action != ATTACH)
            ui_set("disposition-reason", NULL);
    }
    sidebar_set_lot(g_steal_pointer(&task->lot));
    show_lot();
    ui_set_or_hide("result-remarks", ((ResultTask *)task)->remarks);
    if (!gtk_window_get_focus(ui("window")) && gtk_widget_is_visible(ui("approver")))
        ui_focus("approver");
    show_units(task->units);
}

static ResultTask *result_task_new(Action action)
{
    ResultTask *job = TASK_NEW(ResultTask, decide_and_load, show_loaded);
    Task *task = &job->task;
    task->lot = lot_copy(app.lot, false);
    job->disposition = task_keep(task, ui_get("disposition"));
    job->person = task_keep(task, action == END_EARLY || action == ATTACH ? app_inspector()
                                                                          : ui_get("approver"));
    job->reason = task_keep(task, ui_get("disposition-reason"));
    for (size_t i = 0; i < G_N_ELEMENTS(quantity_entries); i++)
        job->quantities[i] = task_keep(task, ui_get(quantity_entries[i]));
    job->action = action;
    return job;
}

static void load(Action action)
{
    if (app.lot->inspection.id)
        task_for_records(&result_task_new(action)->task);
}

/* Attaches the file to the unit selected in the list, or to the lot if no unit is selected. */
static void attach_file(const char *path)
{
    if (!window_is_on(&page_result) || app.lot->inspection.id != attaching_to) {
        window_notice(_("The lot is no longer on show, so nothing was attached."));
        return;
    }
    ResultTask *job = result_task_new(ATTACH);
    job->request = (AttachmentRequest){.path = task_keep(&job->task, path),
                                       .person = job->person,
                                       .position = MAX(list_choice("result-units"), 0)};
    task_for_records(&job->task);
}

static void attach(void)
{
    int position = list_choice("result-units");
    g_autofree char *title = position > 0 ? g_strdup_printf(_("Attach a file to unit %d"), position)
                                          : g_strdup(_("Attach a file to the lot"));
    attaching_to = app.lot->inspection.id;
    file_dialog_open(title, attach_file);
}

static void amend(void)
{
    amend_begin(app.lot);
}

static void dispose(void)
{
    load(DISPOSE);
}

/* When F5 resumes a production run, Enter in the reason field records the disposition instead. */
static void enter_reason(void)
{
    if (gtk_widget_get_visible(ui("result-open")))
        dispose();
}

static void approve(void)
{
    load(APPROVE);
}

static void end_early(void)
{
    load(END_EARLY);
}

static void resume(void)
{
    LotRequest request = link_resume_request();
    if (*request.inspector)
        link_run_lot(&request, 0, NULL);
    else
        window_notice(_("Give the inspector's name."));
}

static void on_report(GtkWidget *button, void (*action)(const Lot *lot))
{
    (void)button;
    action(app.lot);
}

static void build(void)
{
    ui_fill("disposition", disposition_names);
    list_set_placeholder("result-units", _("No unit is tested yet."));
    ui_on("dispose", "clicked", dispose);
    ui_on("disposition-reason", "activate", enter_reason);
    ui_on("approve", "clicked", approve);
    ui_on("end-early", "clicked", end_early);
    ui_on("resume", "clicked", resume);
    ui_on("result-attach", "clicked", attach);
    ui_on("result-amend", "clicked", amend);
    g_signal_connect(ui("report-open"), "clicked", G_CALLBACK(on_report), report_open);
    g_signal_connect(ui("report-print"), "clicked", G_CALLBACK(on_report), report_print);
    g_signal_connect(ui("report-save"), "clicked", G_CALLBACK(on_report), report_save);
}

static void enter(void)
{
    ui_set("disposition",
           disposition_names[lot_verdict(app.lot) == LOT_ACCEPTED ? DISPOSITION_ACCEPT
                                                                  : DISPOSITION_RETURN]);
    ui_set_or_hide("result-remarks", NULL);
    /* A stray F5 must not sign this lot with the previous lot's approver. */
    ui_set("approver", NULL);
    ui_set("disposition-reason", NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(quantity_entries); i++)
        ui_set(quantity_entries[i], NULL);
    show_units(NULL);
    show_lot();
    load(ends_next && lot_verdict(app.lot) == LOT_OPEN ? END_EARLY : ONLY_LOAD);
    ends_next = false;
}

void result_end_next(void)
{
    ends_next = true;
}

void result_show(const Lot *lot)
{
    if (app.testing)
        return;
    Lot *copy = lot_copy(lot, false);
    g_clear_pointer(&app.lot, lot_free);
    sidebar_set_lot(copy);
    sidebar_clear_units();
    readings_set(NULL);
    ends_next = false;
    window_go(&page_result);
}

const Page page_result = {
    "lot",
    "result",
    N_("Result"),
    "go-lot",
    .with_sidebar = true,
    .shortcuts =
        SHORTCUTS({GDK_KEY_F5, "resume"}, {GDK_KEY_F5, "dispose"}, {GDK_KEY_F6, "report-open"},
                  {WITH_CTRL | GDK_KEY_s, "report-save"}, {WITH_CTRL | GDK_KEY_p, "report-print"},
                  {WITH_CTRL | GDK_KEY_e, "end-early"}, {WITH_CTRL | GDK_KEY_t, "result-attach"},
                  {WITH_CTRL | GDK_KEY_r, "result-amend"}),
    .build = build,
    .enter = enter,
};
