#include "db/server.h"

#include "db/sql.h"

#include <string.h>

enum { SERVER_SCHEMA_VERSION = 3, ARGUMENTS_MAX = 4, COPY_BLOCK_BYTES = 65536, UUID_BYTES = 16 };
enum {
    TYPE_BOOLEAN = 16,
    TYPE_BYTEA = 17,
    TYPE_BIGINT = 20,
    TYPE_FLOAT8 = 701,
    TYPE_TIMESTAMPTZ = 1184
};
#define POSTGRES_EPOCH G_GINT64_CONSTANT(946684800) /* 2000-01-01, in Unix time. */

typedef struct {
    PGresult *shape;
    GString *columns;
} Table;

struct Server {
    PGconn *connection;
    GError *error;
    GHashTable *tables;
    const Table *copying;
    guint8 source[UUID_BYTES];
    GString *block;
};

static void fail(Server *server)
{
    g_autofree char *cause = g_utf8_make_valid(PQerrorMessage(server->connection), -1);
    cause[strcspn(cause, "\n")] = '\0';
    qc_set_error(&server->error, QC_ERROR_STORAGE,
                 "The PostgreSQL server failed: %s. The records are safe here; sync again later.",
                 cause);
}

static PGresult *checked(Server *server, PGresult *result)
{
    ExecStatusType status = PQresultStatus(result);
    if (status == PGRES_COMMAND_OK || status == PGRES_TUPLES_OK || status == PGRES_COPY_IN)
        return result;
    fail(server);
    PQclear(result);
    return NULL;
}

static PGresult *run(Server *server, const char *sql)
{
    return server->error ? NULL : checked(server, PQexec(server->connection, sql));
}

void server_execute(Server *server, const char *sql)
{
    PQclear(run(server, sql));
}

PGresult *server_query(Server *server, const char *name, ...)
{
    const char *values[ARGUMENTS_MAX + 1] = {0};
    int count = 0;
    va_list args;
    va_start(args, name);
    while (count < ARGUMENTS_MAX && (values[count] = va_arg(args, const char *)))
        count++;
    va_end(args);
    if (server->error)
        return NULL;
    g_autofree char *sql = sql_find("server.sql", name);
    return checked(server,
                   PQexecParams(server->connection, sql, count, NULL, values, NULL, NULL, 0));
}

bool server_ok(const Server *server, GError **error)
{
    return !server->error ||
           qc_fail(error, (QcError)server->error->code, "%s", server->error->message);
}

static void migrate(Server *server)
{
    server_execute(server, "BEGIN");
    PQclear(server_query(server, "begin_migration", NULL));
    g_autoptr(PGresult) present = server_query(server, "has_schema", NULL);
    g_autoptr(PGresult) stored =
        present && *PQgetvalue(present, 0, 0) == 't' ? server_query(server, "version", NULL) : NULL;
    gint64 version = PQntuples(stored) ? g_ascii_strtoll(PQgetvalue(stored, 0, 0), NULL, 10) : 0;
    if (version > SERVER_SCHEMA_VERSION)
        qc_set_error(&server->error, QC_ERROR_INPUT,
                     "The server has schema %" G_GINT64_FORMAT
                     ", from a newer oledqc. Upgrade oledqc here.",
                     version);
    while (++version <= SERVER_SCHEMA_VERSION) {
        g_autofree char *name = g_strdup_printf("server/%03d.sql", (int)version);
        g_autofree char *number = g_strdup_printf("%d", (int)version);
        g_autofree char *sql = sql_resource(name);
        server_execute(server, sql);
        PQclear(server_query(server, "set_version", number, NULL));
    }
    server_execute(server, "COMMIT");
}

/*
 * Rejects URIs that could leak a password into a message: libpq quotes a URI that it cannot parse,
 * and mistakes part of an unescaped password for the host.
 */
static bool check_uri(const char *uri, GError **error)
{
    PQconninfoOption *options = PQconninfoParse(uri, NULL);
    bool parsed = options != NULL;
    PQconninfoFree(options);
    const char *authority = g_str_has_prefix(uri, "postgres") ? strstr(uri, "://") : NULL;
    const char *at = authority ? strrchr(uri, '@') : NULL;
    if (!parsed || !*uri || (at && authority + 3 + strcspn(authority + 3, "@/?") != at))
        return qc_fail(error, QC_ERROR_INPUT,
                       "That is not a PostgreSQL URI. Write postgresql://USER@HOST/DATABASE, and "
                       "keep the password in ~/.pgpass.");
    return true;
}

static void ignore_notice(void *unused, const char *notice)
{
    (void)unused;
    (void)notice;
}

static void table_free(void *data)
{
    Table *table = data;
    PQclear(table->shape);
    g_string_free(table->columns, TRUE);
    g_free(table);
}

Server *server_open(const char *uri, GError **error)
{
    if (!check_uri(uri, error))
        return NULL;
    g_autoptr(Server) server = g_new0(Server, 1);
    server->tables = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, table_free);
    server->block = g_string_new(NULL);
    /* Settings in the URI override the defaults listed before "dbname". */
    const char *const keys[] = {"connect_timeout",
                                "keepalives_idle",
                                "tcp_user_timeout",
                                "fallback_application_name",
                                "dbname",
                                "client_encoding",
                                NULL};
    const char *const values[] = {"8", "30", "60000", "oledqc", uri, "UTF8", NULL};
    server->connection = PQconnectdbParams(keys, values, 1);
    if (PQstatus(server->connection) != CONNECTION_OK)
        fail(server);
    PQsetNoticeProcessor(server->connection, ignore_notice, NULL);
    migrate(server);
    return server_ok(server, error) ? g_steal_pointer(&server) : NULL;
}

