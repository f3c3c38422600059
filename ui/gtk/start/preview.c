#include "ui/gtk/start/preview.h"

#include "base/limits.h"
#include "base/text.h"
#include "station/gate/capable_method.h"
#include "station/inspections/delivery.h"
#include "station/inspections/elsewhere.h"

static void find_offer(Preview *preview, const char *supplier, const char *part)
{
    Task *task = &preview->task;
    for (DefectClass each = CLASS_MINOR; each <= CLASS_MAJOR && supplier && part; each++) {
        g_auto(Switching) state =
            lot_switching(task->db, supplier, part, preview->request.simulated, each);
        if (!state.has_offer)
            continue;
        g_autofree char *text =
            g_strdup_printf(_("%s defects may go to %s inspection, if %s."), class_title(each),
                            _(severity_names[state.offer]), state.offer_needs);
        preview->offer = task_keep(task, text);
        preview->part = task_keep(task, part);
        preview->decision.supplier = task_keep(task, supplier);
        preview->decision.simulated = preview->request.simulated;
        preview->decision.defect_class = each;
        preview->decision.severity = state.offer;
    }
}

/* Returns the stored delivery that matches the form, or NULL unless exactly one matches. */
static Lot *find_stored(Preview *preview, const char *name)
{
    const LotRequest *request = &preview->request;
    g_autoptr(GPtrArray) lots =
        deliveries_load(preview->task.db, name, request->simulated ? FOR_SIMULATION : ONLY_REAL);
    preview->number_is_used |= elsewhere_has_lot(preview->task.db, name, request->simulated);
    for (guint i = lots->len; i-- > 0;) {
        const Receipt *receipt = &((Lot *)lots->pdata[i])->receipt;
        preview->number_is_used |= !receipt->is_void;
        if (receipt->is_void || (request->delivery > 0 && receipt->delivery != request->delivery) ||
            suppliers_differ(receipt->supplier, request->supplier))
            g_ptr_array_remove_index(lots, i);
    }
    return lots->len == 1 && !request->new_delivery ? g_ptr_array_steal_index(lots, 0) : NULL;
}

/* A lot that has begun keeps its original settings, whatever the form's lists show. */
static void apply_stored_settings(Preview *preview, const Lot *stored)
{
    LotRequest *request = &preview->request;
    preview->is_stored = stored != NULL;
    preview->is_begun = stored && stored->inspection.id;
    request->resubmitted &= preview->is_begun && lot_verdict(stored) == LOT_REJECTED;
    if (preview->is_begun) {
        request->kind = lot_kind(stored)->test_remaining ? stored->inspection.kind : KIND_SAMPLING;
        request->sequence = NULL;
        request->bus = request->supply = -1;
    }
    if (!run_kinds[request->kind]->draws_sample)
        preview->size = NULL;
    /* The lot has its own profile, which may be a file that is not in the list. */
    if (preview->is_begun && text_same(request->module, stored->receipt.part))
        request->module = NULL;
}

static void check_single(const LotRequest *request, GError **error)
{
    g_autoptr(Profile) profile = request->module ? profile_load(request->module, error) : NULL;
    g_autoptr(Sequence) sequence = profile ? sequence_load(request->sequence, error) : NULL;
    unsigned roles = 0;
    if (sequence)
        recipe_check(&(Recipe){profile, sequence,
                               default_bus(profile, request->bus, request->wired_buses),
                               default_supply(profile, request->supply, request->self_powered),
                               I2C_ADDRESS, .grade = NULL},
                     app.session->bench, &roles, error);
}

/*
 * Returns the stored delivery, for amending. The virtual bench inspects a simulated copy of a real
 * delivery, so if that copy is not stored yet, this returns the real delivery.
 */
static Lot *find_on_record(Db *db, const Lot *stored)
{
    const Receipt *receipt = &stored->receipt;
    if (receipt->id)
        return lot_copy(stored, false);
    return lot_find(db, &(LotQuery){receipt->name, ONLY_REAL, .delivery = receipt->delivery}, NULL);
}

static void check_bench(Db *db, Lot *lot, GError **error)
{
    Recipe recipe = {lot->profile,           lot->sequence, lot->inspection.bus,
                     lot->inspection.supply, I2C_ADDRESS,   .grade = NULL};
    unsigned roles = 0;
    if (!recipe_check(&recipe, app.session->bench, &roles, error))
        return;
    DefectSet lacks = recipe_bench_lacks(&recipe, app.session->bench);
    coverage_remove(&lot->coverage, lacks);
    gate_check_bench(db, lot, lacks, error);
}

void preview_clear(Task *task)
{
    g_clear_pointer(&((Preview *)task)->on_record, lot_free);
}

void preview_prepare(Task *task)
{
    Preview *preview = (Preview *)task;
    LotRequest *request = &preview->request;
    if (preview->is_single) {
        check_single(request, &task->error);
        return;
    }
    g_auto(Label) label = {.quantity = -1};
    if (request->label && !label_parse(request->label, &label, &task->error))
        return;
    const char *name = request->label ? label.lot : request->name;
    g_autoptr(Lot) stored = name ? find_stored(preview, name) : NULL;
    preview_clear(task);
    preview->on_record = stored ? find_on_record(task->db, stored) : NULL;
    apply_stored_settings(preview, stored);
    find_offer(preview, stored ? stored->receipt.supplier : request->supplier,
               stored       ? stored->receipt.part
               : label.part ? label.part
                            : request->module);
    if (preview->size &&
        !text_to_int(preview->size, _("lot size"), 1, LIMIT_LOT_SIZE, &request->size, &task->error))
        return;
    task->lot = lot_prepare(task->db, request, &task->error);
    if (task->lot)
        check_bench(task->db, task->lot, &task->error);
}

void preview_decide(Task *task)
{
    Preview *preview = (Preview *)task;
    g_autoptr(GError) refusal = NULL;
    preview_prepare(task);
    g_autoptr(Profile) profile = preview->offer ? profile_load(preview->part, &refusal) : NULL;
    preview->decision.profile = profile;
    if (profile)
        decide_switch(task->db, &preview->decision, &refusal);
    g_clear_pointer(&task->lot, lot_free);
    g_clear_error(&task->error);
    preview->offer = NULL;
    preview_prepare(task);
    if (refusal) {
        g_clear_error(&task->error);
        task->error = g_steal_pointer(&refusal);
    }
}
