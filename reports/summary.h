/* What a report needs to know of a lot's units, gathered in one pass over the records. */
#pragma once

#include "db/ledger.h"
#include "reports/defect_counts.h"
#include "station/lots/lot.h"
#include "station/sampling/statistics.h"
#include "station/suppliers/scorecard.h"

/* One measurement under one set of conditions and in one phase, over the units that count. */
typedef struct {
    char *name, *unit, *conditions, *instrument;
    Phase phase;
    char *title;                  /* Its name and phase, translated. */
    double min, max, uncertainty; /* The limits, and the largest uncertainty. */
    double lowest, highest;
    int failed, marginal;
    Range failures; /* The lowest and highest of the values that failed. */
    RunningStats running;
    GArray *values;
    GArray *passing; /* Those of units that passed, for the control chart. */
} Series;

typedef struct {
    char *serial, *place, *text;
    int position;
    Verdict verdict;
    DefectClass worst;
} UnitNote;

typedef struct {
    int column, row;
} Spot;

enum { SUMMARY_UNITS_LISTED = 200 };

typedef struct {
    const Lot *lot;
    GPtrArray *series;
    GPtrArray *columns; /* The first series of each name and conditions, for a table of units. */
    Rows defect_counts; /* The commonest first. */
    Pareto pareto;
    Rows defectives; /* UnitNotes of the units that count and failed. */
    Rows irregular;  /* UnitNotes of errors, aborts, retests and corrections. */
    Rows earlier;    /* UnitNotes of findings in the inspections before this one. */
    GPtrArray *remarks;
    LedgerCheck audit;
    GArray *spots;
    Rows instruments, timings; /* Each once; a timing at its worst. */
    GHashTable *step_runs;     /* Read these two through the functions below. */
    GHashTable *timings_met;
    GPtrArray *overdue, *inspectors, *stations;
    GPtrArray *units; /* The first SUMMARY_UNITS_LISTED that count. */
    int counted;
    gint64 last_id;
    bool has_stale_unit;
    char *first_at, *last_at, *hash;
    Rows trend; /* LotResults of this supplier and part, up to this lot. */
} Summary;

/* The lot's documents must be loaded. Check the database afterwards. */
Summary *summary_make(Db *db, const Lot *lot);
void summary_free(Summary *summary);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Summary, summary_free)

/* Adds what only a report needs: the remarks, earlier findings, and the check of the hashes. */
void summary_review(Db *db, Summary *summary, Lot *lot);
bool summary_is_altered(const Summary *summary);

/* Adds the units stored since. False if one replaces another: the summary must then be made anew.
 */
bool summary_catch_up(Db *db, Summary *summary);

/* The most times that one unit which counts went through the step: once for each corner. */
int summary_step_runs(const Summary *summary, const char *step);
/* Whether the analyzer showed this limit to be met, on this bus. */
bool summary_timing_met(const Summary *summary, BusKind bus, TimingParameter parameter,
                        double limit);
/* @unit's measurement in @series, whatever its phase; or NULL. */
const Measurement *series_measurement(const Series *series, const Unit *unit);
double series_ppk(const Series *series);
