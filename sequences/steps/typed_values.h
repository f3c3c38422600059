/*
 * The values that one step asks for, each of which can be taken back. The step then runs again
 * from its start, and gets the earlier values without asking or recording them a second time.
 */
#pragma once

#include "sequences/findings.h"

enum { TYPED_VALUES_MAX = 16 };

typedef struct {
    double values[TYPED_VALUES_MAX];
    RecordSize before[TYPED_VALUES_MAX];
    int count, given; /* How many stand, and how many this pass has had. */
    bool repeats;     /* The last one given is from an earlier pass, and is on record. */
    bool taken_back;
} TypedValues;

/*
 * The next value, read with @prompt's pattern on the glass if the step needs light. False with no
 * error if the operator went back.
 */
bool typed_values_next(TypedValues *typed, Run *run, Prompt prompt, double *value, GError **error);

/* Calls @pass, which uses typed_values_next(), until it gets through or the step is left. */
bool typed_values_run(TypedValues *typed, Run *run, bool (*pass)(Run *run, GError **error),
                      GError **error);
