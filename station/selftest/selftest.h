/* Checks the bench itself, with the socket empty. */
#pragma once

#include "station/session/session.h"

typedef struct {
    char *name;
    bool passed;
    char *detail; /* What was found and, for a failure, what to check. */
} Check;
extern const Layout check_layout;

/* A known good unit, which the self-test compares with its first record. */
typedef struct {
    const char *serial;
    bool enrols; /* The unit has no record yet, and this test is to be its first. */
} Reference;

/*
 * Runs the self-test, adds each check to @checks, and records the outcome and the baselines.
 * @profile and @supply identify the adapter; a NULL @profile means every module. @reference may be
 * NULL. Returns false if the self-test could not be completed; a failed check is recorded even
 * then.
 */
bool selftest_run(Session *session, const Profile *profile, Supply supply,
                  const Reference *reference, Rows *checks, GError **error);
bool selftest_passed(const Rows *checks);

/* Runs the self-test for the session's module. Fails with the message of the first failed check. */
bool selftest_require(Session *session, GError **error);
