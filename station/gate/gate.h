/*
 * The gate: every transaction in station/ begins and ends here. Anyone may fail a unit, but a
 * change that makes a recorded failure or rejection count for less takes a second person. The gate
 * compares the lot and its supplier before and after the change, so no command checks this for
 * itself. docs/quality.md gives the rules.
 */
#pragma once

#include "db/ledger.h"
#include "station/lots/lot.h"
#include "station/people/signature.h"

/* A transaction. If it goes out of scope without a successful gate_commit(), it is rolled back. */
typedef struct {
    Db *db;
    Lot *
        lot; /* The only lot that the transaction may change, or NULL. The gate keeps it current. */
    Lot *before; /* A copy of @lot from the start of the transaction. */
    WriteMark mark;
    bool is_open;
    bool approves_pending;   /* The caller sets this to approve the lot's earlier changes. */
    bool closes_if_complete; /* The caller sets this to give an open lot with a complete sample its
                                verdict. */
    bool lacked_approver;    /* gate_commit() failed only because no second person approved. */
} Gate;

/* Begins a transaction, and refreshes @lot within it. @lot is NULL if the change concerns no lot.
 */
Gate gate_begin(Db *db, Lot *lot);
/* Like gate_begin(), but first replaces @lot with the latest inspection of its delivery. */
Gate gate_begin_latest(Db *db, Lot *lot);

/*
 * Judges the lot again, and commits. @change says who made the change and who approves it, and is
 * NULL for the station's own records. Without a second person, a replaced failure or a rejection
 * under an amended plan goes on counting, and any other change in the lot's or the supplier's
 * favour is refused. A transaction with a unit's record is never refused.
 */
bool gate_commit(Gate *gate, const Change *change, GError **error);

/* Rolls back unless the transaction was committed, and removes what was rolled back from the lot.
 */
void gate_end(Gate *gate);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Gate, gate_end)

/* Stores an event of @lot's inspection, in a transaction of its own. */
bool gate_add_event(Db *db, Lot *lot, Event event, GError **error);
