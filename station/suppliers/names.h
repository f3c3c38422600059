/* The suppliers that the records name, and which of their names are close. */
#pragma once

#include "db/store.h"

/* Whether the names are the same, or have been merged. */
bool supplier_same(Db *db, const char *a, const char *b);
/* As the records spell @name, or NULL if they do not have it. */
char *supplier_spelling(Db *db, const char *name);

typedef struct {
    char *name;
    int lots;          /* This station's, under any of its names. */
    GPtrArray *merged; /* Its other names. */
    GPtrArray *near;   /* The suppliers that it could be. */
} Supplier;

/* Of Supplier, by name. */
GPtrArray *suppliers_list(Db *db);

/* The names of the other suppliers that @name could be. */
GPtrArray *suppliers_near(Db *db, const char *name);

/* What to tell someone whose @name is close to another supplier's; else NULL. @name may be NULL. */
char *supplier_warn_of_similar_name(Db *db, const char *name);
/* The same, but only if the records do not have @name yet. */
char *supplier_warn_of_similar_new_name(Db *db, const char *name);
/* The same for a list's Receipts, each also against the rows above it. A line for each. */
char *supplier_warn_of_similar_names_in_list(Db *db, const Rows *receipts);
