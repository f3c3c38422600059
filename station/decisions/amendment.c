#include "station/decisions/amendment.h"

#include "base/text.h"
#include "station/gate/gate.h"
#include "station/inspections/elsewhere.h"
#include "station/inspections/lot_open.h"
#include "station/receiving/scan.h"
#include "station/sampling/plans.h"
#include "station/suppliers/names.h"

static void record(Db *db, const Lot *lot, Amendment *amendment, const Change *change,
                   const Rows *plans)
{
    const Receipt *receipt = &lot->receipt;
    amendment->lot_id = receipt->id;
    amendment->inspection_id = lot->inspection.id;
    amendment->part = receipt->part;
    amendment->size = receipt->size;
    amendment->supplier = receipt->supplier;
    amendment->po = receipt->po;
    amendment->date_code = receipt->date_code;
    amendment->person = (char *)change->person;
    amendment->approver = (char *)change->approver;
    amendment->reason = (char *)change->reason;
    store_amendment(db, amendment, plans);
}

/* The lot is read again afterwards, as it may have a new inspection or be as it was. */
static bool end_change(Gate *gate, bool done, const Change *change, GError **error)
{
    done = done && gate_commit(gate, change, error);
    gate_end(gate);
    lot_reload(gate->db, gate->lot);
    return db_ok(gate->db, error) && done;
}

bool lot_void(Db *db, Lot *lot, const Change *change, GError **error)
{
    if (!change_check(change, error))
        return false;
    Gate gate = gate_begin_latest(db, lot);
    bool allowed = db_ok(db, error) && lot_check_not_void(lot, error);
    if (allowed)
        record(db, lot, &(Amendment){.kind = AMENDMENT_VOID, .sorted_size = -1}, change, NULL);
    return end_change(&gate, allowed, change, error);
}

static bool set_text(char **field, const char *given, const char *what, bool *changed,
                     GError **error)
{
    if (!given)
        return true;
    if (!scan_check_name(given, what, error))
        return false;
    g_autofree char *trimmed = text_trim(given);
    *changed |= g_strcmp0(*field, trimmed) != 0;
    text_set(field, trimmed);
    return true;
}

/* For a sorted lot, @size is the number left after sorting, and the received size is kept. */
static bool set_size(Lot *next, int size, bool same_part, Amendment *amendment, GError **error)
{
    bool sorted = same_part && lot_is_resubmitted(next) && lot_size(next) < next->receipt.size;
    if (same_part && size < next->tally.tested)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("%d units of lot %s have been tested, so it cannot hold only %d. Void it "
                         "if they were another lot's."),
                       next->tally.tested, next->receipt.name, size);
    if (!sorted || size > next->receipt.size)
        next->receipt.size = size;
    if (sorted) {
        amendment->sorted_size = size;
        rows_add(&next->amendments,
                 &(Amendment){.inspection_id = next->inspection.id, .sorted_size = size});
    }
    return true;
}

static bool plan_again(Db *db, const Lot *lot, Lot *next, GError **error)
{
    rows_truncate(&next->plans, 0);
    if (!supplier_same(db, lot->receipt.supplier, next->receipt.supplier))
        return lot_kind(next)->plan(db, next, &(LotRequest){0}, error);
    return sampling_add_plans(&next->plans, &lot->plans, next->profile, lot_size(next), error);
}

static bool amend(Db *db, Lot *lot, const LotDetails *details, Profile **profile,
                  const Change *change, GError **error)
{
    if (!lot_load_documents(db, lot, error))
        return false;
    bool begun = lot->inspection.id;
    bool same_part = !*profile || text_same((*profile)->name, lot->receipt.part);
    bool same_size = details->size < 0 || details->size == lot_size(lot);
    bool changed = !same_part || !same_size;
    if (changed && !lot_kind(lot)->draws_sample)
        return qc_fail(
            error, QC_ERROR_INPUT,
            _("Lot %s is a %s lot, whose part and size are those of its units. Void it instead."),
            lot->receipt.name, inspection_kind_names[lot->inspection.kind]);
    g_autoptr(Lot) next = lot_copy(lot, begun);
    Receipt *receipt = &next->receipt;
    Amendment amendment = {.kind = AMENDMENT_AMEND, .sorted_size = -1};
    if (!set_text(&receipt->supplier, details->supplier, _("supplier"), &changed, error) ||
        !set_text(&receipt->po, details->po, _("order"), &changed, error) ||
        !set_text(&receipt->date_code, details->date_code, _("date code"), &changed, error) ||
        (!same_size && !set_size(next, details->size, same_part, &amendment, error)))
        return false;
    if (!changed)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("That changes nothing in lot %s. Give another size, supplier, module, "
                         "order or date code."),
                       receipt->name);
    if (!same_part)
        text_set(&receipt->part, (*profile)->name);
    bool replans = !same_size || !supplier_same(db, lot->receipt.supplier, receipt->supplier);
    bool has_new_plans = begun && same_part && replans && lot_kind(lot)->draws_sample;
    if (has_new_plans && !plan_again(db, lot, next, error))
        return false;
    record(db, next, &amendment, change, has_new_plans ? &next->plans : NULL);
    if (begun && !same_part)
        return lot_begin_as_another_part(db, next, g_steal_pointer(profile), amendment.id, error);
    elsewhere_update(db, next);
    return true;
}

bool lot_amend(Db *db, Lot *lot, const LotDetails *details, const Change *change, GError **error)
{
    g_autoptr(Profile) profile = details->module ? profile_load(details->module, error) : NULL;
    if ((details->module && !profile) || !change_check(change, error))
        return false;
    Gate gate = gate_begin_latest(db, lot);
    bool done = db_ok(db, error) && lot_check_not_void(lot, error) &&
                amend(db, lot, details, &profile, change, error);
    return end_change(&gate, done, change, error);
}
