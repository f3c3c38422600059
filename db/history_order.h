/*
 * The order of the supplier history and the merges. It is the order of writing, which a wrong clock
 * cannot change. docs/records.md gives the rule.
 */
#pragma once

#include "db/db.h"

/* Returns the latest ordered_at in the database. It is never NULL. The caller frees the result. */
char *order_latest(Db *db);
/* Returns the ordered_at for a new row, which is after order_latest(). The caller frees it. */
char *order_next(Db *db);

/*
 * Sorts History rows into the order of writing, which is the same at every station. Also gives an
 * ordered_at to each row from a release that stored none.
 */
void order_sort_history(Db *db, Rows *history);
