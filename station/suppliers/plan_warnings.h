/*
 * Warnings that a lot's plan may not be what the user expects. Each function returns a new string
 * or NULL.
 */
#pragma once

#include "db/store.h"

/*
 * Warns if a supplier with a name similar to @receipt's has a different plan or severity for the
 * part.
 */
char *plan_warn_of_similar_supplier(Db *db, const Receipt *receipt);
/* Warns if @receipt is simulated and a plan is agreed only for real lots. */
char *plan_warn_if_agreed_for_real_lots_only(Db *db, const Receipt *receipt);
