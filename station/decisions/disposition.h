/* What is done with a lot. It stands apart from the verdict, and never changes it. */
#pragma once

#include "station/lots/lot.h"

typedef enum {
    DISPOSITION_ACCEPT,
    DISPOSITION_RETURN,
    DISPOSITION_SORT,
    DISPOSITION_CONCESSION
} Disposition;
extern const char *const disposition_names[];

/*
 * @disposition is one of those names, as typed. It replaces any earlier one, quantities and all.
 * @quantities are refused if they contradict it, the lot's size or the defectives found.
 */
bool lot_dispose(Db *db, Lot *lot, const char *disposition, const char *approver,
                 const char *reason, Quantities quantities, GError **error);

enum { QUANTITY_KINDS = 3 };
/* Reads the units returned, sorted good and scrapped, as typed. NULL is not recorded. */
bool disposition_parse_quantities(const char *const typed[QUANTITY_KINDS], Quantities *quantities,
                                  GError **error);

/* Whether the lot got a verdict or a unit's record after its disposition. */
bool disposition_is_outdated(Db *db, const Lot *lot);

/* These are in the language of the moment. */
/* "15 returned, 10 sorted good"; NULL if it has no quantity. */
char *disposition_quantities(const Event *disposition);
/* "sort (15 returned, 10 sorted good)". */
char *disposition_describe(const Event *disposition);
/* A warning if the lot has changed so that its disposition's quantities cannot be true, or NULL. */
char *disposition_warn_of_quantities(const Lot *lot);
/* A sentence if the quantities of a return or a sort leave units out, or NULL. */
char *disposition_shortfall(const Lot *lot);
