/* The inspection severity for a supplier's part. */
#pragma once

#include "station/sampling/switching.h"

/* The switching state for the next lot of this supplier, part and class. @supplier may be NULL. */
Switching lot_switching(Db *db, const char *supplier, const char *part, bool simulated,
                        DefectClass defect_class);
/*
 * Like lot_switching() for @receipt's supplier and part, as of the ordered_at @until unless that is
 * NULL.
 */
Switching lot_switching_until(Db *db, const Receipt *receipt, DefectClass defect_class,
                              const char *until);

/*
 * Sets the severity and reason of one class's @terms as of the ordered_at @until, or now if that is
 * NULL. The severity may be SEVERITY_DISCONTINUED.
 */
void severity_apply(Db *db, const Receipt *receipt, const char *until, Plan *terms);
/* Fails if inspection under @terms is discontinued. */
bool severity_check(const Receipt *receipt, const Plan *terms, GError **error);
