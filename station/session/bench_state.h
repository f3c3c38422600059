/* A bench whose latest self-test failed gives no verdicts until a self-test passes. */
#pragma once

#include "station/session/session.h"

/* Fails with a bench error if this bench's latest self-test failed. */
bool bench_state_check(Session *session, GError **error);
/*
 * Like bench_state_check(), for work that gives no verdict. It fails only if the self-test found
 * that the bench could harm a module, so that a camera can still be aimed.
 */
bool bench_state_check_safe(Session *session, GError **error);

/* Returns whether the self-test check @name is one of a rail's switch or leakage. */
bool check_is_of_rail(const char *name);
