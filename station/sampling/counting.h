/* Counting a sample's defectives by class. docs/quality.md gives the rules. */
#pragma once

#include "db/store.h"

/* What the records say of one unit of the sample. */
typedef struct {
    bool tested;
    int place_index;
    DefectClass worst;      /* In its latest verdict. */
    DefectClass unfinished; /* In a later test, which was cut short. */
    /* By class: the last record that replaced a failure of that class, or 0. */
    gint64 replaced_by[CLASS_CRITICAL + 1];
} SampledUnit;

/* An empty array of Drawn, by position less one. */
GArray *sample_new(void);
/* Takes in a record, with a verdict or without. */
void sample_take(GArray *sample, const Outcome *outcome);
bool sample_is_tested(const GArray *sample, int position);

/* Sets each plan's counts. A failure that a record up to @approved_id replaced is forgiven. */
void sample_count(const GArray *sample, gint64 approved_id, Rows *plans);

/* Whether the class rejects the lot, whatever the rest of the sample holds. */
bool plan_rejects(const Plan *plan);
