/*
 * A sampling plan agreed with a supplier for a part. The agreed plan overrides the profile's plan.
 */
#pragma once

#include "db/store.h"

/*
 * Adds the terms agreed for @receipt's supplier and part as of the ordered_at @until, or now if
 * that is NULL.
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

/*
 * Adds the History entry of the agreement in force under each of the supplier's names, oldest
 * first. Ending an agreement applies to one name only, so that it cannot affect a name that is
 * merged in later.
 */
void agreement_find_entries(Db *db, const Receipt *receipt, DefectClass defect_class,
                            const char *until, Rows *in_force);
