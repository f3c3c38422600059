/* Functions shared by the parts of the self-test. */
#pragma once

#include "station/selftest/selftest.h"

#define REFERENCE_CHECK "reference"

/* Adds a Check to @checks, and returns @passed. */
bool check_add(Rows *checks, const char *name, bool passed, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

const Check *checks_first_failure(const Rows *checks);
/* Stores the outcome. First adds a failure for each outstanding check that was not repeated. */
bool checks_record(Session *session, Rows *checks, const Rows *baselines, GError **error);

/*
 * Checks each rail that @profile has and the bench can measure, and adds a Baseline for the rail.
 * @sleep_limit is the lowest sleep current limit that units will be judged against.
 */
bool check_rails(Session *session, const Profile *profile, double sleep_limit, Rows *checks,
                 Rows *baselines, GError **error);
bool check_signals(Session *session, const Profile *profile, Rows *checks, GError **error);
/*
 * Returns the names of the checks that the last self-test failed, and that the next must repeat.
 * Free the result with g_strfreev().
 */
char **checks_outstanding(Session *session);
/* Returns the name under which a failed reference check of the session's module is stored. */
char *reference_check_key(const Session *session);
/* Fails if the reference unit has no record, and may not be enrolled. */
bool reference_check_known(Session *session, const Reference *reference, GError **error);
/* Tests the known good unit, and compares it with its first record. */
bool check_reference(Session *session, const char *serial, Rows *checks, GError **error);
