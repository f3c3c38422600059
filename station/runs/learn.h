/*
 * Derives a profile's thresholds, and the current limits that a powered board lacks, from good
 * units.
 */
#pragma once

#include "station/session/session.h"

enum { LEARN_UNITS_LEAST = 3, LEARN_UNITS_MOST = 1000 };

typedef struct {
    char *section, *key, *value;
} LearnedSetting;

extern const Layout learned_setting_layout;

/*
 * Tests and stores units with the session's recipe until @count have passed. Adds the derived
 * settings to @learned, and returns the new profile's text, which the caller frees. Returns NULL on
 * an error, or if too many units failed.
 */
char *learn_profile(Session *session, int count, Rows *learned, GError **error);

/* Returns a copy of @profile without the limits that an earlier run learned. */
Profile *learn_remove_learned_limits(const Profile *profile, GError **error);
