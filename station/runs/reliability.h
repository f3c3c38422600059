/* Reliability tests: the same serials, before and after one of the datasheet's stresses. */
#pragma once

#include "station/session/session.h"

/*
 * Tests the @serials given. Or else as many more units as would bring those that passed to @count,
 * or with -1 to the number that the test needs.
 */
bool reliability_before(Session *session, Lot *lot, char **serials, int count, GError **error);

/* Tests each unit that passed before, and judges it against its own first values. */
bool reliability_after(Session *session, Lot *lot, GError **error);
