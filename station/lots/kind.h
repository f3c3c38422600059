/* A kind of run: how it draws its units, and how it is judged. Each is one file, listed in kinds.c.
 */
#pragma once

#include "db/store.h"

typedef struct Lot Lot;
typedef struct LotRequest LotRequest;
typedef struct Session Session;

typedef enum { LOT_OPEN, LOT_ACCEPTED, LOT_REJECTED } LotVerdict;
extern const char *const lot_verdict_names[];

#define SEEN_DEFECTS (VISIBLE_DEFECTS | COSMETIC_FLAWS)
#define DATASHEET_DEFECTS (SEEN_DEFECTS | DEFECT_BIT(DEFECT_OVER_CURRENT))

typedef struct {
    const char *report_title, *default_sequence;
    /* It takes a sample of a lot of known size. Only a unit with a place in that sample counts. */
    bool draws_sample;
    /* It takes units for as long as they come, and its verdict follows them. */
    bool continuous;
    /* A lot is accepted only in part if its sequence cannot find one of these. */
    DefectSet must_find;

    /* Completes a new inspection, which is not stored yet, with what it will be judged by. */
    bool (*plan)(Db *db, Lot *lot, const LotRequest *request, GError **error);
    /* Tests the units that are still due. NULL if a person must first say which. */
    bool (*go_on)(Session *session, Lot *lot, GError **error);
    /* Takes a record, with a verdict or without, into the lot's counts. */
    void (*count)(Lot *lot, const Outcome *outcome);
    /* Completes the counts after the new records and events. May be NULL. */
    void (*sum_up)(Db *db, Lot *lot);
    LotVerdict (*judge)(const Lot *lot);

    /* Why the verdict is what it is, for the report. */
    char *(*explain)(const Lot *lot);
    /* What a reader must know besides, and why an acceptance under the rules of 1.0.0 is in doubt.
     * Both need the lot's documents. Either may be NULL, or give NULL. */
    char *(*caveat)(const Lot *lot);
    char *(*old_rules_warning)(const Lot *lot);
    /* These two add the kind's own figures to the lot's, and are NULL if it has none. */
    char *(*describe)(const Lot *lot);
    void (*write_json)(const Lot *lot, JsonOut *json);
} RunKind;

/* By InspectionKind. */
extern const RunKind *const run_kinds[];
