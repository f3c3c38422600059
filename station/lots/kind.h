/*
 * A kind of run defines how units are selected and how the lot is judged. Each kind has its own
 * file, and is listed in kinds.c.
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
    /* The run samples a lot of known size. Only units with a position in the sample count. */
    bool draws_sample;
    /* The run has no fixed end, and its verdict is updated with each unit. */
    bool continuous;
    /* If the sequence cannot find all of these defects, a lot can only be "accepted in part". */
    DefectSet must_find;

    /* Sets the acceptance criteria of a new inspection, before the inspection is stored. */
    bool (*plan)(Db *db, Lot *lot, const LotRequest *request, GError **error);
    /* Tests the remaining units. NULL if the user must first choose what to test. */
    bool (*test_remaining)(Session *session, Lot *lot, GError **error);
    /* Adds a unit record, with or without a verdict, to the lot's counts. */
    void (*count)(Lot *lot, const Outcome *outcome);
    /* Finishes the counts after new records and events have been read. May be NULL. */
    void (*finish_counts)(Db *db, Lot *lot);
    LotVerdict (*judge)(const Lot *lot);

    /* Returns the reason for the verdict, for the report. */
    char *(*explain)(const Lot *lot);
    /*
     * caveat() returns anything else that a reader of the verdict must know. old_rules_warning()
     * returns why the present rules would not give an acceptance that release 1.0.0 gave. Both need
     * the lot's profile and sequence, and each may be NULL or return NULL.
     */
    char *(*caveat)(const Lot *lot);
    char *(*old_rules_warning)(const Lot *lot);
    /* These two report figures specific to the kind of run. They are NULL if there are none. */
    char *(*describe)(const Lot *lot);
    void (*write_json)(const Lot *lot, JsonOut *json);
} RunKind;

/* Indexed by InspectionKind. */
extern const RunKind *const run_kinds[];
