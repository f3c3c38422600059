/* The readings of a gauge study on the bench, as a table that "oledqc gauge FILE" reads. */
#pragma once

#include "station/runs/gauge.h"

/*
 * Replaces the file atomically. Readings excluded from the study are written too, and marked as
 * excluded.
 */
bool gauge_readings_write(const GaugeRun *run, const char *path, GError **error);
