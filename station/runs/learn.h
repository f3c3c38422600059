/* Draws a profile's thresholds, and the limits that a powered board lacks, from good units. */
#pragma once

#include "station/session/session.h"

enum { LEARN_UNITS_LEAST = 3, LEARN_UNITS_MOST = 1000 };

typedef struct {
    char *section, *key, *value;
} LearnedSetting;

extern const Layout learned_setting_layout;

/*
 * Tests units with the session's recipe until @count have passed, and stores each. Adds what they
 * teach to @learned, and returns the new profile's text; NULL if too many failed, or on an error.
 */
char *learn_profile(Session *session, int count, Rows *learned, GError **error);

/* @profile without the limits that an earlier run learned. */
Profile *learn_remove_learned_limits(const Profile *profile, GError **error);
