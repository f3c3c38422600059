/* Exchanges records with the PostgreSQL server. It can be cut off at any moment, and run again. */
#pragma once

#include "db/db.h"

typedef struct {
    gint64 sent, received; /* Records, and other stations' history entries. */
} SyncCounts;

/* With @new_identity, the database first becomes a source that the server has not seen. */
bool sync_run(Db *db, const char *uri, bool new_identity, SyncCounts *counts, GError **error);
