#include "station/decisions/pending.h"

#include "base/text.h"
#include "station/decisions/approval.h"
#include "station/decisions/disposition.h"
#include "station/decisions/remarks.h"
#include "station/decisions/switch_decision.h"
#include "station/gate/approver.h"
#include "station/lots/retranslate.h"
#include "station/suppliers/in_force.h"
#include "station/suppliers/scorecard.h"
#include "station/suppliers/severity.h"

enum { DEFECTIVES_NAMED = 10 };

Pending *pending_copy(const Pending *pending)
{
    Pending *copy = g_memdup2(pending, sizeof *pending);
    copy->lot = lot_copy(pending->lot, false);
    copy->reason = g_strdup(pending->reason);
    return copy;
}

void pending_free(Pending *pending)
{
    if (!pending)
        return;
    lot_free(pending->lot);
    g_free(pending->reason);
    g_free(pending);
}

/*
 * Returns whether the lot needs a decision, and sets @kind. An up-to-date disposition closes the
 * matter, so any outstanding approval counts as declined.
 */
static bool lot_needs_decision(Db *db, const Lot *lot, PendingKind *kind)
{
    bool is_open = lot_verdict(lot) == LOT_OPEN;
    if (!is_open && lot_event(lot, EVENT_DISPOSITION) && !lot_proposal(lot)) {
        g_autofree char *warning = disposition_warn_of_quantities(lot);
        *kind = PENDING_NEW_DISPOSITION;
        return warning || disposition_is_outdated(db, lot);
    }
    *kind = approval_is_pending(lot) ? PENDING_APPROVAL
            : is_open                ? PENDING_END
                                     : PENDING_DISPOSITION;
    return *kind == PENDING_APPROVAL ||
           (is_open ? lot_is_certain_to_fail(lot) : lot_verdict(lot) == LOT_REJECTED);
}

/* A disposition by a second person also shows that the lot has been looked at. */
static bool lot_needs_review(Db *db, const Lot *lot)
{
    const Event *disposition = lot_event(lot, EVENT_DISPOSITION);
    return review_is_pending(lot) &&
           !(disposition && approval_check(db, lot, NULL, disposition_approver(disposition), NULL));
}

static void add_lots(Db *db, bool simulated, GPtrArray *all)
{
    g_auto(Rows) receipts = rows_new(&receipt_layout);
    find_receipts(db, "", -1, false, &receipts);
    ROWS_EACH (Receipt, receipt, &receipts) {
        if (receipt->simulated != simulated || receipt->is_void)
            continue;
        g_autoptr(Lot) lot = lot_load(db, receipt, 0);
        Pending pending = {.lot = lot};
        bool needs_decision = lot_needs_decision(db, lot, &pending.kind);
        pending.kind = needs_decision ? pending.kind : PENDING_REVIEW;
        if (needs_decision || lot_needs_review(db, lot))
            g_ptr_array_add(all, pending_copy(&pending));
    }
}

static void add_switches(Db *db, bool simulated, GPtrArray *all)
{
    g_auto(Rows) scores = rows_new(&score_layout);
    scorecard_make(db, &(ScoreQuery){.simulated = simulated}, &scores);
    ROWS_EACH (Score, score, &scores) {
        g_autoptr(Lot) lot = lot_new();
        text_set(&lot->receipt.supplier, score->supplier);
        text_set(&lot->receipt.part, score->module);
        lot->receipt.simulated = simulated;
        for (DefectClass each = CLASS_MAJOR; each >= CLASS_MINOR; each--) {
            g_auto(Switching) state = lot_switching_until(db, &lot->receipt, each, NULL);
            if (state.has_offer)
                g_ptr_array_add(
                    all, pending_copy(&(Pending){PENDING_SWITCH, lot, each, state.severity,
                                                 state.offer, state.reason, state.offer_needs}));
        }
    }
}

static int by_kind(const void *a, const void *b)
{
    return (int)(*(Pending *const *)a)->kind - (int)(*(Pending *const *)b)->kind;
}

GPtrArray *pending_find(Db *db, bool simulated)
{
    GPtrArray *all = g_ptr_array_new_with_free_func((GDestroyNotify)pending_free);
    add_lots(db, simulated, all);
    add_switches(db, simulated, all);
    g_ptr_array_sort(all, by_kind);
    return all;
}

GPtrArray *pending_choices(const Pending *pending)
{
    GPtrArray *choices = g_ptr_array_new();
    LotVerdict verdict = lot_verdict(pending->lot);
    if (pending->kind == PENDING_SWITCH)
        g_ptr_array_add(choices, CHOICE_SWITCH);
    bool approves_first = pending->kind == PENDING_APPROVAL || pending->kind == PENDING_REVIEW;
    if (approves_first)
        g_ptr_array_add(choices, CHOICE_APPROVE);
    Disposition first = verdict == LOT_REJECTED ? DISPOSITION_RETURN : DISPOSITION_ACCEPT;
    for (Disposition each = first; verdict != LOT_OPEN && disposition_names[each]; each++)
        g_ptr_array_add(choices, (char *)disposition_names[each]);
    if (!approves_first && approval_is_pending(pending->lot))
        g_ptr_array_add(choices, CHOICE_APPROVE);
    return choices;
}

