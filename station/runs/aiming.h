/* A live picture of a lit unit, for mounting and focusing the camera. Nothing is recorded. */
#pragma once

#include "sequences/vision/aim.h"
#include "station/runs/manual.h"

typedef struct {
    Image frame;
    bool is_measured; /* @aim is valid only while the all-on pattern is lit. */
    Aim aim;
} LiveFrame;

/*
 * Called on the station's thread with power on, so the callback must be quick. The callback may
 * take ownership of the frame.
 */
typedef void (*LiveViewer)(LiveFrame *live);

/*
 * Like manual_run(), but reports camera frames instead of currents. The gain is fixed at the bench
 * file's value, so that the picture's brightness follows the iris.
 */
void aiming_run(Session *session, const ManualUnit *unit, const ManualSettings *settings,
                LiveViewer viewer, GError **error);
