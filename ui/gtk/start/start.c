/* The start page, where a lot is chosen and its plan is shown before testing starts. */
#include "station/receiving/scan.h"
#include "ui/gtk/frame/restart.h"
#include "ui/gtk/frame/settle.h"
#include "ui/gtk/start/method.h"
#include "ui/gtk/start/preview.h"
#include "ui/gtk/start/waiting.h"

enum { TYPING_PAUSE_MS = 120 };

/* The fields that describe a delivery, apart from the lot number. */
static const char *const details[] = {"module", "lot-size", "supplier", "order", "date-code"};

static struct {
    int asked; /* The number of the latest preview request. */
    guint timer;
    bool filling, start_when_ready;
    bool details_are_prefilled; /* The details were filled in from the last lot named. */
    bool method_is_prefilled;   /* The sequence, bus and supply came from that lot. */
    int delivery;               /* The delivery picked from the list, or -1. */
    Lot *stored;                /* The lot that the form names, if it is on record. */
} form = {.delivery = -1};

/* Never overwrites what a person typed. */
static void fill_if_empty(const char *id, const char *text)
{
    if (!text || *ui_get(id))
        return;
    ui_set(id, text);
    form.details_are_prefilled = true;
}

static void fill_in(const Preview *preview)
{
    const Lot *lot = preview->task.lot;
    g_clear_pointer(&form.stored, lot_free);
    form.stored = preview->on_record ? lot_copy(preview->on_record, false) : NULL;
    ui_enable("start-amend", form.stored != NULL);
    ui_enable("lot-name", !preview->is_single);
    for (size_t i = 1; i < G_N_ELEMENTS(details); i++)
        ui_enable(details[i], !preview->is_single);
    ui_show("new-delivery", preview->number_is_used);
    ui_show("resubmitted", preview->request.resubmitted ||
                               (lot && preview->is_begun && lot_verdict(lot) == LOT_REJECTED &&
                                lot_kind(lot)->draws_sample));
    form.filling = true;
    if (lot) {
        g_autofree char *size = lot->receipt.size > 0 ? g_strdup_printf("%d", lot_size(lot)) : NULL;
        fill_if_empty("module", lot->receipt.part);
        fill_if_empty("lot-size", size);
        fill_if_empty("supplier", lot->receipt.supplier);
        fill_if_empty("order", lot->receipt.po);
        fill_if_empty("date-code", lot->receipt.date_code);
    }
    method_show(lot, preview->is_begun);
    form.method_is_prefilled |= lot && preview->is_begun;
    form.filling = false;
}

static void show_preview(Task *task)
{
    const Preview *preview = (Preview *)task;
    const Lot *lot = task->lot;
    if (preview->number != form.asked)
        return;
    bool finished = lot && lot_kind(lot)->draws_sample && lot_verdict(lot) != LOT_OPEN;
    bool is_named = preview->is_single ? preview->request.module != NULL : lot != NULL;
    bool ready = finished || (is_named && !task->error && preview->request.inspector);
    fill_in(preview);
    plan_show(preview);
    ui_set("begin", finished                    ? _("Show the result  [F5]")
                    : lot && lot->inspection.id ? _("Go on with the lot  [F5]")
                                                : _("Start  [F5]"));
    ui_enable("begin", ready);
    bool start = form.start_when_ready && ready && !app.busy;
    form.start_when_ready = false;
    form.details_are_prefilled |= start && lot;
    if (start && finished)
        result_show(lot);
    else if (start && lot)
        link_run_lot(&preview->request, 0, NULL);
    else if (start)
        link_run_singles(&preview->request);
}

static Preview *read_form(void (*work)(Task *task))
{
    Preview *preview = TASK_NEW(Preview, work, show_preview);
    preview->task.clear = preview_clear;
    LotRequest request = app.blank_request;
    const char *typed = ui_get("lot-name");
    *(scan_is_label(typed) ? &request.label : &request.name) = typed;
    method_read(&request);
    request.inspector = app_inspector();
    request.supplier = ui_get("supplier");
    request.po = ui_get("order");
    request.date_code = ui_get("date-code");
    request.resubmitted = ui_ticked("resubmitted");
    request.new_delivery = ui_ticked("new-delivery");
    request.delivery = request.new_delivery ? -1 : form.delivery;
    preview->request = request_keep(&preview->task, &request);
    preview->size = task_keep(&preview->task, ui_get("lot-size"));
    preview->is_single = method_is_single();
    preview->number = ++form.asked;
    g_clear_handle_id(&form.timer, g_source_remove);
    return preview;
}

