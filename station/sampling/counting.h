/* Counting a sample's defectives by class. docs/quality.md gives the rules. */
#pragma once

#include "db/store.h"

/* The recorded state of one unit of the sample. */
typedef struct {
    bool tested;
    int place_index;
    DefectClass worst;      /* The worst class in the unit's latest verdict. */
    DefectClass unfinished; /* The worst class in any later, aborted test. */
    /* For each class, the id of the last record that replaced a failure of that class, or 0. */
    gint64 replaced_by[CLASS_CRITICAL + 1];
} SampledUnit;

/* Returns an empty array of SampledUnit, indexed by position minus 1. */
GArray *sample_new(void);
/* Updates @sample with a unit record, with or without a verdict. */
void sample_add_outcome(GArray *sample, const Outcome *outcome);
bool sample_is_tested(const GArray *sample, int position);

/*
 * Sets each plan's counts. A replaced failure stops counting once the replacement is approved,
 * which means that the replacing record's id is at most @approved_id.
 */
void sample_count(const GArray *sample, gint64 approved_id, Rows *plans);

/* Returns whether this class rejects the lot, whatever the rest of the sample holds. */
bool plan_rejects(const Plan *plan);
/* Like plan_rejects(), but ignores other stations' rejections. */
bool plan_rejects_here(const Plan *plan);

/*
 * Finds a place for a unit that failed with the class @worst, after another process had filled its
 * @position in a sample of @size. Returns the nearest position that has no defect, or else one with
 * a lesser defect, or else -1.
 */
int sample_position_for_late_failure(const GArray *sample, int size, int position,
                                     DefectClass worst);
