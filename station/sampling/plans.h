/*
 * Single sampling by attributes. "Terms" are Plans without the sample size and acceptance numbers:
 * only a class's standard, level, AQL and severity. A lot's plans can serve as terms too, so
 * planning a lot again reads no file.
 */
#pragma once

#include "db/store.h"

/* Adds one class's terms, on normal inspection. @level and @aql may be NULL, if not needed. */
bool sampling_add_terms(Rows *terms, DefectClass defect_class, const char *standard,
                        const char *level, const char *aql, GError **error);
/*
 * Adds the Major and Minor terms. A relative table path is resolved from @folder, unless that is
 * NULL.
 */
bool sampling_add_spec_terms(Rows *terms, const SamplingSpec *spec, const char *folder,
                             GError **error);
/* Adds the terms in @profile's [sampling] section. */
bool sampling_add_module_terms(Rows *terms, const Profile *profile, GError **error);

/*
 * Adds a plan for each of @terms, and a Critical plan if @profile has that class. @profile may be
 * NULL.
 */
bool sampling_add_plans(Rows *plans, const Rows *terms, const Profile *profile, int lot_size,
                        GError **error);

/* The number of units to draw: the largest of the classes' samples. */
int sampling_size(const Rows *plans);

/* Returns translated text such as "MIL-STD-105E, level II, AQL 0.65". */
char *sampling_describe(const Plan *plan);
/* Returns a sentence if @plans, which may be terms, were agreed with the supplier; or else NULL. */
char *sampling_agreement(const Rows *plans);
/*
 * Returns a warning if the Major terms (first in @terms) are looser than the Minor terms; or else
 * NULL.
 */
const char *sampling_warn_if_major_is_looser(const Rows *terms);
/*
 * Returns the profile's warning that its plan is assumed. Returns NULL if there is no such warning,
 * or if @plans were agreed with the supplier.
 */
const char *sampling_assumed(const Profile *profile, const Rows *plans);
