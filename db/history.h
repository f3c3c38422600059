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
    char *person, *reason, *approver, *at, *origin;
    char *ordered_at; /* See db/history_order.h. */
    gint64 origin_id;
    int delivery;
    int ordinal; /* See history_ordinal(). */
    /* With @lot, identifies one station's record of a delivery. NULL for a lot of schema 1. */
    char *stamp;
    char *inspectors; /* Who inspected a rejected lot, one name on each line; or NULL. */
    /* Defectives of this class, counted in the sample or not; -1 in a row of schema 1. */
    int found;
    bool partial;
    /* Points the lot adds to the ISO 2859-1 switching score. 0 resets the score; -1 is none. */
    int score;
    char *standard_name, *level, *own_table; /* As in Plan. A result has only the level. */
} History;

static inline bool history_is_agreement(const History *entry)
{
    return entry->outcome == HISTORY_AGREED || entry->outcome == HISTORY_AGREEMENT_ENDED;
}

/*
 * Returns the number that every station gives this delivery, among those with the same lot number,
 * supplier and part. Releases before 1.2.0 stored only their own delivery number.
 */
static inline int history_ordinal(const History *entry)
{
    return entry->ordinal > 0 ? entry->ordinal : MAX(entry->delivery, 1);
}

extern const Layout history_layout;

/* Returns an entry of no lot, with every number unset. */
History history_decision(HistoryOutcome outcome);

/*
 * Call within a transaction. Unless the entry has an origin, it gets the current time and the next
 * place in the order, where it has none.
 */
void store_history(Db *db, History history, gint64 lot_id);

/*
 * Renames each entry's supplier to the name it was merged into, then sorts the entries by supplier,
 * part and order of writing.
 */
void history_join(Db *db, const SupplierGroups *groups, Rows *history);

/* Identifies one switching history. @supplier includes every name merged with it. */
typedef struct {
    const char *supplier, *part;
    bool simulated;
    DefectClass defect_class;
} HistoryKey;

/*
 * The functions below add entries in the order of writing. This one reads only the fields that the
 * switching rules need. If @groups is NULL, the present supplier merges apply.
 */
void find_history(Db *db, const SupplierGroups *groups, HistoryKey key, Rows *history);
/* Adds only the decisions and agreements. */
void find_history_decisions(Db *db, HistoryKey key, Rows *history);
/* Adds the last @count entries of each class, up to the ordered_at @until (NULL for now). */
void find_recent_history(Db *db, HistoryKey key, const char *until, int count, Rows *history);
/* Adds the entries of @supplier (NULL for all), renamed and sorted by history_join(). */
void find_all_history(Db *db, const char *supplier, bool simulated, Rows *history);
/* Adds the entries that this station stored for one delivery, under any supplier or part. */
void find_history_of_lot(Db *db, gint64 lot_id, Rows *history);
/* Adds other stations' entries for the lot number @lot, under any supplier. @part may be NULL. */
void find_history_elsewhere(Db *db, const char *lot, const char *part, bool simulated,
                            Rows *history);
/* Like find_history(), but adds only the entries whose id is above @after_id, and does not sort. */
void find_history_since(Db *db, HistoryKey key, gint64 after_id, Rows *history);
/* Adds the entries whose id is above @id. */
void find_history_after(Db *db, gint64 id, Rows *history);

/* Removes the entries after the ordered_at @until, unless that is NULL. */
void history_keep_until(Rows *history, const char *until);
