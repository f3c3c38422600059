#include "station/control/lot_means.h"

#define D2 1.128 /* The mean range of two normal values, in standard deviations. */
#define DEVIATIONS 3
#define ROUNDING 1e-9 /* Means with a smaller relative difference count as equal. */

/* Estimates the centre and spread from the lots that have no out-of-control signal. */
static Spread estimate(const LotMean *lots, int count)
{
    RunningStats means = {0};
    RunningStats moving_ranges = {0};
    RunningStats inverse_sizes = {0};
    double squares = 0;
    double freedom = 0;
    double last = NAN;
    for (const LotMean *lot = lots; lot < lots + count; lot++) {
        if (lot->signal)
            continue;
        if (means.count)
            running_stats_add(&moving_ranges, fabs(lot->readings.mean - last));
        last = lot->readings.mean;
        running_stats_add(&means, last);
        running_stats_add(&inverse_sizes, 1.0 / lot->readings.count);
        squares += lot->readings.squares;
        freedom += lot->readings.count - 1;
    }
    double within_variance = freedom > 0 ? squares / freedom : 0;
    double of_means = moving_ranges.mean / D2;
    double between_variance = of_means * of_means - within_variance * inverse_sizes.mean;
    return (Spread){means.mean, sqrt(fmax(between_variance, 0)), sqrt(within_variance)};
}

/* Returns how many lots lie within their limits. */
static int apply_limits(LotMean *lots, int count, Spread spread)
{
    int inside = 0;
    for (LotMean *lot = lots; lot < lots + count; lot++) {
        double half_width =
            DEVIATIONS * hypot(spread.between, spread.within / sqrt(lot->readings.count));
        double distance = lot->readings.mean - spread.centre;
        bool is_beyond = fabs(distance) > half_width + ROUNDING * fabs(spread.centre);
        lot->limits = (Range){spread.centre - half_width, spread.centre + half_width};
        lot->signal = !is_beyond ? SIGNAL_NONE : distance > 0 ? SIGNAL_ABOVE : SIGNAL_BELOW;
        inside += !is_beyond;
    }
    return inside;
}

static void mark_runs(LotMean *lots, int count, double centre)
{
    double noise = ROUNDING * fabs(centre);
    int above = 0;
    int below = 0;
    for (LotMean *lot = lots; lot < lots + count; lot++) {
        above = lot->readings.mean > centre + noise ? above + 1 : 0;
        below = lot->readings.mean < centre - noise ? below + 1 : 0;
        if (!lot->signal && MAX(above, below) >= MEANS_RUN)
            lot->signal = above ? SIGNAL_RUN_ABOVE : SIGNAL_RUN_BELOW;
    }
}

Spread lot_means_judge(LotMean *lots, int count)
{
    Spread spread = {NAN, NAN, NAN};
    apply_limits(lots, count, spread);
    if (count < MEANS_MIN_LOTS)
        return spread;
    spread = estimate(lots, count);
    /*
     * An outlier would widen the limits and hide the next outlier, so estimate again without them.
     * That is valid only if most lots are within the limits.
     */
    if (2 * apply_limits(lots, count, spread) > count) {
        spread = estimate(lots, count);
        apply_limits(lots, count, spread);
    }
    mark_runs(lots, count, spread.centre);
    return spread;
}
