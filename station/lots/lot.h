/* A lot as the records show it: what was received, one inspection of it, and the counts. */
#pragma once

#include "db/store.h"
#include "sequences/sequence.h"
#include "station/lots/coverage.h"
#include "station/lots/kind.h"

typedef struct {
    int tested; /* Units with a verdict, each once however often it was tested. */
    int passed, first_passed, retests, errors;
    int stressed, stress_failures; /* In a reliability test: units tested after the stress. */
    double stress_seconds;         /* The least time between a unit's two tests, or NAN. */
    int records;
    double seconds;
    gint64 last_id;
} Tally;

struct Lot {
    Receipt receipt;
    Inspection inspection; /* Its id is 0 while nothing of it is stored. */
    Rows plans, events, amendments;
    Rows earlier_verdicts; /* Of this inspection and those before it. */
    GArray *sample;        /* Of Drawn. */
    Coverage coverage;
    Tally tally;
    Profile *profile; /* These two are NULL until lot_load_documents(). */
    Sequence *sequence;
    char *notice; /* From lot_prepare(): what whoever asked for it should be told, or NULL. */
};

/* Adds a unit's verdict, and takes back that of the record which it replaces. */
void tally_add(Tally *tally, const Outcome *outcome);

Lot *lot_new(void);
/* For another thread to keep. */
Lot *lot_copy(const Lot *lot, bool with_documents);
void lot_free(Lot *lot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lot, lot_free)

/* The lot of a stored receipt. @attempt 0 is its latest inspection. */
Lot *lot_load(Db *db, const Receipt *receipt, int attempt);
/* Its first inspection as the part that it now is, which is the one that the supplier is judged by.
 */
Lot *lot_load_first(Db *db, const Receipt *receipt);
/* Makes @lot the latest inspection of its delivery, as stored. */
void lot_reload(Db *db, Lot *lot);
/* The profile and sequence as they were when the inspection began. */
bool lot_load_documents(Db *db, Lot *lot, GError **error);
/* Takes in what has been stored since, by this station or another. */
void lot_refresh(Db *db, Lot *lot);
/* Commits. If that fails, @lot forgets what it had taken in during the transaction. */
bool lot_commit(Db *db, Lot *lot, GError **error);
/* Stores an event of this inspection, in a transaction of its own. */
bool lot_add_event(Db *db, Lot *lot, Event event, GError **error);

const RunKind *lot_kind(const Lot *lot);
LotVerdict lot_verdict(const Lot *lot);
/* The verdict's name, or "accepted in part" or "void". Not translated. */
const char *lot_status(const Lot *lot);
/* Whether its sequence cannot find something that the verdict should cover. */
bool lot_is_partial(const Lot *lot);
/* False for a class that was not inspected, where a count of 0 would mislead. */
bool lot_shows_counts(const Lot *lot, const Plan *plan);
bool lot_is_resubmitted(const Lot *lot);
/* The units that this inspection speaks for. */
int lot_size(const Lot *lot);
/* The lot number, with the delivery's if it is not the first. Translated. */
char *lot_title(const Lot *lot);
bool lot_check_not_void(const Lot *lot, GError **error);
/* The newest event of this kind, or NULL. */
const Event *lot_event(const Lot *lot, EventKind kind);
/* Each record with a finding, in the inspections before this one. */
void lot_each_earlier_finding(Db *db, const Lot *lot, UnitVisitor visit, void *data);
/* Whether this record is one that the lot is judged by. */
bool lot_counts_unit(const Lot *lot, const Unit *unit);
bool lot_sample_is_complete(const Lot *lot);
/* Whether a class has reached its rejection number. */
bool lot_is_certain_to_fail(const Lot *lot);
/* Whether only replaced failures, or a plan since amended, reject it. */
bool lot_awaits_approval(const Lot *lot);
/* Percentages; NAN before the first unit. */
double lot_first_pass_yield(const Lot *lot);
double lot_final_yield(const Lot *lot);
/* Takes @text, which may be NULL. */
void lot_add_notice(Lot *lot, char *text);
