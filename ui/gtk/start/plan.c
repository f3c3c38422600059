/* Shows the plan for the lot named in the start form, and any warnings to read before starting. */
#include "base/text.h"
#include "station/sampling/plans.h"
#include "ui/gtk/start/preview.h"

static char *list_warnings(const Preview *preview)
{
    const Lot *lot = preview->task.lot;
    GString *text =
        g_string_new(preview->task.error &&
                             (preview->request.name || preview->request.label || preview->is_single)
                         ? preview->task.error->message
                         : "");
    g_autoptr(GPtrArray) overdue = session_overdue(app.session);
    for (guint i = 0; i < overdue->len; i++)
        text_append_item(text, "\n", overdue->pdata[i]);
    if (lot && sampling_assumed(lot->profile, &lot->plans))
        text_append_item(text, "\n", _(lot->profile->sampling.assumed));
    g_autofree char *missed = lot ? coverage_describe_missed(lot->coverage) : NULL;
    if (missed)
        text_append_item(text, "\n", missed);
    if (lot && lot->notice)
        text_append_item(text, "\n", lot->notice);
    if ((lot || preview->is_single) && !preview->request.inspector)
        text_append_item(text, "\n", _("Give the inspector's name."));
    return g_string_free(text, FALSE);
}

static void show_lot(const Lot *lot)
{
    g_autoptr(GString) reasons = g_string_new(NULL);
    g_autofree char *agreement = sampling_agreement(&lot->plans);
    g_string_append(reasons, agreement ? agreement : "");
    ROWS_EACH (Plan, plan, &lot->plans) {
        g_autofree char *reason = plan_reason_words(plan);
        g_string_append_printf(reasons, "%s%s: %s", reasons->len ? "\n" : "",
                               class_title(plan->defect_class), reason);
    }
    g_autofree char *title = lot_title(lot);
    if (lot_kind(lot)->continuous) {
        ui_printf("plan-title", "%s: %s", title, lot->receipt.part);
        g_string_printf(reasons, _("Every unit is tested. The yield must reach %s."),
                        QUANTITY(lot->inspection.yield_floor, "%"));
    } else {
        ui_printf("plan-title", "%s: %d × %s", title, lot_size(lot), lot->receipt.part);
    }
    ui_set("plan-reason", reasons->str);
    ui_set("viewing", _(lot->profile->room.viewing));
    ui_set("handling", _(lot->profile->room.handling));
}

void plan_show(const Preview *preview)
{
    const Lot *lot = preview->task.lot;
    g_autofree char *warnings = list_warnings(preview);
    table_of_plans("plan", lot);
    ui_show("conditions", lot != NULL);
    ui_show("first-steps", !lot && !preview->is_single);
    ui_set_or_hide("plan-warning", warnings);
    ui_show("offer", preview->offer != NULL);
    ui_set("offer-text", preview->offer);
    if (lot) {
        show_lot(lot);
    } else if (preview->is_single) {
        ui_set("plan-title", _("Test single units"));
        ui_set("plan-reason",
               _("Choose the module. Each unit is tested and recorded under its serial, and counts "
                 "in no lot. Esc ends it, and History finds the records."));
    } else {
        ui_set("plan-title", _("Choose a lot"));
        ui_set("plan-reason",
               _("Scan a box label, pick a waiting lot, or type one in. Its plan appears here."));
    }
}
