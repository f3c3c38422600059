/*
 * A baseline is the current that an empty adapter draws on one rail. It has two parts: a steady
 * leakage, and the capacitors' dielectric absorption, which decays as 1/t after the rail comes on.
 */
#pragma once

#include "base/fields.h"
#include "fixtures/profiles/profile.h"

/* The self-test allows the socket to leak this fraction of the lowest sleep current limit. */
#define BASELINE_LEAK_SHARE 0.1

typedef struct {
    char *bench_sum; /* The bench file's checksum. A baseline is valid only for that bench file. */
    /* The part whose adapter was measured. If NULL (unknown), only the leakage is used. */
    char *part;
    Supply supply;
    Rail rail;
    bool simulated;
    double volts; /* 0 if there is no baseline. */
    double leak_amps, absorbed_coulombs, uncertainty_amps;
} Baseline;

extern const Layout baseline_layout;

typedef struct {
    double age_seconds, amps;
} BaselinePoint;

/*
 * Returns the steady part of a current, from two readings taken at different times after power-on.
 */
double baseline_steady_amps(BaselinePoint early, BaselinePoint late);

/*
 * Fits the baseline to the first and last of the three @points. The residual at the middle point is
 * added to the uncertainty.
 */
void baseline_fit(Baseline *baseline, const BaselinePoint points[3], double meter_accuracy_amps);

/*
 * Returns the current that the empty adapter adds to a reading taken at @volts, @age_seconds after
 * power-on. Sets @uncertainty to the uncertainty of that current.
 */
double baseline_amps(const Baseline *baseline, double volts, double age_seconds,
                     double *uncertainty);
