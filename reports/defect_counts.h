/* How many of a lot's units had each defect. */
#pragma once

#include "station/lots/lot.h"

typedef struct {
    char *code, *title;
    DefectClass defect_class;
    int units;
    char *serial, *finding; /* From the first unit that had the defect. */
} DefectCount;

extern const Layout defect_count_layout;

/*
 * Counts @unit once for each of its defect codes, and keeps @counts sorted with the commonest
 * first.
 */
void defect_counts_add(Rows *counts, const Lot *lot, const Unit *unit);

/*
 * The counts for the Pareto chart. A unit counts once for each defect that any of its tests found,
 * so a retest hides nothing. A correction, or a test repeated after a suspected bench fault, does
 * replace the previous record's defects.
 */
typedef struct {
    Rows counts;
    bool has_retested; /* Some counts come from records that a retest replaced. */
    /*
     * Units whose replacement record has not been added yet, keyed by the id of their latest
     * record.
     */
    GHashTable *pending;
} Pareto;

Pareto pareto_new(void);
void pareto_clear(Pareto *pareto);
/* Call this for every record of the lot, oldest first. */
void pareto_add(Pareto *pareto, const Lot *lot, const Unit *unit);
