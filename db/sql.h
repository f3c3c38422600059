/* SQL statement and row helpers, private to db/. */
#pragma once

#include "db/db.h"

#include <sqlite3.h>

/* Returns a copy of the text of an embedded resource file from db/. */
char *sql_resource(const char *name);
/* Returns a copy of the statement called @name in the embedded SQL file @file. */
char *sql_find(const char *file, const char *name);

/*
 * Returns the statement @name from queries.sql, reset and bound; @db owns it. @types has a letter
 * for each argument: "s" for a string or NULL, "i" for an int, "l" for a gint64. Returns NULL after
 * an error, and the functions here that run a statement accept NULL.
 */
sqlite3_stmt *sql_query(Db *db, const char *name, const char *types, ...);
/*
 * Returns an unbound statement built from @format, for SQL in which a table name varies. Never
 * format user input into the statement.
 */
sqlite3_stmt *sql_build(Db *db, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Rows kept in memory between queries. They are dropped after a rollback or an error. */
GData **sql_kept(Db *db);

/* Steps to the next row and returns whether there is one. Resets the statement at the end. */
bool sql_next(Db *db, sqlite3_stmt *statement);
/* These return the first column of the first row, or 0 or NULL if there is no row. */
gint64 sql_int(Db *db, sqlite3_stmt *statement);
char *sql_text(Db *db, sqlite3_stmt *statement);
/* Returns a new array with the first column of every row. That column must not be null. */
GPtrArray *sql_texts(Db *db, sqlite3_stmt *statement);
const char *sql_column(sqlite3_stmt *statement, int column);

/* Fills each field of @record that has a column of the same name in the current row. */
void sql_read(sqlite3_stmt *statement, const Layout *layout, void *record);
bool sql_read_one(Db *db, sqlite3_stmt *statement, const Layout *layout, void *record);
void sql_read_all(Db *db, sqlite3_stmt *statement, Rows *rows);

/* Binds each named parameter to the field of that name, or else to @parent_id. */
void sql_bind_record(sqlite3_stmt *insert, const Layout *layout, const void *record,
                     gint64 parent_id);
/* Inserts a record and returns its id. A column with no matching field gets @parent_id. */
gint64 sql_insert(Db *db, const char *table, const Layout *layout, const void *record,
                  gint64 parent_id);

void sql_insert_rows(Db *db, const char *table, const Rows *rows, gint64 parent_id);

/* A kind of record in the ledger: a row of @table, with its rows in the tables @children. */
typedef struct {
    const char *table, *child_key;
    const char *const *children;
} RecordKind;
const RecordKind *record_kind_named(const char *table);

/* Adds a newly inserted record to the ledger's hash chain. @lot_id is 0 if it has no lot. */
void ledger_add(Db *db, const char *table, gint64 id, gint64 lot_id);
