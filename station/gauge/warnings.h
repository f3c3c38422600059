/* Warnings about a gauge study: limits in the wrong unit, and outlying readings. */
#pragma once

#include "station/gauge/study.h"

/* These functions need the quantity's grid. Their text is in the current language. */

/*
 * Returns whether every part is beyond the same limit. Such limits cannot be used to judge the
 * gauge.
 */
bool gauge_limits_miss_parts(const GaugeQuantity *quantity);
/* Returns why the typed limits are implausible for these readings, or else NULL. */
char *gauge_limits_problem(const GaugeQuantity *quantity);
/* Adds warnings for unlikely limits, and for the widest ranges above the range chart's limit. */
void gauge_add_warnings(const GaugeQuantity *quantity, GPtrArray *sentences);
