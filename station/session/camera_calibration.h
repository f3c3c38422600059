/* The camera's calibration: made with a person's help, and kept for each station and bench file. */
#pragma once

#include "station/session/session.h"

/* Asks for an even light before the lens, and stores what the camera makes of it. */
bool camera_calibrate(Session *session, GError **error);
/* The same, outside any test or self-test: it connects first. */
bool camera_recalibrate(Session *session, GError **error);
/* Loads the latest calibration unless the session has one. Returns whether it has one now. */
bool camera_load_calibration(Session *session);
/* If the sequence uses the camera: loads the latest calibration, or makes the first. */
bool camera_require_calibration(Session *session, GError **error);

typedef struct {
    bool exists;
    int age_days;                            /* -1 if it is not known. */
    char made_on[sizeof "2026-01-31 23:59"]; /* In local time. */
} CalibrationState;

/* Of the latest in @db. It reads nothing of @session that changes, so any thread may ask. */
CalibrationState camera_calibration_state(Db *db, const Session *session);
