/*
 * Finds a sampling standard's tables: shipped with the program, in a company's file, or in a
 * record.
 */
#pragma once

#include "station/sampling/standards/tables.h"

/*
 * Returns a new reference to the tables. @name is any spelling of a shipped standard, or a file's
 * path, resolved from @folder unless that is NULL. Sets @title to the interned name that reports
 * use.
 */
Tables *catalogue_find(const char *name, const char *folder, const char **title, GError **error);
/*
 * Returns a new reference to the tables that @plan was made from. A company's table comes from the
 * copy in @plan, not from its file.
 */
Tables *catalogue_of_plan(const Plan *plan, GError **error);
/* Returns tables_limit_number() for MIL-STD-105E. */
int catalogue_limit_number(int units, double aql);
