/* Stores and finds unit records. Serials match in any letter case. */
#pragma once

#include "db/db.h"
#include "sequences/record.h"

/* A unit record's effect on its lot's counts. The old_ fields describe the record it replaces. */
typedef struct {
    gint64 id, old_id;
    int position, place_index;
    Verdict verdict, old_verdict;
    DefectClass worst, old_worst;
    Phase phase;
    Cause cause;
    double seconds;
    char *bench_lacks;  /* As in Unit. */
    bool has_overruled; /* The operator overruled a finding. */
} Outcome;

static inline bool outcome_has_verdict(const Outcome *outcome)
{
    return outcome->verdict == VERDICT_PASS || outcome->verdict == VERDICT_FAIL;
}

/*
 * Call within a transaction. Stores @unit and sets its id. Its new attachments (those with no id)
 * are stored too, or dropped if the unit passed with no findings set aside.
 */
void store_unit(Db *db, Unit *unit, gint64 lot_id);

typedef void (*OutcomeVisitor)(void *data, const Outcome *outcome);
void each_outcome(Db *db, gint64 inspection_id, gint64 after_id, OutcomeVisitor visit, void *data);

/* Units are read one at a time, oldest first. The visitor returns false to stop. */
typedef bool (*UnitVisitor)(void *data, const Unit *unit);
/* A UnitVisitor that appends a copy of each unit to the GPtrArray @units. */
bool collect_unit(void *units, const Unit *unit);
void each_unit(Db *db, gint64 inspection_id, UnitVisitor visit, void *data);
void each_unit_after(Db *db, gint64 inspection_id, gint64 after_id, UnitVisitor visit, void *data);
void each_recent_unit(Db *db, gint64 inspection_id, int count, UnitVisitor visit, void *data);
void each_unit_of_serial(Db *db, const char *serial, UnitVisitor visit, void *data);
/* Visits the units that have a defect or a finding that was set aside. */
void each_unit_with_findings(Db *db, gint64 inspection_id, UnitVisitor visit, void *data);
Unit *find_unit(Db *db, gint64 id);

bool serial_is_known(Db *db, const char *serial);
/* Whether any unit of @module has ever passed. */
bool module_has_passed(Db *db, const char *module, bool simulated);
int count_tests_of_serial(Db *db, gint64 inspection_id, const char *serial);
/* Counts the failures of @serial in other production runs, since it last passed in any of them. */
int count_failures_in_other_runs(Db *db, gint64 inspection_id, const char *serial, const char *part,
                                 bool simulated);
/* These return the id of the latest record that has a verdict, or 0. */
gint64 find_latest_of_serial(Db *db, gint64 inspection_id, const char *serial, Phase phase);
gint64 find_latest_at_position(Db *db, gint64 inspection_id, int position);
/* Returns the id of the latest record in any phase, preferring records with a verdict; or 0. */
gint64 find_record_of_serial(Db *db, gint64 inspection_id, const char *serial);
/* Returns the id of the latest record, with or without a verdict, or 0. */
gint64 find_last_at_position(Db *db, gint64 inspection_id, int position);
/*
 * Returns the shortest time between a unit's tests before and after the stress, or NAN if no unit
 * has had both tests.
 */
double find_shortest_stress_seconds(Db *db, gint64 inspection_id);
