#include "station/lots/earlier_verdicts.h"

#include "base/text.h"

const Layout earlier_verdict_layout =
    LAYOUT(EarlierVerdict, FIELD_OF(EarlierVerdict, verdict, "verdict", lot_verdict_names),
           FIELD(EarlierVerdict, attempt, INT), FIELD(EarlierVerdict, at, TEXT),
           FIELD(EarlierVerdict, reason, TEXT), FIELD(EarlierVerdict, by, TEXT),
           FIELD(EarlierVerdict, approved_by, TEXT));

typedef struct {
    Rows *earlier;
    EarlierVerdict current; /* Its verdict is LOT_OPEN while there is no verdict. */
} Walk;

static void replace(Walk *walk, char *reason, char *by, char *approved_by)
{
    EarlierVerdict *current = &walk->current;
    if (current->verdict != LOT_OPEN)
        rows_add(walk->earlier, &(EarlierVerdict){current->verdict, current->attempt, current->at,
                                                  reason, by, approved_by});
    current->verdict = LOT_OPEN;
}

static void take_inspection(Walk *walk, const Lot *lot, const Inspection *inspection,
                            const Rows *events)
{
    ROWS_EACH (Amendment, amendment, &lot->amendments)
        if (amendment->id == inspection->amendment_id)
            replace(walk, amendment->reason, amendment->person, amendment->approver);
    replace(walk, N_("Resubmitted"), inspection->inspector, inspection->approver);
    ROWS_EACH (Event, event, events) {
        int verdict =
            event->kind == EVENT_VERDICT ? text_index(lot_verdict_names, event->outcome) : -1;
        if (verdict < 0 || verdict == (int)walk->current.verdict)
            continue;
        replace(walk, event->change_reason, event->changed_by, event->approver);
        walk->current.verdict = (LotVerdict)verdict;
        walk->current.attempt = inspection->attempt;
        text_set(&walk->current.at, event->at);
    }
}

void find_earlier_verdicts(Db *db, Lot *lot)
{
    Walk walk = {.earlier = &lot->earlier_verdicts};
    rows_truncate(walk.earlier, 0);
    for (int attempt = 1; attempt < lot->inspection.attempt; attempt++) {
        g_autoptr(Lot) before = lot_new();
        if (!find_inspection(db, lot->receipt.id, attempt, &before->inspection))
            break;
        find_events(db, before->inspection.id, &before->events);
        take_inspection(&walk, lot, &before->inspection, &before->events);
        const Event *disposition = lot_event(before, EVENT_DISPOSITION);
        int decision = disposition ? text_index(disposition_names, disposition->outcome) : -1;
        lot->follows_sort_or_rework =
            decision == DISPOSITION_SORT || decision == DISPOSITION_REWORK;
    }
    take_inspection(&walk, lot, &lot->inspection, &lot->events);
    ROWS_EACH (Amendment, amendment, &lot->amendments)
        if (amendment->kind == AMENDMENT_VOID && walk.current.verdict == LOT_ACCEPTED)
            replace(&walk, amendment->reason, amendment->person, amendment->approver);
    g_free(walk.current.at);
}

char *earlier_verdicts_list(const Lot *lot)
{
    GString *list = g_string_new(NULL);
    ROWS_EACH (EarlierVerdict, earlier, &lot->earlier_verdicts)
        g_string_append_printf(list, _("%s%s in inspection %d"), list->len ? "; " : "",
                               _(lot_verdict_names[earlier->verdict]), earlier->attempt);
    return g_string_free(list, FALSE);
}
