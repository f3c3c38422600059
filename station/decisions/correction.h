/* Putting right what the operator saw or typed. The first record stays, and a new one replaces it.
 */
#pragma once

#include "station/lots/lot.h"
#include "station/people/signature.h"

typedef struct {
    int position;
    /*
     * What was seen: "missing-line", "darker-pixel=12/5" or a flaw. With none, nothing was. Or a
     * typed value, "width=14.0"; if there are only values, what was seen stays.
     */
    char **items;
    bool adds;     /* What was seen before stays too. */
    bool is_whole; /* Nothing else was seen, even if the items are only values. */
    Change change;
} Correction;

/* The unit's record as it is, or NULL with an error. Loads the lot's documents. */
Unit *correction_find(Db *db, Lot *lot, int position, GError **error);
/* What the operator saw on @unit, as the items that would say so again. */
char **correction_items(const Lot *lot, const Unit *unit);
/* Whether @measurement was typed, and so can be typed anew. */
bool correction_can_retype(const Lot *lot, const Measurement *measurement);
/* The record that would replace @unit. What the instruments found stays. */
Unit *correction_apply(const Lot *lot, const Unit *unit, const Correction *correction,
                       GError **error);
/* The findings of @unit that @corrected lacks, in words; or NULL. */
char *correction_losses(const Unit *unit, const Unit *corrected);

/* Stores it, and judges the lot again. A rejection stands unless the change has an approver. */
bool lot_correct(Db *db, Lot *lot, const Correction *correction, GError **error);
