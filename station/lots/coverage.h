/*
 * Which defects a verdict covers. A defect that no step could find is reported as "not inspected",
 * never as "none found".
 */
#pragma once

#include "station/lots/kind.h"

typedef struct {
    DefectSet found;  /* Defects that the sequence can find. */
    DefectSet missed; /* Defects that the verdict should cover, but the sequence cannot find. */
    unsigned classes; /* A bit for each class with at least one defect that is covered. */
} Coverage;

/* The lot's profile and sequence must be loaded. */
Coverage coverage_of(const Lot *lot);
Coverage coverage_of_stored(Db *db, const Inspection *inspection);

bool coverage_has_class(Coverage coverage, DefectClass defect_class);
/* Returns a new array of static strings: each defect's code, and "cosmetic" for cosmetic flaws. */
GPtrArray *defect_set_codes(DefectSet set);
/* Returns translated text such as "Cosmetic flaws, Darker pixel". */
char *defect_set_describe(DefectSet set);
