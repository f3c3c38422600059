/*
 * The values that the operator types in one step. The operator can go back to retype a value. The
 * step then restarts, and receives the earlier values without asking for them or recording them
 * again.
 */
#pragma once

#include "sequences/findings.h"

enum { TYPED_VALUES_MAX = 16 };

typedef struct {
    double values[TYPED_VALUES_MAX];
    RecordSize before[TYPED_VALUES_MAX];
    int count, given; /* The number of values stored, and the number returned in this pass. */
    bool repeats; /* The last value returned is from an earlier pass, and is already recorded. */
    bool taken_back;
} TypedValues;

/*
 * Gets the next value. If the step needs light, shows @prompt's pattern while asking. Returns false
 * without setting @error if the operator went back.
 */
bool typed_values_next(TypedValues *typed, Run *run, Prompt prompt, double *value, GError **error);

/*
 * Calls @pass, which uses typed_values_next(), until it completes, fails, or the operator goes back
 * to the previous step.
 */
bool typed_values_run(TypedValues *typed, Run *run, bool (*pass)(Run *run, GError **error),
                      GError **error);
