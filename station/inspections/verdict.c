#include "station/inspections/verdict.h"

#include "station/receiving/scan.h"
#include "station/suppliers/results.h"
#include "station/suppliers/severity.h"

static char *describe_next_lot(Db *db, const Receipt *receipt)
{
    GString *next = g_string_new(NULL);
    for (DefectClass each = CLASS_MAJOR; each >= CLASS_MINOR; each--) {
        g_auto(Switching) state =
            lot_switching(db, receipt->supplier, receipt->part, receipt->simulated, each);
        g_string_append_printf(next, "%s%s %s", next->len ? ", " : "", class_title(each),
                               _(severity_names[state.severity]));
        if (state.has_offer)
            g_string_append_printf(next, _(" (%s may be chosen)"), _(severity_names[state.offer]));
    }
    return g_string_free(next, FALSE);
}

/* Returns the name of the person who approved a change since the last verdict, or NULL. */
static const char *approver_since_verdict(const Lot *lot)
{
    const Event *approval = lot_event(lot, EVENT_APPROVAL);
    const Event *verdict = lot_event(lot, EVENT_VERDICT);
    return approval && (!verdict || approval->id > verdict->id) ? approval->person : NULL;
}

static void store_verdict(Db *db, Lot *lot, LotVerdict verdict, const char *ended_by,
                          const Change *change)
{
    results_update_as(db, lot, verdict);
    g_autofree char *next = describe_next_lot(db, &lot->receipt);
    store_event(db,
                (Event){.inspection_id = lot->inspection.id,
                        .kind = EVENT_VERDICT,
                        .outcome = (char *)lot_verdict_names[verdict],
                        .person = (char *)ended_by,
                        .reason = next,
                        .changed_by = (char *)change->person,
                        .change_reason = (char *)change->reason,
                        .approver = (char *)approver_since_verdict(lot)},
                lot->receipt.id);
    lot_refresh(db, lot);
}

static LotVerdict by_counts(const Lot *lot)
{
    if (lot_is_certain_to_fail(lot))
        return LOT_REJECTED;
    return lot_sample_is_complete(lot) ? LOT_ACCEPTED : LOT_OPEN;
}

void lot_settle(Db *db, Lot *lot)
{
    lot_refresh(db, lot);
    if (lot_verdict(lot) == LOT_OPEN && !lot->receipt.is_void && lot_sample_is_complete(lot))
        store_verdict(db, lot, by_counts(lot), NULL, &(Change){0});
}

void lot_settle_change(Db *db, Lot *lot, const Change *change)
{
    lot_refresh(db, lot);
    if (lot_verdict(lot) == LOT_OPEN)
        results_update_as(db, lot, LOT_OPEN);
    else
        store_verdict(db, lot, by_counts(lot),
                      lot_sample_is_complete(lot) ? NULL : lot_event(lot, EVENT_VERDICT)->person,
                      change);
}

void lot_reopen(Db *db, Lot *lot, const Change *change)
{
    lot_refresh(db, lot);
    if (lot_verdict(lot) != LOT_OPEN)
        store_verdict(db, lot, LOT_OPEN, NULL, change);
}

bool lot_end_early(Db *db, Lot *lot, const char *person, GError **error)
{
    if (!scan_check_name(person ? person : "", _("inspector's name"), error))
        return false;
    if (lot_verdict(lot) != LOT_OPEN)
        return true;
    if (!lot_is_certain_to_fail(lot))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("Lot %s could still be accepted, so its whole sample must be tested."),
                       lot->receipt.name);
    db_begin(db);
    lot_refresh(db, lot);
    if (lot_verdict(lot) == LOT_OPEN && lot_is_certain_to_fail(lot))
        store_verdict(db, lot, LOT_REJECTED, person, &(Change){0});
    return lot_commit(db, lot, error);
}
