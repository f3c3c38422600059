/* Checks the bench itself, with the socket empty. */
#pragma once

#include "station/session/session.h"

typedef struct {
    char *name;
    bool passed;
    char *detail; /* What was found and, for a failure, what to check. */
} Check;
extern const Layout check_layout;

/*
 * Runs the self-test, adds each check to @checks, and records the outcome and the baselines.
 * @profile and @supply identify the adapter; a NULL @profile means every module. If a @reference
 * serial is given, that known good unit is then compared with its first record. Returns false if
 * the self-test could not be completed.
 */
bool selftest_run(Session *session, const Profile *profile, Supply supply, const char *reference,
                  Rows *checks, GError **error);
bool selftest_passed(const Rows *checks);

/* Runs the self-test for the session's module. Fails with the message of the first failed check. */
bool selftest_require(Session *session, GError **error);
