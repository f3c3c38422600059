/* A lot as read from the database: its receipt, one of its inspections, and the counts. */
#pragma once

#include "db/store.h"
#include "sequences/sequence.h"
#include "station/lots/coverage.h"
#include "station/lots/kind.h"

typedef struct {
    int tested; /* Units with a verdict. A retested unit counts once. */
    int passed, first_passed, retests, errors;
    int stressed, stress_failures; /* In a reliability test: units tested after the stress. */
    /* The shortest time between any unit's tests before and after the stress, or NAN. */
    double stress_seconds;
    int records;
    double seconds;
    /* The ids of the last record, the last that changed the sample, and the last with an
     * overruling. */
    gint64 last_id, last_sampled_id, last_overruled_id;
} Tally;

/* The decision on what to do with a lot. It is recorded apart from the verdict, and never changes
 * it. */
typedef enum {
    DISPOSITION_ACCEPT,
    DISPOSITION_RETURN,
    DISPOSITION_SORT,
    DISPOSITION_CONCESSION,
    DISPOSITION_REWORK,
} Disposition;
extern const char *const disposition_names[];

static inline bool disposition_takes_lot(int disposition)
{
    return disposition == DISPOSITION_ACCEPT || disposition == DISPOSITION_CONCESSION;
}

struct Lot {
    Receipt receipt;
    Inspection inspection; /* The id is 0 until the inspection is stored. */
    Rows plans, events, amendments;
    Rows earlier_verdicts;       /* From this inspection and earlier inspections. */
    GArray *sample;              /* Of SampledUnit. */
    bool follows_sort_or_rework; /* That was the disposition of the inspection before this one. */
    Coverage coverage;
    Tally tally;
    Profile *profile; /* @profile and @sequence are NULL until lot_load_documents(). */
    Sequence *sequence;
    char *notice; /* A message for the user from lot_prepare(), or NULL. */
};

/* Counts a unit's verdict, and removes from the counts the record that it supersedes. */
void tally_add(Tally *tally, const Outcome *outcome);

Lot *lot_new(void);
/* Returns a deep copy, which another thread may keep. */
Lot *lot_copy(const Lot *lot, bool with_documents);
void lot_free(Lot *lot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lot, lot_free)

/* Loads the lot of a stored receipt. An @attempt of 0 selects the latest inspection. */
Lot *lot_load(Db *db, const Receipt *receipt, int attempt);
/* Loads the lot's first inspection as its present part. Supplier history uses that inspection. */
Lot *lot_load_first(Db *db, const Receipt *receipt);
/* Replaces @lot with the latest stored inspection of its delivery. */
void lot_reload(Db *db, Lot *lot);
/* Loads the profile and sequence as they were when the inspection began. */
bool lot_load_documents(Db *db, Lot *lot, GError **error);
/* Updates @lot with the records that any station has stored since it was last read. */
void lot_refresh(Db *db, Lot *lot);
/* Counts the lot from the start, as is needed after a transaction was rolled back. */
void lot_recount(Db *db, Lot *lot);

const RunKind *lot_kind(const Lot *lot);
LotVerdict lot_verdict(const Lot *lot);
/* Returns the verdict's name, "accepted in part" or "void", untranslated. */
const char *lot_status(const Lot *lot);
/* Returns whether the lot's sequence cannot find some defect that the verdict should cover. */
bool lot_is_partial(const Lot *lot);
/* Returns false for a class that was not inspected, where a count of 0 would mislead. */
bool lot_shows_counts(const Lot *lot, const Plan *plan);
bool lot_is_resubmitted(const Lot *lot);
/* Returns the number of units that this inspection's verdict applies to. */
int lot_size(const Lot *lot);
/* Returns the lot number, followed by the delivery number unless that is 1. Translated. */
char *lot_title(const Lot *lot);
/* Returns whether two readings of a lot hold the same records. */
bool lot_has_same_records(const Lot *a, const Lot *b);
bool lot_check_not_void(const Lot *lot, GError **error);
/* The newest event of this kind, or NULL. */
const Event *lot_event(const Lot *lot, EventKind kind);
/* Calls @visit for each unit record with a finding in the lot's earlier inspections. */
void lot_each_earlier_finding(Db *db, const Lot *lot, UnitVisitor visit, void *data);
/* Returns whether the record @unit counts towards the lot's verdict. */
bool lot_counts_unit(const Lot *lot, const Unit *unit);
bool lot_sample_is_complete(const Lot *lot);
/* Whether a class has reached its rejection number. */
bool lot_is_certain_to_fail(const Lot *lot);
/*
 * Returns whether the lot fails only for want of an approval: because failures were replaced, its
 * plan was amended, or another station rejected it.
 */
bool lot_is_held(const Lot *lot);
bool lot_is_rejected_elsewhere(const Lot *lot);
/* Returns the concession that an inspector proposed, if it still waits for approval; or NULL. */
const Event *lot_proposal(const Lot *lot);
/* Returns whether a hold or a proposal keeps the lot from being taken. */
bool lot_awaits_approval(const Lot *lot);
/*
 * These two need no approval to take effect, but are flagged until someone has approved them: a
 * resubmission with no recorded sort or rework, and a finding that the operator overruled.
 */
bool lot_has_unreviewed_resubmission(const Lot *lot);
bool lot_has_unreviewed_overruling(const Lot *lot);
/* Returns the number by which every station knows the delivery (see history_ordinal()). */
int lot_ordinal(const Lot *first);
/* Percentages; NAN before the first unit. */
double lot_first_pass_yield(const Lot *lot);
double lot_final_yield(const Lot *lot);
/* Appends @text to lot->notice. Takes ownership of @text, which may be NULL. */
void lot_add_notice(Lot *lot, char *text);
