#include "station/decisions/approval.h"

#include "base/text.h"
#include "station/inspections/verdict.h"

void approval_store(Db *db, Lot *lot, const Change *change)
{
    lot_refresh(db, lot);
    if (!change->approver || !approval_check(db, lot, change->person, change->approver, NULL))
        return;
    g_autofree char *approver = text_trim(change->approver);
    store_event(db,
                (Event){.inspection_id = lot->inspection.id,
                        .kind = EVENT_APPROVAL,
                        .person = approver,
                        .reason = (char *)change->reason,
                        .changed_by = (char *)change->person,
                        .unit_id = lot->tally.last_id},
                lot->receipt.id);
    lot_refresh(db, lot);
}

bool approval_is_pending(const Lot *lot)
{
    ROWS_EACH (Plan, plan, &lot->plans)
        if (plan->held || plan->unapproved_defectives > plan->defectives)
            return true;
    return false;
}

bool lot_approve(Db *db, Lot *lot, const char *approver, const char *reason, GError **error)
{
    if (!signature_check(approver, _("approver's name"), reason, error) ||
        !lot_check_not_void(lot, error) || !approval_check(db, lot, NULL, approver, error))
        return false;
    if (!approval_is_pending(lot))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("Nothing in lot %s waits for approval. To take a rejected lot anyway, "
                         "record a concession."),
                       lot->receipt.name);
    gint64 seen = lot->tally.last_id;
    Change change = {.reason = reason, .approver = approver};
    db_begin(db);
    lot_refresh(db, lot);
    if (lot->tally.last_id != seen) {
        db_rollback(db);
        return qc_fail(error, QC_ERROR_INPUT,
                       _("Lot %s was changed just now by someone else. Begin again."),
                       lot->receipt.name);
    }
    approval_store(db, lot, &change);
    lot_settle_change(db, lot, &change);
    return lot_commit(db, lot, error);
}
