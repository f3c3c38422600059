/* The data for a control chart across lots: each lot's first inspection and current statistics. */
#pragma once

#include "db/store.h"

typedef struct {
    gint64 id, lot_id;
    char *name, *supplier, *part, *started_at;
    int delivery;
    InspectionKind kind;
    BusKind bus;
    Supply supply;
} FirstInspection;
extern const Layout first_inspection_layout;

/* Newest first. Void lots and reliability tests are left out. */
void find_first_inspections(Db *db, bool simulated, Rows *inspections);

/*
 * Statistics, in amperes, of one current under one set of conditions, over the units that count
 * towards the lot's verdict.
 */
typedef struct {
    char *name, *conditions;
    int count, failed;
    double mean, highest;
    double squares; /* The sum of squared deviations from the mean. */
    double limit;   /* The upper limit, or NAN if there is none. */
} CurrentSums;
extern const Layout current_sums_layout;

/* If @is_sampled, only units that have a position in the sample are counted. */
void find_current_sums(Db *db, gint64 inspection_id, bool is_sampled, Rows *sums);
