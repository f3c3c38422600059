/* Gives a tested unit its place in a lot's sample, which other processes may be filling too. */
#pragma once

#include "station/lots/lot.h"

/*
 * Returns the last record at @position if it has defects and no verdict, or else NULL. The caller
 * frees the record.
 */
Unit *sample_find_unfinished(Db *db, const Lot *lot, int position);

/*
 * Sets @unit's position and the record that it replaces, for a test that was meant for @position.
 * Set the unit's cause and reason first. Call within a transaction, with @lot refreshed.
 */
void sample_place_unit(Db *db, const Lot *lot, int position, Unit *unit);
