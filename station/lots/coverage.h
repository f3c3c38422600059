/* What a verdict covers. What no step could find is "not inspected", never "none found". */
#pragma once

#include "station/lots/kind.h"

typedef struct {
    DefectSet found;  /* All that the sequence can find. */
    DefectSet missed; /* What the verdict should cover, and does not. */
    unsigned classes; /* A bit for each class that has a defect which it does cover. */
} Coverage;

/* Needs the lot's documents. */
Coverage coverage_of(const Lot *lot);
Coverage coverage_of_stored(Db *db, const Inspection *inspection);

bool coverage_has_class(Coverage coverage, DefectClass defect_class);
/* Each one's code, or "cosmetic". */
GPtrArray *defect_set_codes(DefectSet set);
/* "Cosmetic flaws, Darker pixel", translated. */
char *defect_set_describe(DefectSet set);
