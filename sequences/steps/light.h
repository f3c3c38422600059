/*
 * The panel's black and all-on currents. The steps that detect faults by current use them as
 * references.
 */
#pragma once

#include "sequences/run.h"

/* A difference is significant if it is at least this many times the noise. */
#define SIGMAS 6.0

typedef struct {
    bool measured;
    double black, net, noise; /* net is the all-on current minus the black current. */
    double all_on, all_on_at; /* A current step's all-on reading, and its bench time. */
} Light;

/*
 * Returns the reference currents, which are measured once per power-up and owned by @run. Returns
 * NULL on failure. If the panel is dark, reports a finding and sets run->dark.
 */
Light *light_measure(Run *run, GError **error);
/* Saves an all-on reading, which light_measure() reuses if it is called soon afterwards. */
void light_note_all_on(Run *run, double amps);
/*
 * Sets @count to the number of readings needed to average the noise down to @amps. Fails if the
 * meter is too noisy.
 */
bool light_readings_for(const Light *light, double amps, int *count, GError **error);
/* Changes a setting of the controller, waits @settle seconds, and averages @count readings. */
bool light_read_at(Run *run, Operation operation, int value, double settle, int count, double *amps,
                   GError **error);
