/*
 * A sampling plan agreed with a supplier for a part. The agreed plan overrides the profile's plan.
 */
#pragma once

#include "db/store.h"

/*
 * Adds the terms agreed for @receipt's supplier and part as of the time @until, or now if that is
 * NULL.
 */
void agreement_find(Db *db, const Receipt *receipt, const char *until, Rows *terms);
/* Adds the currently agreed terms, or else @profile's terms. */
bool agreement_terms_in_force(Db *db, const Receipt *receipt, const Profile *profile, Rows *terms,
                              GError **error);

/*
 * Returns whether two sets of terms require the same, whoever recorded them. Two empty sets are the
 * same.
 */
bool agreement_terms_same(const Rows *a, const Rows *b);

/* Records @terms for @receipt's supplier and part. Empty @terms end the agreement. */
bool agreement_record(Db *db, const Receipt *receipt, const Rows *terms, const char *person,
                      const char *reason, GError **error);
