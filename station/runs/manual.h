/* Manual control of a unit by an engineer, under the fixture's interlocks. Nothing is recorded. */
#pragma once

#include "station/session/session.h"

typedef struct {
    const Profile *profile;
    BusKind bus;
    Supply supply;
} ManualUnit;

/* Another thread may change these at any time. Any change also shows a blanked picture again. */
typedef struct {
    _Atomic Pattern pattern;
    _Atomic int contrast; /* -1 leaves the module's contrast unchanged. */
    _Atomic unsigned unblank_count;
} ManualSettings;

/* Powers up, follows @settings and reports the currents, until a stop or a failure sets @error. */
void manual_run(Session *session, const ManualUnit *unit, const ManualSettings *settings,
                GError **error);

/* The steps of manual_run(), for a loop that reports something other than currents. */
typedef struct {
    Session *session;
    Sequence *needs;
    Pattern pattern; /* These three fields hold the settings last applied. */
    int contrast;
    unsigned unblank_count;
} Manual;

/*
 * Connects the instruments needed for power and those in the bit mask @roles, then powers up.
 * Always call manual_end() afterwards.
 */
bool manual_begin(Manual *manual, Session *session, const ManualUnit *unit, unsigned roles,
                  GError **error);
/*
 * Applies any changed @settings. Call on every pass of the loop, because this also blanks a picture
 * that has been shown for too long.
 */
bool manual_apply_settings(Manual *manual, const ManualSettings *settings, GError **error);
/* Powers down. */
void manual_end(Manual *manual, GError **error);
