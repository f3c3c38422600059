/* A lot as JSON. docs/commands.md lists the fields. */
#pragma once

#include "station/lots/lot.h"

/* Writes the lot's fields, without the enclosing braces or the units. */
void lot_write_json_fields(const Lot *lot, JsonOut *json);
/*
 * Writes the lot's attachments, events and unit records, and the records with findings from earlier
 * inspections.
 */
void lot_write_json_units(Db *db, const Lot *lot, JsonOut *json);
