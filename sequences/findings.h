/*
 * Decides whether each finding in a unit's test counts as a defect or is set aside. A finding that
 * is set aside stays on record. See run.h for what a hint is.
 */
#pragma once

#include "sequences/run.h"

/* Returns the codes of the hints that the operator has neither confirmed nor overruled. */
DefectSet findings_undecided(const Run *run);

/* How much a unit's record held at some point in the test, and which hints were overruled. */
typedef struct {
    int defects, measurements;
    DefectSet overruled;
} RecordSize;
RecordSize findings_record_size(const Run *run);

/*
 * Rolls the record back to @size when the operator goes back. Later defects are set aside. Later
 * measurements are removed, but typed values remain in the list of answers. A hint that was
 * overruled later must be decided again.
 */
void findings_roll_back(Run *run, RecordSize size);

/*
 * Resolves the hints at the end of the test. A hint that was neither confirmed nor overruled
 * becomes a defect, unless the operator reported another defect of the same class or worse.
 */
void findings_resolve_hints(Run *run);

/*
 * Whether the meter found the panel dark, but the operator reported no defect that explains this.
 */
bool findings_conflict(const Run *run);

/*
 * After a bench error, sets aside every defect except those that a person found on the unpowered
 * unit.
 */
void findings_set_aside_after_bench_error(Run *run);
