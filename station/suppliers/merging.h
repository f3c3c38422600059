/* Merging two suppliers' names, and undoing that. No lot's record is touched. */
#pragma once

#include "db/store.h"
#include "station/people/signature.h"

/* How a decision changed the severity or the agreed plan of a supplier's next lot. */
typedef struct {
    char *supplier, *module;
    bool simulated;
    DefectClass defect_class;
    Severity before, after;
    char *plan_before, *plan_after; /* In words; NULL for the module's own. */
} PlanChange;
extern const Layout plan_change_layout;

/*
 * Each adds to @plan_changes. A merge leaves every part's severity at least as strict as it was,
 * and is refused while the names have different agreed plans for a part.
 */
bool supplier_merge(Db *db, const char *from, const char *into, const Change *change,
                    Rows *plan_changes, GError **error);
bool supplier_unmerge(Db *db, const char *name, const Change *change, Rows *plan_changes,
                      GError **error);

/*
 * For after a sync: whoever merged may not have known of the lots that made one name's inspection
 * strict. Records that it stays so.
 */
bool merges_keep_strictness(Db *db, GError **error);
