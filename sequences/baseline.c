#include "sequences/baseline.h"

#include <math.h>

/*
 * Allowances for change since the self-test: cleaning can remove a leak, and ceramic capacitors
 * age.
 */
#define LEAK_UNCERTAINTY_SHARE 1.0
#define ABSORPTION_UNCERTAINTY_SHARE 0.1

const Layout baseline_layout =
    LAYOUT(Baseline, FIELD(Baseline, bench_sum, TEXT), FIELD(Baseline, part, TEXT),
           FIELD_OF(Baseline, supply, "supply", supply_names),
           FIELD_OF(Baseline, rail, "rail", rail_names), FIELD(Baseline, simulated, BOOL),
           FIELD(Baseline, volts, REAL), FIELD(Baseline, leak_amps, REAL),
           FIELD(Baseline, absorbed_coulombs, REAL), FIELD(Baseline, uncertainty_amps, REAL));

double baseline_steady_amps(BaselinePoint early, BaselinePoint late)
{
    return (late.amps * late.age_seconds - early.amps * early.age_seconds) /
           (late.age_seconds - early.age_seconds);
}

void baseline_fit(Baseline *baseline, const BaselinePoint points[3], double meter_accuracy_amps)
{
    baseline->leak_amps = baseline_steady_amps(points[0], points[2]);
    baseline->absorbed_coulombs = (points[0].amps - baseline->leak_amps) * points[0].age_seconds;
    double expected = baseline->leak_amps + baseline->absorbed_coulombs / points[1].age_seconds;
    baseline->uncertainty_amps = meter_accuracy_amps + fabs(points[1].amps - expected);
}

double baseline_amps(const Baseline *baseline, double volts, double age_seconds,
                     double *uncertainty)
{
    *uncertainty = 0;
    if (baseline->volts <= 0)
        return 0;
    double scale = volts / baseline->volts;
    double leak = scale * fmax(baseline->leak_amps, 0);
    double absorbed =
        baseline->part ? scale * fmax(baseline->absorbed_coulombs, 0) / age_seconds : 0;
    *uncertainty = baseline->uncertainty_amps + LEAK_UNCERTAINTY_SHARE * leak +
                   ABSORPTION_UNCERTAINTY_SHARE * absorbed;
    return leak + absorbed;
}
