/*
 * Correcting what the operator saw or typed. The original record is kept, and a new record
 * supersedes it.
 */
#pragma once

#include "station/lots/lot.h"
#include "station/people/signature.h"

typedef struct {
    int position;
    /*
     * Each item is a defect that was seen ("missing-line", "darker-pixel=12/5"), a cosmetic flaw,
     * or a typed value ("width=14.0"). An empty list means that no defect was seen. If all items
     * are values, the defects seen before are kept.
     */
    char **items;
    bool adds;     /* Also keep the defects seen before. */
    bool is_whole; /* Drop the defects seen before, even if all items are values. */
    Change change;
} Correction;

/*
 * Returns the current record of the unit at @position, or NULL with an error. The caller frees the
 * record. Also loads the lot's profile and sequence.
 */
Unit *correction_find(Db *db, Lot *lot, int position, GError **error);
/* Returns what the operator saw on @unit, as Correction items. Free with g_strfreev(). */
char **correction_items(const Lot *lot, const Unit *unit);
/* Returns whether the operator typed @measurement. Only typed values can be corrected. */
bool correction_can_retype(const Lot *lot, const Measurement *measurement);
/* Returns a corrected copy of @unit, which the caller frees. The instruments' findings are kept. */
Unit *correction_apply(const Lot *lot, const Unit *unit, const Correction *correction,
                       GError **error);
/*
 * Returns a description of the defects of @unit that @corrected lacks, or NULL if there are none.
 */
char *correction_removed_defects(const Unit *unit, const Unit *corrected);

/*
 * Stores the correction and judges the lot again. A rejection remains unless the change has an
 * approver.
 */
bool lot_correct(Db *db, Lot *lot, const Correction *correction, GError **error);
