/*
 * The SQLite database. After an error, later calls do nothing until db_ok() or db_commit() reports
 * that error. A failed read therefore returns an empty result, and the caller checks only once.
 */
#pragma once

#include "base/fields.h"

typedef struct Db Db;

/*
 * Opens @path (NULL for the user's default database) and migrates an older schema. A file that does
 * not exist reads as empty, and is created by the first write. A read-only file with an older
 * schema can still be read.
 */
Db *db_open(const char *path, GError **error);
void db_close(Db *db);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Db, db_close)

const char *db_path(const Db *db);
/*
 * A cache for values derived from stored records, which never change. The table has string keys,
 * and frees its keys and values with g_free().
 */
GHashTable *db_cache(Db *db);
bool db_exists(const Db *db);
bool db_ok(Db *db, GError **error);

/* A write transaction. If db_commit() returns true, every change is on disk; otherwise none is. */
void db_begin(Db *db);
bool db_commit(Db *db, GError **error);
void db_rollback(Db *db);
/* Starts reading from a fixed snapshot, while others may write. End it with db_rollback(). */
void db_begin_reading(Db *db);

/* Fails unless a record could be written now. */
bool db_check_writable(Db *db, GError **error);

/* Writes a consistent copy of the database to @path. This is safe while a station is writing. */
bool db_backup(Db *db, const char *path, GError **error);
