/* The suppliers in the records, and which of their names are similar. */
#pragma once

#include "db/store.h"

/* Whether the names are the same, or have been merged. */
bool supplier_same(Db *db, const char *a, const char *b);
/* Returns a copy of the recorded spelling of @name, or NULL if the name is not recorded. */
char *supplier_spelling(Db *db, const char *name);

typedef struct {
    char *name;
    int lots;          /* This station's lots, under any of the supplier's names. */
    GPtrArray *merged; /* The other names merged into this supplier. */
    GPtrArray *near;   /* Other suppliers with similar names. */
} Supplier;

/* Returns a new array of Supplier, sorted by name. */
GPtrArray *suppliers_list(Db *db);

/* Returns a new array of the other suppliers whose names are similar to @name. */
GPtrArray *suppliers_near(Db *db, const char *name);

/*
 * Returns a warning if @name is similar to another supplier's name, or else NULL. @name may be
 * NULL.
 */
char *supplier_warn_of_similar_name(Db *db, const char *name);
/* Like supplier_warn_of_similar_name(), but warns only if @name is not recorded yet. */
char *supplier_warn_of_similar_new_name(Db *db, const char *name);
/*
 * Returns a warning line for each new supplier in @receipts whose name is similar to a recorded
 * name or to a name in an earlier row; or NULL.
 */
char *supplier_warn_of_similar_names_in_list(Db *db, const Rows *receipts);
