#include "sequences/findings.h"

#include "base/text.h"

static DefectSet bit_of(const Defect *defect)
{
    int code = text_index(defect_codes, defect->code);
    return code < 0 ? COSMETIC_FLAWS : DEFECT_BIT(code);
}

DefectSet findings_undecided(const Run *run)
{
    DefectSet open = 0;
    ROWS_EACH (Defect, hint, &run->hints)
        open |= bit_of(hint);
    ROWS_EACH (Defect, defect, &run->unit->defects)
        open &= ~bit_of(defect);
    return open & ~run->overruled;
}

RecordSize findings_record_size(const Run *run)
{
    return (RecordSize){rows_count(&run->unit->defects), rows_count(&run->unit->measurements),
                        run->overruled};
}

void findings_roll_back(Run *run, RecordSize size)
{
    Unit *unit = run->unit;
    for (int i = size.defects; i < rows_count(&unit->defects); i++)
        unit_set_aside(unit, rows_at(&unit->defects, i), SET_ASIDE_OVERRULED);
    rows_truncate(&unit->defects, size.defects);
    rows_truncate(&unit->measurements, size.measurements);
    run->overruled = size.overruled;
}

static bool is_among(const Defect *finding, const Rows *defects)
{
    bool placed = finding->row >= 0 || finding->column >= 0;
    ROWS_EACH (Defect, defect, defects)
        if (g_str_equal(defect->code, finding->code) &&
            (!placed || (defect->row == finding->row && defect->column == finding->column)))
            return true;
    return false;
}

/* Returns the worst class among the defects that the operator reported in the pattern steps. */
static DefectClass worst_seen(const Run *run)
{
    DefectClass worst = CLASS_NONE;
    ROWS_EACH (Defect, defect, &run->unit->defects) {
        const Step *step = sequence_step_named(run->recipe->sequence, defect->step);
        if (step && step->kind->shows_hints)
            worst = MAX(worst, defect->defect_class);
    }
    return worst;
}

void findings_resolve_hints(Run *run)
{
    Unit *unit = run->unit;
    DefectClass seen = worst_seen(run);
    /* A defect that the operator withdrew and then reported again does not count as overruled. */
    for (int i = rows_count(&unit->set_aside) - 1; i >= 0; i--)
        if (is_among(rows_at(&unit->set_aside, i), &unit->defects))
            rows_remove(&unit->set_aside, i);
    ROWS_EACH (Defect, hint, &run->hints) {
        if (is_among(hint, &unit->defects))
            continue;
        if (run->overruled & bit_of(hint))
            unit_set_aside(unit, hint, SET_ASIDE_OVERRULED);
        else if (hint->defect_class <= seen)
            unit_set_aside(unit, hint, SET_ASIDE_UNCONFIRMED);
        else
            unit_add_defect(unit, hint);
    }
}

bool findings_conflict(const Run *run)
{
    ROWS_EACH (Defect, hint, &run->hints)
        if (bit_of(hint) == DEFECT_BIT(DEFECT_NO_DISPLAY) &&
            !unit_has_defect(run->unit, DEFECT_NO_DISPLAY))
            return worst_seen(run) < hint->defect_class;
    return false;
}

void findings_set_aside_after_bench_error(Run *run)
{
    Unit *unit = run->unit;
    g_auto(Rows) found = unit->defects;
    unit->defects = rows_new(found.layout);
    ROWS_EACH (Defect, defect, &found) {
        const Step *step = sequence_step_named(run->recipe->sequence, defect->step);
        if (step && step->kind->asks && step->needs == NEEDS_OFF)
            rows_add(&unit->defects, defect);
        else
            unit_set_aside(unit, defect, SET_ASIDE_UNCONFIRMED);
    }
}
