/*
 * A connection to the PostgreSQL server. As with Db, the first error is kept and later calls do
 * nothing. Error messages never contain a password.
 */
#pragma once

#include "base/error.h"

#include <libpq-fe.h>
#include <sqlite3.h>

typedef struct Server Server;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PGresult, PQclear)

/* Connects, and sets up or migrates the schema. */
Server *server_open(const char *uri, GError **error);
void server_close(Server *server);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Server, server_close)

bool server_ok(const Server *server, GError **error);
void server_execute(Server *server, const char *sql);

/*
 * Runs the statement @name from server.sql with NULL-terminated string arguments. The caller owns
 * the result, which is NULL after an error.
 */
PGresult *server_query(Server *server, const char *name, ...) G_GNUC_NULL_TERMINATED;

/* The names of @table's columns after the first, as a column list for an SQLite SELECT. */
const char *server_columns(Server *server, const char *table);

/* Starts a COPY into @table. Each row has the server_columns(), and is tagged with UUID @source. */
void server_copy_begin(Server *server, const char *table, const char *source);
void server_copy_row(Server *server, sqlite3_stmt *row);
void server_copy_end(Server *server);
