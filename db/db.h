/*
 * The SQLite database. The first error is kept, and later calls do nothing, until db_ok() or
 * db_commit() reports it. So a read gives "nothing" on failure, and the caller checks once.
 */
#pragma once

#include "base/fields.h"

typedef struct Db Db;

/*
 * Opens @path (NULL for the user's own) and brings an older schema up to date. A file that does
 * not exist reads as empty, and is made by the first write. An older one that is read-only can
 * still be read.
 */
Db *db_open(const char *path, GError **error);
void db_close(Db *db);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Db, db_close)

const char *db_path(const Db *db);
/* For what has been worked out from stored records, which never change. It frees keys and values.
 */
GHashTable *db_cache(Db *db);
bool db_exists(const Db *db);
bool db_ok(Db *db, GError **error);

/* A write transaction. Once db_commit() returns true, it is on the disk; if not, none of it is. */
void db_begin(Db *db);
bool db_commit(Db *db, GError **error);
void db_rollback(Db *db);
/* Holds one view of the database, until db_rollback(), while others write. */
void db_begin_reading(Db *db);

/* Fails unless a record could be written now. */
bool db_check_writable(Db *db, GError **error);

/* A consistent copy, safe while a station is writing. */
bool db_backup(Db *db, const char *path, GError **error);
