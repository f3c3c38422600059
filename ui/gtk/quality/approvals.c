/* The items that are waiting for an approval or a decision, and the form that records it. */
#include "station/decisions/disposition.h"
#include "station/decisions/pending.h"
#include "station/lots/lot_filter.h"
#include "ui/gtk/quality/view.h"

static const char *const quantity_entries[QUANTITY_KINDS] = {
    "pending-returned", "pending-sorted-good", "pending-scrapped"};

typedef struct {
    LatestOnlyTask latest_only;
    bool simulated, is_stale;
    Pending *pending;
    GPtrArray *found;
    Decision decision;
    const char *quantities[QUANTITY_KINDS];
} ApprovalTask;

static struct {
    atomic_int list_asked, explanation_asked, decision_asked;
    GPtrArray *all;
    bool is_recording;
} waiting;

static void clear_approval_task(Task *task)
{
    pending_free(((ApprovalTask *)task)->pending);
    g_clear_pointer(&((ApprovalTask *)task)->found, g_ptr_array_unref);
}

static const Pending *chosen(void)
{
    int row = list_choice("pending");
    return row < 0 ? NULL : waiting.all->pdata[row];
}

static ApprovalTask *approval_task_new(atomic_int *latest, void (*work)(Task *task),
                                       void (*done)(Task *task))
{
    ApprovalTask *job = LATEST_ONLY_TASK_NEW(ApprovalTask, latest, work, done);
    job->latest_only.task.clear = clear_approval_task;
    job->simulated = quality_is_simulated();
    job->pending = chosen() ? pending_copy(chosen()) : NULL;
    return job;
}

static const char *kind_words(PendingKind kind)
{
    static const char *const words[] = {[PENDING_NEW_DISPOSITION] = N_("A new disposition"),
                                        [PENDING_APPROVAL] = N_("An approver"),
                                        [PENDING_DISPOSITION] = N_("A disposition"),
                                        [PENDING_END] = N_("Ending or going on"),
                                        [PENDING_REVIEW] = N_("A review"),
                                        [PENDING_SWITCH] = N_("A change of severity")};
    return _(words[kind]);
}

static void add_paragraph(const char *text, const char *style)
{
    gtk_container_add(ui("pending-details"), ui_new_paragraph(text, style));
}

static void read_explanation(Task *task)
{
    ((ApprovalTask *)task)->found = pending_explain(task->db, ((ApprovalTask *)task)->pending);
}

/* The Record button is enabled only once the item's explanation is on screen. */
static void show_explanation(Task *task)
{
    const ApprovalTask *job = (ApprovalTask *)task;
    if (!window_check(task))
        return;
    for (guint i = 0; i < job->found->len; i++)
        add_paragraph(job->found->pdata[i], NULL);
    if (job->pending->kind == PENDING_END)
        add_paragraph(_("Its rejection is certain. On the lot's page, end it or go on."), "strong");
    ui_enable("pending-record", *ui_get("pending-choice"));
}

static void pick_choice(void)
{
    bool disposes = g_strv_contains(disposition_names, ui_get("pending-choice"));
    ui_show("pending-quantities-label", disposes);
    ui_show("pending-quantities", disposes);
}

static void offer_choices(const Pending *pending)
{
    g_autoptr(GPtrArray) choices = pending_choices(pending);
    g_autofree char *change =
        g_strdup_printf(_("change to %s inspection"), _(severity_names[pending->offer]));
    const char *approve =
        lot_proposal(pending->lot) ? _("approve the concession") : _("approve the changes");
    gtk_combo_box_text_remove_all(ui("pending-choice"));
    for (guint i = 0; i < choices->len; i++) {
        const char *choice = choices->pdata[i];
        ui_offer("pending-choice", choice,
                 g_str_equal(choice, CHOICE_APPROVE)  ? approve
                 : g_str_equal(choice, CHOICE_SWITCH) ? change
                                                      : _(choice));
    }
    gtk_combo_box_set_active(ui("pending-choice"), choices->len ? 0 : -1);
    ui_show("pending-form", choices->len > 0);
}

static void show_heading(const Pending *pending)
{
    const Lot *lot = pending->lot;
    const Receipt *receipt = &lot->receipt;
    if (pending->kind == PENDING_SWITCH) {
        ui_set("pending-title", receipt->supplier);
        ui_set("pending-facts", receipt->part);
        return;
    }
    g_autofree char *title = lot_title(lot);
    ui_printf("pending-title", "%s   %s", lot_word(lot), title);
    ui_printf("pending-facts", "%.10s · %d × %s%s%s", filter_day_of(lot), lot_size(lot),
              receipt->part, receipt->supplier ? " · " : "",
              receipt->supplier ? receipt->supplier : "");
}

