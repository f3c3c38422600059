/* The arithmetic of reports and alarms. */
#pragma once

#include "base/quantity.h"
#include "base/running_stats.h"

/* The chance of at most @k defectives in @n units, each defective with chance @p. */
double binomial_cdf(int k, int n, double p);
/* The fraction defective at which binomial_cdf() is @chance. */
double binomial_fraction_at(int k, int n, double chance);
/* The exact (Clopper-Pearson) 95% interval for a fraction defective. */
Range binomial_interval(int defectives, int n);

/*
 * Returns Ppk: the distance from the mean to the nearer limit, divided by three standard
 * deviations; or NAN.
 */
double process_ppk(const RunningStats *values, double min, double max);

enum { CONTROL_BASELINE_UNITS = 25, CONTROL_RUN = 3 };

/*
 * An individuals chart. The limits are three standard deviations either side of the first units'
 * mean.
 */
typedef struct {
    RunningStats baseline;
    int run; /* Successive values beyond one limit: positive above, negative below. */
} ControlChart;

/* The limits are NAN until the baseline is complete. */
Range control_limits(const ControlChart *chart);
/* Adds @value. Returns true if it is the third value in a row beyond the same limit. */
bool control_add(ControlChart *chart, double value);
