/* Reliability tests: the same serials, before and after one of the datasheet's stresses. */
#pragma once

#include "station/session/session.h"

/*
 * Tests the given @serials before the stress. If @serials is NULL, tests as many units as are still
 * needed for @count passes. A @count of -1 means the number that the stress requires.
 */
bool reliability_before(Session *session, Lot *lot, char **serials, int count, GError **error);

/* Tests each unit that passed before the stress, and compares it with its own earlier values. */
bool reliability_after(Session *session, Lot *lot, GError **error);
