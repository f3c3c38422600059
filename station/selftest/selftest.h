/* Checks the bench itself, with the socket empty. */
#pragma once

#include "station/session/session.h"

typedef struct {
    char *name;
    bool passed;
    char *detail; /* What was found; for a failure, what to look at. */
} Check;
extern const Layout check_layout;

/*
 * Adds each check to @checks, and records the outcome with the baselines. @profile and @supply name
 * the adapter; NULL stands for every module. With a @reference serial, that known good unit is then
 * compared with its first record. Fails if the self-test could not be carried through.
 */
bool selftest_run(Session *session, const Profile *profile, Supply supply, const char *reference,
                  Rows *checks, GError **error);
bool selftest_passed(const Rows *checks);

/* Runs it for the session's module, and fails with the first check that did. */
bool selftest_require(Session *session, GError **error);
