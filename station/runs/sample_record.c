#include "station/runs/sample_record.h"

#include "base/text.h"
#include "station/sampling/counting.h"
#include "station/sampling/plans.h"

Unit *sample_find_unfinished(Db *db, const Lot *lot, int position)
{
    g_autoptr(Unit) last = find_unit(db, find_last_at_position(db, lot->inspection.id, position));
    return last && !unit_has_verdict(last) && rows_count(&last->defects) ? g_steal_pointer(&last)
                                                                         : NULL;
}

static void add_defects_of(const Unit *earlier, Unit *unit)
{
    ROWS_EACH (Defect, defect, &earlier->defects)
        unit_add_defect(unit, defect);
    (unit_has_verdict(unit) ? unit_judge : unit_find_worst)(unit);
}

/* A unit counts in its worst class, so a stopped unit that could still prove worse is tested again.
 */
static void abort_if_it_could_be_worse(const Lot *lot, Unit *unit)
{
    ROWS_EACH (Plan, plan, &lot->plans)
        if (unit->message && unit->verdict == VERDICT_FAIL && plan->defect_class > unit->worst)
            unit->verdict = VERDICT_ABORTED;
}

/*
 * Another process filled @position while this unit was being tested. A good unit is then surplus. A
 * failure still counts, in place of a unit with no defect. Returns its position, or -1.
 */
static int place_late_unit(Db *db, const Lot *lot, int position, Unit *unit)
{
    g_autoptr(Unit) same =
        find_unit(db, find_latest_of_serial(db, lot->inspection.id, unit->serial, PHASE_NONE));
    int place = -1;
    if (same && same->position > 0 && !same->superseded)
        place = unit->worst > same->worst ? same->position : -1;
    else if (unit->worst)
        place = sample_position_for_late_failure(lot->sample, sampling_size(&lot->plans), position,
                                                 unit->worst);
    if (same && place == same->position && place > 0)
        add_defects_of(same, unit);
    text_set(&unit->reason,
             place < 0 ? N_("Not counted: another station had tested this unit of the sample.")
                       : N_("Another station had tested this unit of the sample, but a failure "
                            "always counts."));
    return place;
}

void sample_place_unit(Db *db, const Lot *lot, int position, Unit *unit)
{
    bool is_late = !unit->cause && sample_is_tested(lot->sample, position);
    g_autoptr(Unit) unfinished = is_late ? NULL : sample_find_unfinished(db, lot, position);
    /* The defects of a stopped test of the same unit carry over, so that a stop never loses one. */
    if (unfinished)
        add_defects_of(unfinished, unit);
    if (!is_late)
        abort_if_it_could_be_worse(lot, unit);
    unit->position = is_late ? place_late_unit(db, lot, position, unit) : position;
    unit->supersedes = unit_has_verdict(unit) && unit->position > 0
                           ? find_latest_at_position(db, lot->inspection.id, unit->position)
                           : 0;
}
