/* Detects consecutive units with the same failure, which suggests a bench fault. */
#pragma once

#include "station/lots/lot.h"

/*
 * Returns a description of a failure that the lot's last @count units on @station share, if a bench
 * fault could cause it; or else NULL. The caller frees the result.
 */
char *repeated_failure(Db *db, const Lot *lot, const char *station, int count);
/* @key is a result of repeated_failure(). */
bool unit_has_failure(const Unit *unit, const char *key);
