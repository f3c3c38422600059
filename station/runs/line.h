/* A production run: every unit is tested, and the run is judged by its yield. */
#pragma once

#include "station/session/session.h"

typedef struct {
    int count; /* The number of units to test to a verdict; 0 to continue until stopped. */
    bool stop_at_first_failure;
    bool lid_starts;
} LineOptions;

/* Returns true after a stop between units. An alarm that stops the line is an error. */
bool line_run(Session *session, Lot *lot, const LineOptions *options, GError **error);
