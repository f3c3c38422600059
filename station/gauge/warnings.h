/* What casts doubt on a study's figures: limits in the wrong unit, and readings that stray. */
#pragma once

#include "station/gauge/study.h"

/* Each needs the quantity's grid, and is in the language of the moment. */

/* Whether every part lies beyond the same limit. Such limits cannot judge the gauge. */
bool gauge_limits_miss_parts(const GaugeQuantity *quantity);
/* Why the limits that were typed cannot be those of these readings, or NULL. */
char *gauge_limits_problem(const GaugeQuantity *quantity);
/* Adds a sentence for unlikely limits, and for the widest ranges past the range chart's limit. */
void gauge_add_warnings(const GaugeQuantity *quantity, GPtrArray *sentences);
