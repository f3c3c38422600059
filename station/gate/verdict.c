#include "station/gate/verdict.h"

#include "station/lots/next_lot.h"
#include "station/suppliers/results.h"
#include "station/suppliers/severity.h"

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
    g_auto(English) english = english_begin();
    g_auto(Switching) major = lot_switching_until(db, &lot->receipt, CLASS_MAJOR, NULL);
    g_auto(Switching) minor = lot_switching_until(db, &lot->receipt, CLASS_MINOR, NULL);
    g_autofree char *phrase = next_lot_phrase(&major, &minor);
    g_autofree char *next = next_lot_words(phrase);
    store_event(db,
                (Event){.inspection_id = lot->inspection.id,
                        .kind = EVENT_VERDICT,
                        .outcome = (char *)lot_verdict_names[verdict],
                        .person = (char *)ended_by,
                        .reason = next,
                        .wording = phrase,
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
    if (lot_verdict(lot) == LOT_OPEN && !lot->receipt.is_void && lot_sample_is_complete(lot))
        store_verdict(db, lot, by_counts(lot), NULL, &(Change){0});
}

void lot_settle_change(Db *db, Lot *lot, const Change *change)
{
    const Event *earlier = lot_event(lot, EVENT_VERDICT);
    store_verdict(db, lot, by_counts(lot),
                  earlier && !lot_sample_is_complete(lot) ? earlier->person : NULL, change);
}

void lot_reopen(Db *db, Lot *lot, const Change *change)
{
    store_verdict(db, lot, LOT_OPEN, NULL, change);
}

void lot_reject_early(Db *db, Lot *lot, const char *person)
{
    store_verdict(db, lot, LOT_REJECTED, person, &(Change){0});
}
