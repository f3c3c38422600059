/*
 * Single sampling by attributes. Terms are Plans that lack their numbers: a class's standard,
 * level, AQL and severity. A lot's plans are terms too, so planning it again reads no file.
 */
#pragma once

#include "db/store.h"

/* Adds one class's terms, on normal inspection. @level and @aql may be NULL, if not needed. */
bool sampling_add_terms(Rows *terms, DefectClass defect_class, const char *standard,
                        const char *level, const char *aql, GError **error);
/* Adds Major's and Minor's. A file is found from @folder, unless that is NULL. */
bool sampling_add_spec_terms(Rows *terms, const SamplingSpec *spec, const char *folder,
                             GError **error);
/* Those of @profile's [sampling]. */
bool sampling_add_module_terms(Rows *terms, const Profile *profile, GError **error);

/* Adds a plan for each of @terms, and one for Critical if @profile, which may be NULL, has it. */
bool sampling_add_plans(Rows *plans, const Rows *terms, const Profile *profile, int lot_size,
                        GError **error);

/* The number of units to draw: the largest of the classes' samples. */
int sampling_size(const Rows *plans);

/* "MIL-STD-105E, level II, AQL 0.65", translated. */
char *sampling_describe(const Plan *plan);
/* A sentence saying that @plans, or terms, are those agreed with the supplier; or NULL. */
char *sampling_agreement(const Rows *plans);
/* A sentence if @terms, Major's and then Minor's, are the looser for Major; or NULL. */
const char *sampling_warn_if_major_is_looser(const Rows *terms);
/* The profile's warning that its plan is assumed, unless @plans are agreed ones; or NULL. */
const char *sampling_assumed(const Profile *profile, const Rows *plans);
