/* Reduces a supplier's history to one result for each delivery, whichever stations inspected it. */
#pragma once

#include "db/history.h"

typedef struct {
    const History *first; /* The delivery's first entry, which is its place in the history. */
    const History *result[CLASS_CRITICAL + 1]; /* NULL for a class with no entry. */
} DeliveryResult;

/*
 * Returns a new array of DeliveryResult, in the order of their first entries. It covers the entries
 * of @history from index @first up to but excluding @end, which must be of one supplier and part. A
 * station's result is its last entry. The worst of several stations' results counts.
 */
GArray *delivery_results(const Rows *history, int first, int end);
