/*
 * What an empty adapter draws on one rail: a steady leak, and its capacitors' absorption, which
 * falls as one over the time since the rail came on.
 */
#pragma once

#include "base/fields.h"
#include "fixtures/profiles/profile.h"

/* The self-test lets a socket leak this share of the lowest sleep limit. */
#define BASELINE_LEAK_SHARE 0.1

typedef struct {
    char *bench_sum; /* Of the bench file: a baseline is of no other. */
    char *part;      /* Whose adapter it was. NULL if unknown: then only the leak is of use. */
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

/* The steady part of a current that was read at two ages. */
double baseline_steady_amps(BaselinePoint early, BaselinePoint late);

/* Fits the first and last of three @points. The miss at the second joins the uncertainty. */
void baseline_fit(Baseline *baseline, const BaselinePoint points[3], double meter_accuracy_amps);

/* What it adds to a reading at @volts and @age_seconds. @uncertainty gets how far that may be off.
 */
double baseline_amps(const Baseline *baseline, double volts, double age_seconds,
                     double *uncertainty);
