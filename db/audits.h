/*
 * Audits of the inspector's visual checks. Each audit is a separate record that refers to a unit's
 * test and belongs to no lot.
 */
#pragma once

#include "db/db.h"
#include "sequences/record.h"

/* Stores @unit's audit, if it was audited. Call after store_unit(), in the same transaction. */
void store_audit(Db *db, const Unit *unit);

/* Adds EyeAudits, oldest first. @from and @to are YYYY-MM-DD in UTC, or NULL. */
void find_audits(Db *db, bool simulated, const char *from, const char *to, Rows *audits);
