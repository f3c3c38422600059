/* The page that amends a lot's details or voids the lot. */
#include "base/limits.h"
#include "base/paths.h"
#include "base/text.h"
#include "station/decisions/amendment.h"
#include "station/inspections/delivery.h"
#include "ui/gtk/app.h"

static Lot *shown;

typedef struct {
    Task task;
    bool voids;
    LotDetails details;
    const char *size;
    Change change;
} AmendTask;

static void amend(Task *task)
{
    AmendTask *job = (AmendTask *)task;
    lot_reload(task->db, task->lot);
    if (job->voids)
        lot_void(task->db, task->lot, &job->change, &task->error);
    else if (!job->size || text_to_int(job->size, _("lot size"), 1, LIMIT_LOT_SIZE,
                                       &job->details.size, &task->error))
        lot_amend(task->db, task->lot, &job->details, &job->change, &task->error);
}

static void amended(Task *task)
{
    if (!window_check(task))
        return;
    if (app.lot && app.lot->receipt.id == task->lot->receipt.id && !app.testing) {
        /* The loaded profile and sequence may belong to the previous part. */
        g_clear_pointer(&app.lot, lot_free);
        sidebar_set_lot(g_steal_pointer(&task->lot));
    }
    start_forget_details();
    if (window_is_on(&page_amend))
        window_go_back();
    window_notice(((AmendTask *)task)->voids
                      ? _("The lot is void. Its records stay, and count for nothing.")
                      : _("The amendment is recorded."));
}

/* Returns the text of the field @id if that differs from the recorded @text, or else NULL. */
static const char *if_changed(Task *task, const char *id, const char *text)
{
    return g_str_equal(ui_get(id), text ? text : "")
               ? NULL
               : g_string_chunk_insert(task->strings, ui_get(id));
}

static char *size_text(void)
{
    return shown->receipt.size > 0 ? g_strdup_printf("%d", shown->receipt.size) : NULL;
}

static void record(GtkWidget *button)
{
    AmendTask *job = TASK_NEW(AmendTask, amend, amended);
    Task *task = &job->task;
    const Receipt *receipt = &shown->receipt;
    g_autofree char *size = size_text();
    task->lot = lot_copy(shown, false);
    job->voids = button == ui("amend-void");
    job->size = if_changed(task, "amend-size", size);
    job->details = (LotDetails){if_changed(task, "amend-module", receipt->part),
                                if_changed(task, "amend-supplier", receipt->supplier),
                                if_changed(task, "amend-order", receipt->po),
                                if_changed(task, "amend-date-code", receipt->date_code), -1};
    job->change =
        (Change){task_keep(task, ui_get("amend-person")), task_keep(task, ui_get("amend-reason")),
                 task_keep(task, ui_get("amend-approver"))};
    task_for_records(task);
}

void amend_begin(const Lot *lot)
{
    lot_free(shown);
    shown = lot_copy(lot, false);
    window_notice(NULL);
    window_go(&page_amend);
}

static void build(void)
{
    ui_on("amend-save", "clicked", G_CALLBACK(record));
    ui_on("amend-void", "clicked", G_CALLBACK(record));
    ui_on("amend-cancel", "clicked", window_go_back);
}

static void enter(void)
{
    const Receipt *receipt = &shown->receipt;
    g_auto(GStrv) modules = paths_list("modules");
    g_autofree char *title = lot_title(shown);
    g_autofree char *described = delivery_describe(shown);
    g_autofree char *size = size_text();
    gtk_combo_box_text_remove_all(ui("amend-module"));
    ui_fill("amend-module", (const char *const *)modules);
    if (!g_strv_contains((const char *const *)modules, receipt->part))
        ui_offer("amend-module", receipt->part, receipt->part);
    ui_printf("amend-title", _("Amend or void lot %s"), title);
    ui_set("amend-record", described);
    ui_show("amend-real", app.session && app.session->simulated && !receipt->simulated);
    ui_set("amend-module", receipt->part);
    ui_set("amend-size", size);
    ui_set("amend-supplier", receipt->supplier);
    ui_set("amend-order", receipt->po);
    ui_set("amend-date-code", receipt->date_code);
    ui_set("amend-person", app_inspector());
    ui_set("amend-reason", NULL);
    ui_set("amend-approver", NULL);
    ui_focus("amend-size");
}

const Page page_amend = {
    "lot",
    "amend",
    N_("Amend or void"),
    "go-start",
    .shortcuts = SHORTCUTS({GDK_KEY_Escape, "amend-cancel"}, {GDK_KEY_F5, "amend-save"}),
    .build = build,
    .enter = enter,
};
