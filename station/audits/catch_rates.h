/* How often each inspector caught a test flaw that the station drew on the display in an audit. */
#pragma once

#include "db/db.h"

typedef enum { CATCH_ALL, CATCH_MISSING_LINE, CATCH_DARKER_PIXEL, CATCH_KINDS } CatchKind;
/* "all", or the defect's code. */
extern const char *const catch_kind_names[];

typedef struct {
    /* The most recent spelling of the name; NULL for audits with no inspector's name. */
    char *inspector;
    CatchKind kind;
    int audits; /* Audits that were answered. */
    int caught; /* Audits in which the inspector reported a defect of any kind. */
    /*
     * Caught audits in which the kind of defect was right; and in which its position was right too.
     */
    int named, placed;
    int unanswered; /* Audits interrupted by going back, a stop or a bench error. */
    /* The catch rate, from 0 to 1, and its 95% confidence interval. NAN if there are no audits. */
    double rate, rate_low, rate_high;
} CatchRate;
extern const Layout catch_rate_layout;

typedef struct {
    const char *inspector; /* NULL for all inspectors. */
    const char *from, *to; /* YYYY-MM-DD in UTC, or NULL for no limit. */
    bool simulated;
} CatchQuery;

/*
 * Adds CatchRates to @rates, sorted by inspector: CATCH_ALL first, then each kind of flaw that was
 * drawn. Names that differ only in case or spacing count as one inspector. The caller checks for a
 * database error afterwards.
 */
void catch_rates_make(Db *db, const CatchQuery *query, Rows *rates);
