#include "station/gate/gate.h"

#include "base/text.h"
#include "station/gate/approver.h"
#include "station/gate/losses.h"
#include "station/gate/verdict.h"
#include "station/sampling/counting.h"
#include "station/suppliers/results.h"

static Gate begin(Db *db, Lot *lot, void (*read)(Db *db, Lot *lot))
{
    db_begin(db);
    if (lot)
        read(db, lot);
    return (Gate){.db = db,
                  .lot = lot,
                  .before = lot ? lot_copy(lot, false) : NULL,
                  .mark = ledger_mark(db),
                  .is_open = true};
}

Gate gate_begin(Db *db, Lot *lot)
{
    return begin(db, lot, lot_refresh);
}

Gate gate_begin_latest(Db *db, Lot *lot)
{
    return begin(db, lot, lot_reload);
}

void gate_end(Gate *gate)
{
    g_clear_pointer(&gate->before, lot_free);
    if (!gate->is_open)
        return;
    gate->is_open = false;
    db_rollback(gate->db);
    db_ok(gate->db, NULL);
    if (gate->lot)
        lot_recount(gate->db, gate->lot);
    db_ok(gate->db, NULL);
}

static bool is_same_sample(const Gate *gate)
{
    return gate->lot->inspection.id && gate->lot->inspection.id == gate->before->inspection.id &&
           !gate->lot->receipt.is_void;
}

static bool criteria_changed(const Gate *gate)
{
    for (int i = 0; i < rows_count(&gate->before->plans); i++) {
        const Plan *a = rows_at(&gate->before->plans, i);
        const Plan *b = rows_at(&gate->lot->plans, i);
        if (!b || a->inspect != b->inspect || a->ac != b->ac || a->re != b->re)
            return true;
    }
    return false;
}

static bool counts_changed(const Gate *gate)
{
    for (int i = 0; i < rows_count(&gate->before->plans); i++) {
        const Plan *a = rows_at(&gate->before->plans, i);
        const Plan *b = rows_at(&gate->lot->plans, i);
        if (!b || a->unapproved_defectives != b->unapproved_defectives || a->found != b->found ||
            plan_rejects(a) != plan_rejects(b))
            return true;
    }
    return false;
}

static bool sample_changed(const Gate *gate)
{
    return gate->lot->tally.last_sampled_id != gate->before->tally.last_sampled_id;
}

static void store_lot_event(const Gate *gate, Event event)
{
    event.inspection_id = gate->lot->inspection.id;
    store_event(gate->db, event, gate->lot->receipt.id);
    lot_refresh(gate->db, gate->lot);
}

/*
 * An approval lifts every earlier hold and replaced failure. Without one, a class that rejected the
 * lot is held if its plan changes, or if one of its defectives moves to a worse class. A replaced
 * failure needs no hold, as the counts keep it.
 */
static void approve_or_hold(const Gate *gate, const Change *change)
{
    bool replanned = criteria_changed(gate);
    if (change->approver && (replanned || sample_changed(gate) || gate->approves_pending)) {
        g_autofree char *approver = text_trim(change->approver);
        store_lot_event(gate, (Event){.kind = EVENT_APPROVAL,
                                      .person = approver,
                                      .reason = (char *)change->reason,
                                      .changed_by = (char *)change->person});
        return;
    }
    for (int i = 0; i < rows_count(&gate->before->plans); i++) {
        const Plan *then = rows_at(&gate->before->plans, i);
        const Plan *now = rows_at(&gate->lot->plans, i);
        if (plan_rejects_here(then) && (replanned || !plan_rejects_here(now)))
            store_lot_event(gate, (Event){.kind = EVENT_HOLD,
                                          .outcome = (char *)class_names[then->defect_class],
                                          .person = (char *)change->person});
    }
}

/* Stores the verdict and the supplier's history that now follow from the lot's records. */
static void judge_again(const Gate *gate, const Written *written, const Change *change)
{
    bool had_verdict = is_same_sample(gate) && lot_kind(gate->lot)->draws_sample &&
                       lot_verdict(gate->before) != LOT_OPEN;
    if (had_verdict && criteria_changed(gate))
        lot_reopen(gate->db, gate->lot, change);
    else if (had_verdict && (sample_changed(gate) || counts_changed(gate)))
        lot_settle_change(gate->db, gate->lot, change);
    else if (gate->closes_if_complete)
        lot_settle(gate->db, gate->lot);
    if (written->has_amendment || (is_same_sample(gate) && counts_changed(gate)))
        results_update(gate->db, &gate->lot->receipt);
}

static bool check_second_person(Gate *gate, const Change *change, GError **error)
{
    g_auto(Loss) loss = loss_new();
    Written written =
        ledger_written_since(gate->db, gate->mark, gate->lot ? gate->lot->receipt.id : 0);
    if (written.touches_another_lot)
        return qc_fail(error, QC_ERROR_STORAGE, "A lot was changed outside its own transaction.");
    /*
     * A unit's record is never refused, as that would lose it. Whatever it weakened is held by now,
     * and testing good units is how a supplier earns easier inspection.
     */
    if (written.has_unit)
        return true;
    if (gate->lot && gate->lot->inspection.id)
        loss_find_in_lot(gate->db, gate->before, gate->lot, &loss);
    if (change->person && !written.has_inspection && (written.has_history || written.has_merge))
        loss_find_in_suppliers(gate->db, gate->mark, &loss);
    if (!db_ok(gate->db, error))
        return false;
    gate->lacked_approver = !loss_is_approved(&loss, change, error);
    return !gate->lacked_approver;
}

static bool pass(Gate *gate, Change change, GError **error)
{
    Lot *lot = gate->lot;
    Written written = ledger_written_since(gate->db, gate->mark, 0);
    if (lot && change.approver &&
        !approval_check(gate->db, lot, change.person, change.approver,
                        written.has_unit ? NULL : error)) {
        if (!written.has_unit)
            return false;
        change.approver = NULL;
    }
    if (lot) {
        if (gate->before->inspection.id && written.has_inspection)
            lot_reload(gate->db, lot);
        else
            lot_refresh(gate->db, lot);
        if (is_same_sample(gate))
            approve_or_hold(gate, &change);
        judge_again(gate, &written, &change);
    }
    return check_second_person(gate, &change, error);
}

bool gate_commit(Gate *gate, const Change *change, GError **error)
{
    gate->is_open =
        !(pass(gate, change ? *change : (Change){0}, error) && db_commit(gate->db, error));
    bool committed = !gate->is_open;
    gate_end(gate);
    return committed;
}

bool gate_add_event(Db *db, Lot *lot, Event event, GError **error)
{
    g_auto(Gate) gate = gate_begin(db, lot);
    event.inspection_id = lot->inspection.id;
    store_event(db, event, lot->receipt.id);
    return gate_commit(&gate, NULL, error);
}
