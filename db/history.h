/*
 * The supplier history that the switching rules and the scorecard read: each lot's result for each
 * defect class, and people's decisions.
 */
#pragma once

#include "db/merges.h"
#include "fixtures/profiles/profile.h"

typedef enum {
    SEVERITY_NORMAL,
    SEVERITY_TIGHTENED,
    SEVERITY_REDUCED,
    SEVERITY_DISCONTINUED
} Severity;
extern const char *const severity_names[];

typedef enum {
    HISTORY_ACCEPTED,
    HISTORY_IN_GAP, /* Accepted on reduced inspection, with more than Ac defectives. */
    HISTORY_REJECTED,
    HISTORY_DECISION,  /* A person changed the severity. */
    HISTORY_UNDECIDED, /* The class's sample is not complete. */
    HISTORY_WITHDRAWN, /* The lot is void, or now belongs to another supplier or part. */
    HISTORY_AGREED,    /* A person recorded the plan agreed with the supplier. */
    HISTORY_AGREEMENT_ENDED,
} HistoryOutcome;

typedef struct {
    gint64 id;
    bool simulated;
    char *supplier_key, *part_key;
    DefectClass defect_class;
    char *supplier, *part;
    Standard standard;
    double aql;
    HistoryOutcome outcome;
    char *lot;
    Severity severity; /* The lot's severity, or the severity that a person decided. */
    int inspected, defectives;
    char *person, *reason, *at, *origin;
    gint64 origin_id;
    int delivery;
    /* With @lot, identifies the delivery across stations. NULL for a lot stored under schema 1. */
    char *stamp;
    /* Defectives of this class, counted in the sample or not; -1 in a row of schema 1. */
    int found;
    bool partial;
    /* Points the lot adds to the ISO 2859-1 switching score. 0 resets the score; -1 is none. */
    int score;
    char *standard_name, *level, *own_table; /* For an agreement; the same fields as in Plan. */
} History;

static inline bool history_is_agreement(const History *entry)
{
    return entry->outcome == HISTORY_AGREED || entry->outcome == HISTORY_AGREEMENT_ENDED;
}

extern const Layout history_layout;

/* Call within a transaction. Uses the current time unless history.at is set. */
void store_history(Db *db, History history, gint64 lot_id);
/* Returns a new key that is shared only by the rows of one delivery, or NULL for a decision. */
char *history_lot_key(const History *history);

/*
 * Renames each entry's supplier to the name it was merged into, then sorts the entries by supplier,
 * part and time.
 */
void history_join(const SupplierGroups *groups, Rows *history);

/* As find_history(), but uses the supplier merges in @groups. */
void find_history_in(Db *db, const SupplierGroups *groups, const char *supplier, const char *part,
                     bool simulated, DefectClass defect_class, Rows *history);
/* Adds entries oldest first. Here and below, @supplier includes every name merged with it. */
void find_history(Db *db, const char *supplier, const char *part, bool simulated,
                  DefectClass defect_class, Rows *history);
/* Adds the last @count entries for a supplier and part, as of the time @until (NULL for now). */
void find_recent_history(Db *db, const char *supplier, const char *part, bool simulated,
                         const char *until, int count, Rows *history);
/* Adds the entries of @supplier (NULL for all), renamed and sorted by history_join(). */
void find_all_history(Db *db, const char *supplier, bool simulated, Rows *history);
/* Adds the entries that this station stored for one delivery, under any supplier or part. */
void find_history_of_lot(Db *db, gint64 lot_id, Rows *history);
