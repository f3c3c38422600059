/* Control charts of each supply current, across lots that were tested with the same setup. */
#pragma once

#include "db/currents.h"
#include "station/control/lot_means.h"

enum { CHART_LOTS = 50 }; /* A chart shows at most this many of the newest lots. */

/* Returns whether two inspections may share a chart: same part, kind of run, bus and supply. */
bool tested_alike(const FirstInspection *a, const FirstInspection *b);
/* Adds to @setups the newest of @inspections for each distinct test setup, sorted by part. */
void chart_setups(const Rows *inspections, Rows *setups);

typedef struct {
    gint64 lot_id;
    char *name, *supplier, *started_at;
    int delivery;
    int failed; /* The number of readings over their limit. */
    double highest;
} ChartedLot;

typedef struct {
    char *name, *conditions;
    double limit;  /* The limit for a single unit, from the newest lot that had a limit; or NAN. */
    Rows lots;     /* Of ChartedLot, oldest first. */
    GArray *means; /* A LotMean for each entry of @lots. */
    Spread spread;
} CurrentChart;

const LotMean *chart_mean(const CurrentChart *chart, int index);
int chart_count_signals(const CurrentChart *chart);

/*
 * Returns a new array with a CurrentChart for each current and its test conditions, from the
 * @inspections that were tested like @setup. A NULL @supplier includes all suppliers.
 */
GPtrArray *current_charts_make(Db *db, const Rows *inspections, const FirstInspection *setup,
                               const char *supplier);
