/* The page that corrects a mistaken answer, and records the reason. */
#include "base/limits.h"
#include "base/text.h"
#include "station/decisions/correction.h"
#include "ui/gtk/app.h"
#include "ui/gtk/flaws/panel.h"
#include "ui/gtk/lot/correction_form.h"
#include "ui/gtk/parts/defect_buttons.h"

static GPtrArray *units;  /* The unit records that count, ordered by position in the sample. */
static const Unit *shown; /* The selected record, or NULL until the records are loaded. */

typedef struct {
    Task task;
    Correction correction;
} CorrectionTask;

static void show_outcome(void)
{
    if (!shown)
        return;
    g_autoptr(GError) mistake = NULL;
    g_auto(GStrv) items = correction_form_read();
    g_autoptr(Unit) after =
        correction_apply(app.lot, shown, &(Correction){.items = items, .is_whole = true}, &mistake);
    g_autofree char *losses = after ? correction_removed_defects(shown, after) : NULL;
    g_autofree char *text = losses ? g_strdup_printf(_("This removes: %s"), losses) : NULL;
    g_autofree char *found = after ? unit_describe(after) : NULL;
    ui_printf("correct-after", _("Once corrected: %s  %s"), after ? unit_word(after->verdict) : "–",
              found ? found : "");
    ui_set_or_hide("correct-losses", after ? text : mistake->message);
}

static void choose_unit(void)
{
    int index = list_choice("correct-units");
    shown = index < 0 ? NULL : units->pdata[index];
    ui_enable("correct-card", shown != NULL);
    if (!shown)
        return;
    g_autofree char *found = unit_describe(shown);
    ui_printf("correct-record", _("On record: %s  %s"), unit_word(shown->verdict), found);
    correction_form_fill(app.lot, shown);
}

static bool keep_counted_unit(void *data, const Unit *unit)
{
    Task *task = data;
    if (unit->position > 0 && lot_counts_unit(task->lot, unit))
        g_ptr_array_add(task->units, unit_copy(unit));
    return true;
}

static int by_position(const void *a, const void *b)
{
    return (*(Unit *const *)a)->position - (*(Unit *const *)b)->position;
}

static void find_units(Task *task)
{
    if (task_reload_lot(task))
        each_unit(task->db, task->lot->inspection.id, keep_counted_unit, task);
    g_ptr_array_sort(task->units, by_position);
}

static void show_units(Task *task)
{
    if (!window_is_on(&page_correct) || !window_check(task))
        return;
    if (!app.lot->profile)
        sidebar_set_lot(g_steal_pointer(&task->lot));
    list_begin("correct-units", _("Unit\tResult\tSerial"));
    g_clear_pointer(&units, g_ptr_array_unref);
    units = g_ptr_array_ref(task->units);
    for (guint i = 0; i < units->len; i++) {
        const Unit *unit = units->pdata[i];
        list_add("correct-units", (int)i, "%d\t%s\t%s", unit->position, unit_word(unit->verdict),
                 unit->serial);
        if (unit->verdict == VERDICT_FAIL)
            list_set_row_style("correct-units", ROW_BAD);
    }
    list_choose("correct-units", (int)units->len - 1);
    ui_focus("correct-units");
}

static void correct(Task *task)
{
    const Correction *correction = &((CorrectionTask *)task)->correction;
    if (task_reload_lot(task) && lot_correct(task->db, task->lot, correction, &task->error))
        g_ptr_array_add(task->units,
                        correction_find(task->db, task->lot, correction->position, &task->error));
}

static void corrected(Task *task)
{
    ui_enable("correct-save", true);
    if (!window_check(task) || !app.lot || task->lot->inspection.id != app.lot->inspection.id)
        return;
    if (task->lot->tally.last_id > app.lot->tally.last_id)
        sidebar_set_lot(g_steal_pointer(&task->lot));
    sidebar_add_unit(task->units->pdata[0]);
    banner_unit("last-unit", task->units->pdata[0]);
    window_go_to_lot();
    window_notice(_("The correction is recorded."));
}

static void clear_correction_task(Task *task)
{
    g_strfreev(((CorrectionTask *)task)->correction.items);
}

static void save(void)
{
    if (!shown)
        return;
    CorrectionTask *job = TASK_NEW(CorrectionTask, correct, corrected);
    Task *task = &job->task;
    task->clear = clear_correction_task;
    task->lot = lot_copy(app.lot, false);
    job->correction = (Correction){.position = shown->position,
                                   .items = correction_form_read(),
                                   .is_whole = true,
                                   .change = {.person = task_keep(task, ui_get("correct-person")),
                                              .reason = task_keep(task, ui_get("correct-reason"))}};
    ui_enable("correct-save", false);
    task_for_records(task);
}

static void retest(void)
{
    LotRequest request = link_resume_request();
    request.inspector = ui_get("correct-person");
    g_autoptr(GError) mistake = NULL;
    if (app.busy)
        window_notice(_("Stop the bench first."));
    else if (!text_check(ui_get("correct-reason"), _("reason"), LIMIT_REASON_CHARS, &mistake))
        window_notice(mistake->message);
    else if (shown)
        link_run_lot(&request, shown->position, ui_get("correct-reason"));
}

static bool is_answer_key(unsigned key)
{
    if (flaw_panel_is_editing())
        return key == GDK_KEY_Return;
    return shown && !ui_is_typing() &&
           (key == GDK_KEY_f || key == GDK_KEY_BackSpace || defect_of_key(key) >= 0);
}

static bool other_key(unsigned key)
{
    return flaw_panel_is_editing() && flaw_panel_key(key);
}

static void build(void)
{
    correction_form_build(show_outcome);
    list_on_choice("correct-units", choose_unit);
    ui_on("correct-save", "clicked", save);
    ui_on("correct-retest", "clicked", retest);
    ui_on("correct-cancel", "clicked", window_go_back);
}

static void enter(void)
{
    Task *task = TASK_NEW(Task, find_units, show_units);
    list_begin("correct-units", _("Unit\tResult\tSerial"));
    ui_show("correct-flaw-slot", false);
    ui_show("correct-main", true);
    ui_set("correct-reason", NULL);
    ui_set("correct-person", app_inspector());
    ui_show("correct-retest",
            app.session && app.lot->receipt.simulated == app.blank_request.simulated);
    task->lot = lot_copy(app.lot, false);
    task_for_records(task);
}

const Page page_correct = {
    "lot",
    "correct",
    N_("Correct an answer"),
    "go-lot",
    .shortcuts = SHORTCUTS({GDK_KEY_Escape, "flaw-cancel"}, {GDK_KEY_Escape, "correct-cancel"},
                           {GDK_KEY_F5, "flaw-add"}, {GDK_KEY_F5, "correct-save"}),
    .build = build,
    .enter = enter,
    .is_answer_key = is_answer_key,
    .answer = correction_form_answer,
    .key = other_key,
};
