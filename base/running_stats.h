/* A running mean and standard deviation (Welford's method). Start from {0}. */
#pragma once

#include <math.h>

typedef struct {
    int count;
    double mean, squares;
} RunningStats;

static inline void running_stats_add(RunningStats *running, double value)
{
    double step = value - running->mean;
    running->count++;
    running->mean += step / running->count;
    running->squares += step * (value - running->mean);
}

static inline double running_stats_deviation(const RunningStats *running)
{
    return running->count > 1 ? sqrt(running->squares / (running->count - 1)) : 0;
}

/* Returns the statistical uncertainty of the mean, as three standard errors. */
static inline double running_stats_uncertainty(const RunningStats *running)
{
    return 3 * running_stats_deviation(running) / sqrt(running->count);
}