/* Clears the form, so that text typed for one item is never recorded for the next. */
static void pick(void)
{
    const Pending *pending = chosen();
    waiting.explanation_asked++;
    ui_empty("pending-details");
    ui_enable("pending-record", false);
    ui_set("pending-reason", NULL);
    for (size_t i = 0; i < QUANTITY_KINDS; i++)
        ui_set(quantity_entries[i], NULL);
    ui_enable("pending-show", pending && pending->kind != PENDING_SWITCH);
    if (!pending)
        return;
    show_heading(pending);
    offer_choices(pending);
    task_for_records(
        &approval_task_new(&waiting.explanation_asked, read_explanation, show_explanation)
             ->latest_only.task);
}

static void read_all(Task *task)
{
    ((ApprovalTask *)task)->found = pending_find(task->db, ((ApprovalTask *)task)->simulated);
}

static void add_row(int row, const Pending *pending)
{
    const Receipt *receipt = &pending->lot->receipt;
    g_autofree char *what = pending->kind == PENDING_SWITCH
                                ? g_strdup_printf("%s → %s", class_title(pending->defect_class),
                                                  _(severity_names[pending->offer]))
                                : browse_title(receipt->name, receipt->delivery);
    list_add("pending", row, "%s\t%s\t%s\t%s", kind_words(pending->kind), what, receipt->part,
             receipt->supplier ? receipt->supplier : "");
    if (pending->kind == PENDING_NEW_DISPOSITION)
        list_set_row_style("pending", ROW_BAD);
}

static void show_all(Task *task)
{
    const Pending *before = ((ApprovalTask *)task)->pending;
    int wanted = 0;
    browse_begin_list("pending", _("Waits for\tLot or class\tPart\tSupplier"));
    g_clear_pointer(&waiting.all, g_ptr_array_unref);
    waiting.all = g_steal_pointer(&((ApprovalTask *)task)->found);
    if (task->error) {
        quality_show_nothing(&view_approvals, _("The records cannot be read"),
                             task->error->message);
        return;
    }
    if (!waiting.all->len) {
        quality_show_nothing(
            &view_approvals, _("Nothing waits"),
            _("A rejected lot with no disposition, a correction that needs a second "
              "name, and a change of severity that is on offer appear here."));
        return;
    }
    for (int row = 0; row < (int)waiting.all->len; row++) {
        const Pending *pending = waiting.all->pdata[row];
        add_row(row, pending);
        if (before && before->lot->receipt.id &&
            before->lot->receipt.id == pending->lot->receipt.id)
            wanted = row;
    }
    g_autofree char *summary = g_strdup_printf(_("Waiting: %u"), waiting.all->len);
    list_choose("pending", wanted);
    quality_show(&view_approvals, summary, "pending");
}

static void load(void)
{
    task_for_records(&approval_task_new(&waiting.list_asked, read_all, show_all)->latest_only.task);
}

static void decide(Task *task)
{
    ApprovalTask *job = (ApprovalTask *)task;
    if (disposition_parse_quantities(job->quantities, &job->decision.quantities, &task->error))
        pending_decide(task->db, job->pending, &job->decision, &task->error);
    job->is_stale = task->error && !pending_is_current(task->db, job->pending);
}

static void decided(Task *task)
{
    waiting.is_recording = false;
    if (((ApprovalTask *)task)->is_stale)
        load();
    if (!window_check(task))
        return;
    const Pending *pending = ((ApprovalTask *)task)->pending;
    g_autofree char *name = pending->kind == PENDING_SWITCH
                                ? g_strdup(pending->lot->receipt.supplier)
                                : lot_title(pending->lot);
    g_autofree char *text = g_strdup_printf(_("The decision on %s is recorded."), name);
    window_notice(text);
    ui_enable("pending-record", false);
    if (window_is_on(&page_quality) && gtk_widget_get_mapped(ui("pending")))
        ui_focus("pending");
    load();
}

static void record(void)
{
    if (waiting.is_recording || !chosen())
        return;
    if (app.testing && app.lot && app.lot->receipt.id == chosen()->lot->receipt.id) {
        window_notice(_("This lot is still under test. Stop the bench first."));
        return;
    }
    waiting.is_recording = true;
    ApprovalTask *job = approval_task_new(&waiting.decision_asked, decide, decided);
    Task *task = &job->latest_only.task;
    job->decision = (Decision){.choice = task_keep(task, ui_get("pending-choice")),
                               .person = task_keep(task, ui_get("pending-person")),
                               .reason = task_keep(task, ui_get("pending-reason"))};
    for (size_t i = 0; i < QUANTITY_KINDS && gtk_widget_get_visible(ui("pending-quantities")); i++)
        job->quantities[i] = task_keep(task, ui_get(quantity_entries[i]));
    task_for_records(task);
}

static void show_lot(void)
{
    browse_lot(chosen()->lot->receipt.id);
}

static void go_to_form(void)
{
    ui_focus("pending-choice");
}

static void build(void)
{
    list_on_choice("pending", pick);
    ui_on("pending", "row-activated", go_to_form);
    ui_on("pending-choice", "changed", pick_choice);
    ui_on("pending-record", "clicked", record);
    ui_on("pending-show", "clicked", show_lot);
}

const QualityView view_approvals = {"approvals", "approvals-text", build, load};
