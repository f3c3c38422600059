/* Exchanges records with the PostgreSQL server. A sync can safely be interrupted and rerun. */
#pragma once

#include "db/db.h"

typedef struct {
    gint64 sent, received; /* Records sent; history entries and merges received. */
} SyncCounts;

/* If @new_identity, the database first gets a new UUID, so the server treats it as a new source. */
bool sync_run(Db *db, const char *uri, bool new_identity, SyncCounts *counts, GError **error);
