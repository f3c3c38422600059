/*
 * Which defects a verdict covers. A defect that no step could find is reported as "not inspected",
 * never as "none found".
 */
#pragma once

#include "station/lots/kind.h"

typedef struct {
    DefectSet found;       /* Defects that the sequence can find. */
    DefectSet missed;      /* Defects and limits that the verdict should cover, but does not. */
    DefectSet bench_lacks; /* Those of @missed that the sequence can find, but a bench could not. */
    unsigned classes;      /* A bit for each class with at least one defect that is covered. */
} Coverage;

/* The lot's profile and sequence must be loaded. */
Coverage coverage_of(const Lot *lot);
Coverage coverage_of_stored(Db *db, const Inspection *inspection);

bool coverage_has_class(Coverage coverage, DefectClass defect_class);
/* Marks the defects in @lacks as not inspected, because a bench could not find them. */
void coverage_remove(Coverage *coverage, DefectSet lacks);
/* Returns translated sentences on what was not inspected and why, or NULL if everything was. */
char *coverage_describe_missed(Coverage coverage);

/*
 * Returns a new array of static strings: "cosmetic" for cosmetic flaws, each defect's code, and the
 * name of each current.
 */
GPtrArray *defect_set_codes(DefectSet set);
/* Returns the set of the defect codes in @codes, which are separated by spaces and may be NULL. */
DefectSet defect_set_parse(const char *codes);
/* Returns translated text such as "Cosmetic flaws, Darker pixel". */
char *defect_set_describe(DefectSet set);