static gboolean ask_preview(void *unused)
{
    (void)unused;
    form.timer = 0;
    task_for_records(&read_form(preview_prepare)->task);
    return G_SOURCE_REMOVE;
}

static void changed(void)
{
    if (form.filling)
        return;
    form.asked++;
    form.start_when_ready = false;
    g_clear_handle_id(&form.timer, g_source_remove);
    form.timer = settle_timeout_add(TYPING_PAUSE_MS, ask_preview);
}

/* Clears the details filled in from one delivery, so that they are not applied to another. */
static void forget_last_lot(void)
{
    if (form.filling)
        return;
    form.filling = true;
    for (size_t i = 0; form.details_are_prefilled && i < G_N_ELEMENTS(details); i++)
        ui_set(details[i], NULL);
    form.filling = false;
    if (form.method_is_prefilled)
        method_choose_defaults();
    form.details_are_prefilled = form.method_is_prefilled = false;
    form.delivery = -1;
}

static void untick(void)
{
    gtk_toggle_button_set_active(ui("resubmitted"), FALSE);
    gtk_toggle_button_set_active(ui("new-delivery"), FALSE);
}

static void begin(void)
{
    window_notice(app.busy ? _("The bench is in use for a self-test or manual control. Let that "
                               "finish, or stop it.")
                           : NULL);
    form.start_when_ready = true;
    task_for_records(&read_form(preview_prepare)->task);
}

static void take_offer(void)
{
    Preview *preview = read_form(preview_decide);
    preview->decision.change.person = preview->request.inspector;
    preview->decision.change.reason = task_keep(&preview->task, ui_get("offer-reason"));
    task_for_records(&preview->task);
}

static void pick(void)
{
    const Receipt *receipt = waiting_choice();
    if (!receipt)
        return;
    ui_set("lot-name", receipt->name);
    form.details_are_prefilled = true;
    forget_last_lot();
    untick();
    form.delivery = receipt->delivery;
    changed();
}

void start_prefill(const char *module, const char *lot, const char *size, const char *supplier,
                   bool line)
{
    /* No module is selected by default: the wrong profile could put 14 V on a 9 V part. */
    if (module)
        method_choose_module(module);
    if (line)
        method_choose_line();
    ui_set("lot-name", lot);
    ui_set("lot-size", size);
    ui_set("supplier", supplier);
}

void start_forget_details(void)
{
    form.details_are_prefilled = true;
    if (app.session)
        forget_last_lot();
}

static void go_to_lot_name(void)
{
    ui_focus("lot-name");
}

/* Down from the lot's field goes to the waiting lots. */
static bool other_key(unsigned key)
{
    if (key != GDK_KEY_Down || !gtk_widget_is_focus(ui("lot-name")))
        return false;
    ui_focus("waiting");
    list_choose("waiting", 0);
    return true;
}

static void amend(void)
{
    if (form.stored)
        amend_begin(form.stored);
}

static void change_language(void)
{
    restart_in_other_language("start");
}

static void build(void)
{
    static const char *const entries[] = {"inspector", "lot-name", "lot-size",
                                          "supplier",  "order",    "date-code"};
    method_build(changed);
    for (size_t i = 0; i < G_N_ELEMENTS(entries); i++)
        ui_on(entries[i], "changed", changed);
    ui_on("lot-name", "changed", forget_last_lot);
    ui_on("lot-name", "changed", untick);
    ui_on("new-delivery", "toggled", forget_last_lot);
    ui_on("new-delivery", "toggled", changed);
    ui_on("resubmitted", "toggled", changed);
    ui_on("inspector", "activate", go_to_lot_name);
    ui_take_scans("lot-name");
    ui_on("begin", "clicked", begin);
    ui_on("offer-take", "clicked", take_offer);
    ui_on("start-amend", "clicked", amend);
    ui_on("start-language", "clicked", change_language);
    window_link("start-import", &page_import);
    list_on_choice("waiting", pick);
    list_set_placeholder("waiting", _("No lot is waiting. Import a list, or type a lot above."));
}

static void enter(void)
{
    untick();
    ui_focus(*app_inspector() ? "lot-name" : "inspector");
    waiting_refresh();
    task_for_records(&read_form(preview_prepare)->task);
}

const Page page_start = {
    "start",
    "start",
    N_("Start a lot"),
    "go-start",
    .needs_bench = true,
    .shortcuts = SHORTCUTS({GDK_KEY_F5, "begin"}, {WITH_CTRL | GDK_KEY_o, "start-import"},
                           {WITH_CTRL | GDK_KEY_r, "start-amend"},
                           {WITH_CTRL | GDK_KEY_l, "start-language"}),
    .build = build,
    .enter = enter,
    .key = other_key,
};
