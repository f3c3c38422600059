/*
 * The data on a lot's units that a report needs, gathered in one pass over the records. A counted
 * unit is a record for which lot_counts_unit() is true.
 */
#pragma once

#include "db/ledger.h"
#include "reports/defect_counts.h"
#include "station/lots/lot.h"
#include "station/sampling/statistics.h"
#include "station/suppliers/scorecard.h"

/*
 * The values of one measurement, under one set of conditions and in one phase, over the counted
 * units.
 */
typedef struct {
    char *name, *unit, *conditions, *instrument, *panel_rail;
    Phase phase;
    char *title;                  /* The name and phase, translated. */
    double min, max, uncertainty; /* The limits, and the largest uncertainty. */
    double lowest, highest;
    int failed, marginal;
    Range failures; /* The lowest and highest of the values that failed. */
    RunningStats running;
    GArray *values;
    GArray *passing; /* The values from units that passed, for the control chart. */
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
    Rows defect_counts; /* DefectCounts, the commonest first. */
    Pareto pareto;
    Rows defectives; /* UnitNotes of the counted units that failed. */
    Rows irregular;  /* UnitNotes of errors, aborts, retests and corrections. */
    Rows earlier;    /* UnitNotes of findings in the inspections before this one. */
    GPtrArray *remarks;
    LedgerCheck audit;
    GArray *spots;
    Rows instruments, timings; /* No duplicates. Each timing holds its worst result. */
    /* Read these two tables with summary_step_runs() and summary_timing_met(). */
    GHashTable *step_runs;
    GHashTable *timings_met;
    GPtrArray *without_selftest; /* The stations that had passed no self-test. */
    GPtrArray *overdue, *inspectors, *stations;
    GPtrArray *units; /* The first SUMMARY_UNITS_LISTED counted units. */
    int counted;
    gint64 last_id;
    bool has_stale_unit;
    char *first_at, *last_at, *hash;
    Rows trend; /* LotResults of this supplier and part, up to this lot. */
} Summary;

/* The lot's documents must be loaded. Check the database for errors afterwards. */
Summary *summary_make(Db *db, const Lot *lot);
void summary_free(Summary *summary);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Summary, summary_free)

/* Adds what only a report needs: the remarks, earlier findings, and the check of the hashes. */
void summary_review(Db *db, Summary *summary, Lot *lot);
bool summary_is_altered(const Summary *summary);

/*
 * Adds the units stored since the last update. Returns false if a new record replaces an earlier
 * one. The caller must then rebuild the summary.
 */
bool summary_catch_up(Db *db, Summary *summary);

/* Returns the most times that any counted unit ran @step. A step runs once per corner. */
int summary_step_runs(const Summary *summary, const char *step);
/* Whether the analyzer showed this limit to be met, on this bus. */
bool summary_timing_met(const Summary *summary, BusKind bus, TimingParameter parameter,
                        double limit);
/* Returns @unit's measurement that belongs to @series, ignoring the phase; or NULL. */
const Measurement *series_measurement(const Series *series, const Unit *unit);
double series_ppk(const Series *series);
