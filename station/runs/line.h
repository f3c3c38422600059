/* A production run: every unit is tested, and the run is judged by its yield. */
#pragma once

#include "station/session/session.h"

typedef struct {
    int count; /* Units to give a verdict; 0 to go on until stopped. */
    bool stop_at_first_failure;
    bool lid_starts;
} LineOptions;

/* A stop between units ends the run well. An alarm that stops the line is an error. */
bool line_run(Session *session, Lot *lot, const LineOptions *options, GError **error);
