/* Recording a lot's disposition, and describing it. */
#pragma once

#include "station/lots/lot.h"
#include "station/people/signature.h"

/*
 * Records a disposition, which replaces any earlier disposition and its quantities. @disposition is
 * the typed text, and must be in disposition_names. Fails if @quantities contradict the
 * disposition, the lot size or the number of defectives found. A concession with no second person
 * is recorded as a proposal, which lot_approve() carries out.
 */
bool lot_dispose(Db *db, Lot *lot, const char *disposition, const Change *change,
                 Quantities quantities, GError **error);

/* Returns the name of whoever approved the disposition. */
const char *disposition_approver(const Event *disposition);

enum { QUANTITY_KINDS = 3 };
/*
 * Parses the typed numbers of units returned, sorted good and scrapped. A NULL text means that the
 * quantity is not recorded.
 */
bool disposition_parse_quantities(const char *const typed[QUANTITY_KINDS], Quantities *quantities,
                                  GError **error);

/* Returns whether a verdict or a unit record was added to the lot after its disposition. */
bool disposition_is_outdated(Db *db, const Lot *lot);

/* The functions below return text in the current language, which the caller frees. */
/* Returns text such as "15 returned, 10 sorted good", or NULL if no quantity is recorded. */
char *disposition_quantities(const Event *disposition);
/* Returns text such as "sort (15 returned, 10 sorted good)". */
char *disposition_describe(const Event *disposition);
/* Returns a warning if the disposition's quantities no longer fit the lot, or else NULL. */
char *disposition_warn_of_quantities(const Lot *lot);
/* Returns a sentence if a return or a sort leaves units unaccounted for, or else NULL. */
char *disposition_shortfall(const Lot *lot);
