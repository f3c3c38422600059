/* What becomes of each finding in a unit's test. None of them leaves the record. */
#pragma once

#include "sequences/run.h"

/* The codes of the hints that the operator has neither confirmed nor overruled. */
DefectSet findings_undecided(const Run *run);

/* How much a unit's record holds. */
typedef struct {
    int defects, measurements;
} RecordSize;
RecordSize findings_record_size(const Run *run);

/*
 * The operator has gone back to where the record had this @size. Defects since then are set
 * aside, and values typed since then stay only among the answers.
 */
void findings_take_back(Run *run, RecordSize size);

/*
 * Ends the hints. One that nobody confirmed or overruled stands as a defect, unless the operator
 * has failed the unit as badly for something else.
 */
void findings_settle_hints(Run *run);

/* Whether the meter saw a dark panel, and the operator nothing that would explain it. */
bool findings_conflict(const Run *run);

/* For a bench that failed: sets aside all but what a person found on the unpowered unit. */
void findings_set_aside_after_bench_error(Run *run);
