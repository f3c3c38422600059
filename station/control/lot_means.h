/*
 * The arithmetic of a between/within control chart of lots' means. Lots differ more than their own
 * units foretell, so the mean of n readings has the variance between² + within² / n.
 */
#pragma once

#include "base/quantity.h"
#include "base/running_stats.h"

enum {
    MEANS_LEAST = 10,   /* Fewer lots have no limits. */
    MEANS_SETTLED = 20, /* With fewer, the limits are provisional. */
    MEANS_RUN = 9,
};

typedef enum {
    SIGNAL_NONE,
    SIGNAL_ABOVE, /* Beyond a control limit. */
    SIGNAL_BELOW,
    SIGNAL_RUN_ABOVE, /* The ninth or a later lot in a row on that side of the centre. */
    SIGNAL_RUN_BELOW,
} MeanSignal;

typedef struct {
    RunningStats readings; /* Given: at least one. */
    Range limits;
    MeanSignal signal;
} LotMean;

typedef struct {
    double centre;
    double between, within; /* Standard deviations: of lots, and of the units of one lot. */
} Spread;

/*
 * Sets each one's limits and signal. @lots are oldest first. The limits are worked out twice, the
 * second time without the lots beyond the first. With too few lots, every figure is NAN.
 */
Spread lot_means_judge(LotMean *lots, int count);
