/* An engineer's own control of a unit, under the fixture's interlocks. Nothing is recorded. */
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
    _Atomic int contrast; /* -1 leaves the module's own. */
    _Atomic unsigned unblank_count;
} ManualSettings;

/* Powers up, follows @settings and reports the currents, until a stop or a failure sets @error. */
void manual_run(Session *session, const ManualUnit *unit, const ManualSettings *settings,
                GError **error);

/* The parts of that, for a loop that reports something else. */
typedef struct {
    Session *session;
    Sequence *needs;
    Pattern pattern; /* These three are the settings last followed. */
    int contrast;
    unsigned unblank_count;
} Manual;

/* Connects what power needs and the @roles (bits), and powers up. manual_end() must follow. */
bool manual_begin(Manual *manual, Session *session, const ManualUnit *unit, unsigned roles,
                  GError **error);
/* Call it at every turn: it also blanks a picture that has stood for too long. */
bool manual_follow(Manual *manual, const ManualSettings *settings, GError **error);
/* Powers down. */
void manual_end(Manual *manual, GError **error);
