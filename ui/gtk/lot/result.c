/* Where a lot stands: its verdict, its disposition and its report. */
#include "base/text.h"
#include "station/decisions/approval.h"
#include "station/decisions/disposition.h"
#include "station/decisions/remarks.h"
#include "station/inspections/verdict.h"
#include "station/lots/attachments.h"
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
    guint defectives, current; /* The task's units begin with those, and those with these. */
} Deciding;

static bool keep_unit(void *data, const Unit *unit)
{
    Deciding *order = data;
    GPtrArray *units = order->task.units;
    bool counts = lot_counts_unit(order->task.lot, unit);
    if (unit->verdict == VERDICT_FAIL && (counts || unit->superseded)) {
        g_ptr_array_insert(units, (int)(counts ? order->current++ : order->defectives),
                           unit_copy(unit));
        order->defectives++;
    } else if (unit->verdict == VERDICT_PASS && counts &&
               units->len - order->defectives < PASSES_LISTED) {
        g_ptr_array_add(units, unit_copy(unit));
    }
    return order->defectives < DEFECTIVES_LISTED;
}

static void record_disposition(Deciding *order)
{
    Task *task = &order->task;
    Quantities quantities;
    if (disposition_parse_quantities(order->quantities, &quantities, &task->error))
        lot_dispose(task->db, task->lot, order->disposition, order->person, order->reason,
                    quantities, &task->error);
}

static void decide_and_load(Task *task)
{
    Deciding *order = (Deciding *)task;
    if (!task_reload_lot(task))
        return;
    if (order->action == DISPOSE)
        record_disposition(order);
    g_auto(Rows) attached = rows_new(&attachment_layout);
    if (order->action == ATTACH)
        lot_attach(task->db, task->lot, &order->request, &attached, &task->error);
    if (order->action == APPROVE)
        lot_approve(task->db, task->lot, order->person, order->reason, &task->error);
    if (order->action == END_EARLY)
        lot_end_early(task->db, task->lot, order->person, &task->error);
    each_unit(task->db, task->lot->inspection.id, keep_unit, order);
    g_autoptr(GPtrArray) remarks = lot_remarks(task->db, task->lot);
    g_autofree char *all = text_join(remarks, "\n");
    order->remarks = task_keep(task, all);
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
                               lot_kind(lot)->go_on && app.session &&
                               lot->receipt.simulated == app.blank_request.simulated);
    ui_show("end-early", open && lot_is_certain_to_fail(lot));
    ui_show("result-closed", !open && !lot->receipt.is_void);
    ui_show("approve", lot_verdict(lot) == LOT_REJECTED && lot_awaits_approval(lot));
    ui_show("quantities", lot_verdict(lot) == LOT_REJECTED);
    ui_set("dispose",
           gtk_widget_get_visible(ui("result-open")) ? _("Record  [Enter]") : _("Record  [F5]"));
    ui_enable("result-amend", lot->receipt.id && !lot->receipt.is_void);
    ui_enable("result-attach", lot->inspection.id != 0);
    g_autofree char *decided = disposition ? disposition_describe(disposition) : NULL;
    if (disposition)
        ui_printf("disposition-text", _("%s, approved by %s: %s"), decided, disposition->person,
                  disposition->reason);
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
            list_set_look("result-units", unit->superseded ? ROW_REPLACED : ROW_BAD);
    }
}

static void show_loaded(Task *task)
{
    if (!window_is_on(&page_result) || task->lot->receipt.id != app.lot->receipt.id)
        return;
    if (window_check(task) && ((Deciding *)task)->action != ONLY_LOAD) {
        window_notice(((Deciding *)task)->action == ATTACH ? _("The file is attached.") : NULL);
        if (((Deciding *)task)->action != ATTACH)
            ui_set("disposition-reason", NULL);
    }
    sidebar_set_lot(g_steal_pointer(&task->lot));
    show_lot();
    ui_say("result-remarks", ((Deciding *)task)->remarks);
    if (!gtk_window_get_focus(ui("window")) && gtk_widget_is_visible(ui("approver")))
        ui_focus("approver");
    show_units(task->units);
}

static Deciding *new_order(Action action)
{
    Deciding *order = TASK_NEW(Deciding, decide_and_load, show_loaded);
    Task *task = &order->task;
    task->lot = lot_copy(app.lot, false);
    order->disposition = task_keep(task, ui_get("disposition"));
    order->person = task_keep(task, action == END_EARLY || action == ATTACH ? app_inspector()
                                                                            : ui_get("approver"));
    order->reason = task_keep(task, ui_get("disposition-reason"));
    for (size_t i = 0; i < G_N_ELEMENTS(quantity_entries); i++)
        order->quantities[i] = task_keep(task, ui_get(quantity_entries[i]));
    order->action = action;
    return order;
}

static void load(Action action)
{
    if (app.lot->inspection.id)
        task_for_records(&new_order(action)->task);
}

/* It belongs to the unit that is chosen in the list, or else to the lot. */
static void attach_file(const char *path)
{
    if (!window_is_on(&page_result) || app.lot->inspection.id != attaching_to) {
        window_notice(_("The lot is no longer on show, so nothing was attached."));
        return;
    }
    Deciding *order = new_order(ATTACH);
    order->request = (AttachmentRequest){.path = task_keep(&order->task, path),
                                         .person = order->person,
                                         .position = MAX(list_choice("result-units"), 0)};
    task_for_records(&order->task);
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

/* Where F5 goes on with a production run, Enter in the reason records. */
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
    LotRequest request = link_request_again();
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
    list_say_if_empty("result-units", _("No unit is tested yet."));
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
    ui_say("result-remarks", NULL);
    /* The last lot's approver must not sign this one by a stray F5. */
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
