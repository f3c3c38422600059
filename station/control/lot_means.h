/*
 * The arithmetic of a between/within control chart of lot means. Current varies more between lots
 * than within a lot, so the limits allow for both: the mean of n readings has the variance between²
 * + within² / n.
 */
#pragma once

#include "base/quantity.h"
#include "base/running_stats.h"

enum {
    MEANS_MIN_LOTS = 10,         /* With fewer lots, there are no control limits. */
    MEANS_ESTABLISHED_LOTS = 20, /* With fewer lots, the limits are provisional. */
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
    RunningStats readings; /* Input. Must hold at least one reading. */
    Range limits;
    MeanSignal signal;
} LotMean;

typedef struct {
    double centre;
    double between, within; /* Standard deviations between lots and within a lot. */
} Spread;

/*
 * Sets the limits and signal of each of @lots, which are oldest first. The limits are computed
 * twice, the second time without the lots that fell outside the first limits. With too few lots,
 * every figure is NAN.
 */
Spread lot_means_judge(LotMean *lots, int count);
