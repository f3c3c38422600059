/*
 * Camera calibration, which needs the operator's help and is stored for each station and bench
 * file.
 */
#pragma once

#include "station/session/session.h"

/*
 * Asks for an even light in front of the lens, then measures and stores the tone curve and flat
 * field.
 */
bool camera_calibrate(Session *session, GError **error);
/* Connects the camera and calls camera_calibrate(). For use outside a test or self-test. */
bool camera_recalibrate(Session *session, GError **error);
/*
 * Loads the latest calibration if the session has none. Returns whether the session is now
 * calibrated.
 */
bool camera_load_calibration(Session *session);
/*
 * If the sequence uses the camera, loads the latest calibration, or calibrates if none is stored.
 */
bool camera_require_calibration(Session *session, GError **error);

typedef struct {
    bool exists;
    int age_days;                            /* -1 if it is not known. */
    char made_on[sizeof "2026-01-31 23:59"]; /* In local time. */
} CalibrationState;

/*
 * Describes the latest calibration in @db. Reads only constant fields of @session, so any thread
 * may call it.
 */
CalibrationState camera_calibration_state(Db *db, const Session *session);
