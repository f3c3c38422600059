/* Each supplier's quality record for each part, from the lots' first inspections. */
#pragma once

#include "db/store.h"

typedef struct {
    char *supplier, *module;
    int lots, accepted;
    int partial;           /* Accepted lots that were accepted only in part. */
    int units, defectives; /* @defectives includes those that did not count towards a verdict. */
    double acceptance_rate, defect_rate, defect_rate_low, defect_rate_high;
    /* The present severities, regardless of the date range. */
    Severity major_severity, minor_severity;
} Score;
extern const Layout score_layout;

typedef struct {
    const char *supplier; /* @supplier, @from and @to may each be NULL. */
    const char *from, *to;
    bool simulated;
} ScoreQuery;

void scorecard_make(Db *db, const ScoreQuery *query, Rows *scores);

/* One lot's result, over all defect classes. */
typedef struct {
    char *lot, *at;
    int units, defectives;
    bool rejected, partial;
} LotResult;
extern const Layout lot_result_layout;

/*
 * Adds a LotResult for each decided lot in @history from index @first up to but excluding @end. The
 * results are oldest first and include the latest corrections.
 */
void scorecard_lots(Db *db, const Rows *history, int first, int end, Rows *results);
/* Adds the lots that make up one Score, oldest first. @query must name the supplier. */
void scorecard_lots_of_part(Db *db, const ScoreQuery *query, const char *part, Rows *results);
