#include "station/sampling/statistics.h"

#include <gsl/gsl_cdf.h>
#include <stdlib.h>

enum { BISECTIONS = 50 };

double binomial_cdf(int k, int n, double p)
{
    if (k < 0 || k >= n || p <= 0 || p >= 1)
        return k >= 0 && (k >= n || p <= 0);
    return gsl_cdf_binomial_P((unsigned)k, p, (unsigned)n);
}

/* GSL's own inverse, gsl_cdf_beta_Qinv(), can fail to converge from about 10,000 units. */
double binomial_fraction_at(int k, int n, double chance)
{
    Range span = {0, 1};
    for (int i = 0; i < BISECTIONS; i++) {
        double middle = (span.min + span.max) / 2;
        *(binomial_cdf(k, n, middle) > chance ? &span.min : &span.max) = middle;
    }
    return span.max;
}

Range binomial_interval(int defectives, int n)
{
    return (Range){defectives ? binomial_fraction_at(defectives - 1, n, 0.975) : 0,
                   binomial_fraction_at(defectives, n, 0.025)};
}

double process_ppk(const RunningStats *values, double min, double max)
{
    double deviation = running_stats_deviation(values);
    return deviation > 0 ? fmin(max - values->mean, values->mean - min) / (3 * deviation) : NAN;
}

Range control_limits(const ControlChart *chart)
{
    double half_width = chart->baseline.count < CONTROL_BASELINE_UNITS
                            ? NAN
                            : 3 * running_stats_deviation(&chart->baseline);
    return (Range){chart->baseline.mean - half_width, chart->baseline.mean + half_width};
}

bool control_add(ControlChart *chart, double value)
{
    Range limits = control_limits(chart);
    if (isnan(limits.max))
        running_stats_add(&chart->baseline, value);
    chart->run = value > limits.max   ? MAX(chart->run, 0) + 1
                 : value < limits.min ? MIN(chart->run, 0) - 1
                                      : 0;
    return abs(chart->run) == CONTROL_RUN;
}