typedef struct {
    Db *db;
    GPtrArray *lines;
} Changes;

static bool describe_change(void *data, const Unit *unit)
{
    Changes *changes = data;
    g_autoptr(Unit) old = unit->supersedes ? find_unit(changes->db, unit->supersedes) : NULL;
    if (!old || old->verdict != VERDICT_FAIL)
        return true;
    g_autofree char *before = unit_describe(old);
    g_autofree char *after = unit_describe(unit);
    g_autofree char *reason = reason_retranslate(unit->reason);
    g_ptr_array_add(changes->lines,
                    g_strdup_printf(unit->cause == CAUSE_CORRECTION
                                        ? _("%s corrected unit %d from \"%s\" to \"%s\": %s")
                                        : _("%s retested unit %d, which went from \"%s\" to "
                                            "\"%s\": %s"),
                                    unit->inspector ? unit->inspector : _("Someone"),
                                    unit->position, before, *after ? after : _("no finding"),
                                    reason ? reason : _("not given")));
    return true;
}

static bool describe_defective(void *lines, const Unit *unit)
{
    if (unit->verdict != VERDICT_FAIL || unit->superseded)
        return true;
    if (((GPtrArray *)lines)->len == DEFECTIVES_NAMED) {
        g_ptr_array_add(lines, g_strdup(_("The lot's page lists the other failures.")));
        return false;
    }
    g_autofree char *found = unit_describe(unit);
    g_ptr_array_add(lines, g_strjoin(" · ", unit->serial, class_title(unit->worst), found, NULL));
    return true;
}

static void explain_lot(Db *db, const Lot *shown, GPtrArray *lines)
{
    g_autoptr(Lot) lot = lot_copy(shown, false);
    const Event *approval = lot_event(lot, EVENT_APPROVAL);
    const Event *disposition = lot_event(lot, EVENT_DISPOSITION);
    g_autofree char *decided = disposition ? disposition_describe(disposition) : NULL;
    if (disposition)
        g_ptr_array_add(lines,
                        g_strdup_printf(_("Its disposition is %s, approved by %s: %s"), decided,
                                        disposition_approver(disposition), disposition->reason));
    if (lot_kind(lot)->continuous)
        g_ptr_array_add(
            lines,
            g_strdup(
                _("This run may still be going on. Its verdict is that of its yield so far.")));
    if (approval_is_pending(lot))
        each_unit_after(db, lot->inspection.id, approval ? approval->unit_id : 0, describe_change,
                        &(Changes){db, lines});
    if (lot_load_documents(db, lot, NULL))
        g_ptr_array_add(lines, lot_kind(lot)->explain(lot));
    g_ptr_array_extend_and_steal(lines, lot_remarks(db, lot));
    GPtrArray *defectives = g_ptr_array_new_with_free_func(g_free);
    each_unit_with_findings(db, lot->inspection.id, describe_defective, defectives);
    g_ptr_array_extend_and_steal(lines, defectives);
}

GPtrArray *pending_explain(Db *db, const Pending *pending)
{
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
    if (pending->kind != PENDING_SWITCH) {
        explain_lot(db, pending->lot, lines);
        return lines;
    }
    g_ptr_array_add(lines, g_strdup_printf(_("Inspection for %s defects is %s. %s"),
                                           class_title(pending->defect_class),
                                           _(severity_names[pending->severity]), pending->reason));
    g_ptr_array_add(lines, g_strdup_printf(_("It may become %s if %s."),
                                           _(severity_names[pending->offer]), pending->needs));
    return lines;
}

static bool accept_offered_switch(Db *db, const Pending *pending, const Decision *decision,
                                  GError **error)
{
    const Receipt *receipt = &pending->lot->receipt;
    g_autoptr(Profile) profile = in_force_profile(db, receipt, error);
    return profile && decide_switch(db,
                                    &(SwitchDecision){receipt->supplier,
                                                      profile,
                                                      receipt->simulated,
                                                      pending->defect_class,
                                                      pending->offer,
                                                      {decision->person, decision->reason, NULL}},
                                    error);
}

bool pending_is_current(Db *db, const Pending *pending)
{
    const Lot *shown = pending->lot;
    if (pending->kind == PENDING_SWITCH)
        return true;
    g_autoptr(Lot) stored = lot_load(db, &shown->receipt, 0);
    return lot_has_same_records(shown, stored);
}

bool pending_decide(Db *db, const Pending *pending, const Decision *decision, GError **error)
{
    if (pending->kind == PENDING_SWITCH)
        return accept_offered_switch(db, pending, decision, error);
    g_autoptr(Lot) lot = lot_copy(pending->lot, false);
    if (!pending_is_current(db, pending))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("Lot %s was changed just now by someone else. Begin again."),
                       lot->receipt.name);
    if (g_str_equal(decision->choice, CHOICE_APPROVE))
        return lot_approve(db, lot, decision->person, decision->reason, error);
    return lot_dispose(db, lot, decision->choice,
                       &(Change){decision->person, decision->reason, NULL}, decision->quantities,
                       error);
}
