/* The profile and sampling terms that would apply to a supplier's next lot of a part. */
#pragma once

#include "db/store.h"

/*
 * Loads the part's profile or, if no profile has that name, the profile of the supplier's last lot.
 * The caller frees the result.
 */
Profile *in_force_profile(Db *db, const Receipt *receipt, GError **error);
/* Adds the Major and Minor terms, each with its severity and the reason for that severity. */
bool in_force_terms(Db *db, const Receipt *receipt, Rows *terms, GError **error);
