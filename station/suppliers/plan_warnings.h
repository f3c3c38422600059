/* Where a lot's plan may not be the one that a person expects. Each gives sentences, or NULL. */
#pragma once

#include "db/store.h"

/* A supplier whose name is close to @receipt's has another plan or severity for the part. */
char *plan_warn_of_similar_supplier(Db *db, const Receipt *receipt);
/* @receipt is simulated, and a plan is agreed for real lots only. */
char *plan_warn_if_agreed_for_real_lots_only(Db *db, const Receipt *receipt);
