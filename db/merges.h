/* Decisions that two supplier names are the same supplier, and the resulting groups of names. */
#pragma once

#include "db/db.h"

typedef struct {
    gint64 id;
    bool undoes; /* This decision undoes the merge of @supplier into @target. */
    char *supplier, *target;
    char *person, *reason, *approver, *at, *origin;
    char *ordered_at; /* See db/history_order.h. */
    gint64 origin_id;
} Merge;

extern const Layout merge_layout;

/* Call within a transaction. A merge with no origin gets the time and the next place in the order.
 */
void store_merge(Db *db, Merge merge);
/* Oldest first, in the same order at every station. */
void find_merges(Db *db, Rows *merges);

typedef struct SupplierGroups SupplierGroups;

/* Returns the groups that result from the first @count decisions in @merges. */
SupplierGroups *groups_after(const Rows *merges, int count);
/* Returns the groups as of the ordered_at @until, or the current groups if @until is NULL. */
SupplierGroups *groups_load(Db *db, const char *until);
void groups_free(SupplierGroups *groups);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SupplierGroups, groups_free)

/* Returns the name that @name was finally merged into, or @name itself if it was not merged. */
const char *groups_canonical_name(const SupplierGroups *groups, const char *name);
bool groups_same(const SupplierGroups *groups, const char *a, const char *b);
/* The text_key() of each name in the group of @name. */
GPtrArray *groups_keys(const SupplierGroups *groups, const char *name);
/* Returns the decision in force that merged @name into another name, or NULL. */
const Merge *groups_merge_of(const SupplierGroups *groups, const char *name);

typedef struct {
    char *name;
    int lots; /* The number of this station's lots, excluding void lots. */
} SupplierUse;

extern const Layout supplier_use_layout;

/* Adds every supplier spelling found in lots, history or merges, most used first. */
void find_supplier_uses(Db *db, Rows *uses);
