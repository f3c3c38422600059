#include "station/decisions/approval.h"

#include "base/text.h"
#include "station/gate/approver.h"
#include "station/gate/gate.h"

bool approval_is_pending(const Lot *lot)
{
    ROWS_EACH (Plan, plan, &lot->plans)
        if (plan->held || plan->rejected_elsewhere ||
            plan->unapproved_defectives > plan->defectives)
            return true;
    return lot_proposal(lot) != NULL;
}

bool review_is_pending(const Lot *lot)
{
    return lot_has_unreviewed_resubmission(lot) || lot_has_unreviewed_overruling(lot);
}

static void carry_out_proposal(Db *db, const Lot *lot, const char *approver)
{
    g_autofree char *name = text_trim(approver);
    Event disposition = *lot_proposal(lot);
    disposition.id = 0;
    disposition.kind = EVENT_DISPOSITION;
    disposition.approver = name;
    store_event(db, disposition, lot->receipt.id);
}

bool lot_approve(Db *db, Lot *lot, const char *approver, const char *reason, GError **error)
{
    if (!signature_check(approver, _("approver's name"), reason, error) ||
        !lot_check_not_void(lot, error) || !approval_check(db, lot, NULL, approver, error))
        return false;
    if (!approval_is_pending(lot) && !review_is_pending(lot))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("Nothing in lot %s waits for approval. To take a rejected lot anyway, "
                         "record a concession."),
                       lot->receipt.name);
    g_autoptr(Lot) seen = lot_copy(lot, false);
    g_auto(Gate) gate = gate_begin(db, lot);
    if (!lot_has_same_records(seen, lot))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("Lot %s was changed just now by someone else. Begin again."),
                       lot->receipt.name);
    if (lot_proposal(lot))
        carry_out_proposal(db, lot, approver);
    gate.approves_pending = true;
    return gate_commit(&gate, &(Change){.reason = reason, .approver = approver}, error);
}
