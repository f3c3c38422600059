/* Compares a delivery before and after a change. */
#include "base/text.h"
#include "station/gate/approver.h"
#include "station/gate/losses.h"
#include "station/sampling/counting.h"
#include "station/suppliers/names.h"

static void add_set_aside(Db *db, const Lot *lot, Need need, Loss *loss)
{
    loss_add(loss, need, lot_people_involved(db, lot),
             _("A unit of lot %s has failed, and this would set that aside. Name an approver with "
               "--approved-by."),
             lot->receipt.name);
}

/* Returns the translated name of a setting whose change could hide a defect, or NULL. */
static const char *weakened_setting(const Lot *rejected, const Lot *resubmitted)
{
    if (resubmitted->inspection.profile_id != rejected->inspection.profile_id)
        return _("profile");
    if (resubmitted->inspection.bus != rejected->inspection.bus)
        return _("bus");
    if (resubmitted->inspection.supply != rejected->inspection.supply)
        return _("supply");
    return rejected->coverage.found & ~resubmitted->coverage.found ? _("sequence") : NULL;
}

/* A resubmission by the same method needs nobody, and is listed for review instead. */
static void compare_resubmission(Db *db, const Lot *lot, Loss *loss)
{
    g_autoptr(Lot) rejected = lot_load(db, &lot->receipt, lot->inspection.attempt - 1);
    const char *weakened = weakened_setting(rejected, lot);
    if (lot_is_held(rejected))
        loss_add(loss, NEEDS_APPROVER, lot_people_involved(db, rejected),
                 _("Lot %s waits for someone to approve its changes. Have them approved, or name "
                   "an approver with --approved-by."),
                 lot->receipt.name);
    if (weakened)
        loss_add(loss, NEEDS_APPROVER, lot_people_involved(db, rejected),
                 _("Lot %s was rejected with another %s, and this one could miss what that found. "
                   "Leave it out, or name an approver with --approved-by."),
                 lot->receipt.name, weakened);
}

static void compare_counts(Db *db, const Lot *before, const Lot *after, Loss *loss)
{
    bool counts_fewer = false;
    bool lifts_rejection = false;
    for (int i = 0; i < rows_count(&before->plans); i++) {
        const Plan *then = rows_at(&before->plans, i);
        const Plan *now = rows_at(&after->plans, i);
        lifts_rejection |= !now || (plan_rejects_here(then) && !plan_rejects_here(now));
        /* A smaller sample may leave a defective out, which does not matter in a held class. */
        counts_fewer |=
            now && now->unapproved_defectives < then->unapproved_defectives && !now->held;
    }
    if (lifts_rejection || counts_fewer)
        add_set_aside(db, after, lifts_rejection ? NEEDS_APPROVER : NEEDS_NON_INSPECTOR, loss);
}

static bool is_newly_conceded(const Lot *before, const Lot *after)
{
    const Event *earlier = lot_event(before, EVENT_DISPOSITION);
    const Event *disposition = lot_event(after, EVENT_DISPOSITION);
    return disposition && (!earlier || earlier->id != disposition->id) &&
           disposition_takes_lot(text_index(disposition_names, disposition->outcome)) &&
           lot_verdict(after) != LOT_ACCEPTED;
}

void loss_find_in_lot(Db *db, const Lot *before, const Lot *after, Loss *loss)
{
    const Receipt *receipt = &after->receipt;
    bool is_new_inspection = after->inspection.id != before->inspection.id;
    bool is_struck_out = (receipt->is_void && !before->receipt.is_void) ||
                         (is_new_inspection && after->inspection.amendment_id);
    bool leaves_supplier = before->receipt.supplier &&
                           g_strcmp0(before->receipt.supplier, receipt->supplier) != 0 &&
                           !supplier_same(db, before->receipt.supplier, receipt->supplier);
    bool has_failure = (is_struck_out || leaves_supplier) &&
                       (lot_is_rejected_elsewhere(before) || lot_has_failure(db, receipt->id));
    if (is_struck_out && has_failure)
        add_set_aside(db, before, NEEDS_APPROVER, loss);
    if (leaves_supplier && has_failure)
        loss_add(loss, NEEDS_NON_INSPECTOR, lot_people_involved(db, after),
                 _("A unit of lot %s has failed, and this would take that off the record of %s. "
                   "Name an approver with --approved-by."),
                 receipt->name, before->receipt.supplier);
    if (is_new_inspection && lot_is_resubmitted(after))
        compare_resubmission(db, after, loss);
    if (is_new_inspection || is_struck_out)
        return;
    compare_counts(db, before, after, loss);
    if (is_newly_conceded(before, after))
        loss_add(loss, NEEDS_NON_INSPECTOR, lot_people_involved(db, after),
                 _("Lot %s was rejected, so taking it needs a second person. Name an approver with "
                   "--approved-by."),
                 receipt->name);
}
