/* Merging two supplier names, and undoing a merge. Lot records are never modified. */
#pragma once

#include "db/store.h"
#include "station/people/signature.h"

/* How a merge or unmerge changed the severity or the agreed plan for a supplier's next lot. */
typedef struct {
    char *supplier, *module;
    bool simulated;
    DefectClass defect_class;
    Severity before, after;
    /* Descriptions of the agreed plans; NULL where the profile's plan applies. */
    char *plan_before, *plan_after;
} PlanChange;
extern const Layout plan_change_layout;

/*
 * Both functions add their effects to @plan_changes. A merge leaves every part's severity at least
 * as strict as before, and fails if the names have different agreed plans for a part.
 */
bool supplier_merge(Db *db, const char *from, const char *into, const Change *change,
                    Rows *plan_changes, GError **error);
bool supplier_unmerge(Db *db, const char *name, const Change *change, Rows *plan_changes,
                      GError **error);

/*
 * Call after a sync, which may bring lots that made one name's inspection stricter and were unknown
 * when the names were merged. Records decisions that keep the stricter severity.
 */
bool merges_keep_strictness(Db *db, GError **error);