void server_close(Server *server)
{
    if (!server)
        return;
    PQfinish(server->connection);
    g_clear_error(&server->error);
    g_hash_table_unref(server->tables);
    g_string_free(server->block, TRUE);
    g_free(server);
}

static const Table *table_named(Server *server, const char *name)
{
    Table *table = g_hash_table_lookup(server->tables, name);
    if (table)
        return table;
    g_autofree char *sql = g_strdup_printf("SELECT * FROM oledqc_data.%s LIMIT 0", name);
    table = g_new(Table, 1);
    *table = (Table){run(server, sql), g_string_new(NULL)};
    for (int i = 1; i < PQnfields(table->shape); i++) {
        g_autofree char *column =
            g_strcanon(g_strdup(PQfname(table->shape, i)), G_CSET_a_2_z G_CSET_DIGITS, '_');
        g_string_append_printf(table->columns, "%s[%s]", i > 1 ? ", " : "", column);
    }
    g_hash_table_insert(server->tables, g_strdup(name), table);
    return table;
}

const char *server_columns(Server *server, const char *table)
{
    return table_named(server, table)->columns->str;
}

static void put(Server *server, const void *bytes, size_t size)
{
    g_string_append_len(server->block, bytes, (gssize)size);
}

/* Writes an SQL null if @bytes is NULL. */
static void put_field(Server *server, const void *bytes, size_t size)
{
    put(server, &(guint32){bytes ? GUINT32_TO_BE((guint32)size) : G_MAXUINT32}, 4);
    if (bytes)
        put(server, bytes, size);
}

static void put_int64(Server *server, gint64 value)
{
    put_field(server, &(gint64){GINT64_TO_BE(value)}, 8);
}

static void put_text(Server *server, const char *text, Oid type)
{
    if (type != TYPE_TIMESTAMPTZ) {
        g_autofree char *repaired =
            g_utf8_validate(text, -1, NULL) ? NULL : g_utf8_make_valid(text, -1);
        put_field(server, repaired ? repaired : text, strlen(repaired ? repaired : text));
        return;
    }
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(text, NULL);
    /* Round to the stored whole milliseconds, because GLib's parser can be a microsecond short. */
    if (time)
        put_int64(server, ((g_date_time_to_unix(time) - POSTGRES_EPOCH) * 1000 +
                           (g_date_time_get_microsecond(time) + 500) / 1000) *
                              1000);
    else
        put_field(server, NULL, 0);
}

static void send_block(Server *server)
{
    if (!server->error &&
        PQputCopyData(server->connection, server->block->str, (int)server->block->len) != 1)
        fail(server);
    g_string_truncate(server->block, 0);
}

/* Uses the binary COPY format, so that every number arrives bit for bit. */
void server_copy_begin(Server *server, const char *table, const char *source)
{
    static const char header[19] = "PGCOPY\n\377\r\n";
    g_autofree char *sql = g_strdup_printf("COPY oledqc_data.%s FROM STDIN (FORMAT binary)", table);
    server->copying = table_named(server, table);
    for (size_t i = 0; i < UUID_BYTES && strlen(source) == 2 * sizeof server->source; i++)
        server->source[i] = (guint8)(g_ascii_xdigit_value(source[2 * i]) * 16 +
                                     g_ascii_xdigit_value(source[2 * i + 1]));
    server_execute(server, sql);
    put(server, header, sizeof header);
}

void server_copy_row(Server *server, sqlite3_stmt *row)
{
    int count = PQnfields(server->copying->shape);
    put(server, &(guint16){GUINT16_TO_BE((guint16)count)}, 2);
    put_field(server, server->source, UUID_BYTES);
    for (int i = 1; i < count; i++) {
        Oid type = PQftype(server->copying->shape, i);
        sqlite3_value *value = sqlite3_column_value(row, i - 1);
        if (sqlite3_value_type(value) == SQLITE_NULL) {
            put_field(server, NULL, 0);
        } else if (type == TYPE_BIGINT) {
            put_int64(server, sqlite3_value_int64(value));
        } else if (type == TYPE_FLOAT8) {
            gint64 bits = 0;
            memcpy(&bits, &(double){sqlite3_value_double(value)}, sizeof bits);
            put_int64(server, bits);
        } else if (type == TYPE_BYTEA) {
            const void *bytes = sqlite3_value_blob(value);
            put_field(server, bytes ? bytes : "", (size_t)sqlite3_value_bytes(value));
        } else if (type == TYPE_BOOLEAN) {
            put_field(server, &(guint8){sqlite3_value_int(value) != 0}, 1);
        } else {
            put_text(server, (const char *)sqlite3_value_text(value), type);
        }
    }
    if (server->block->len >= COPY_BLOCK_BYTES)
        send_block(server);
}

void server_copy_end(Server *server)
{
    put(server, "\xff\xff", 2);
    send_block(server);
    if (!server->error && PQputCopyEnd(server->connection, NULL) != 1)
        fail(server);
    for (PGresult *result; !server->error && (result = PQgetResult(server->connection));)
        PQclear(checked(server, result));
}
