#include "db/sync.h"

#include "base/text.h"
#include "db/server.h"
#include "db/sql.h"
#include "db/store.h"

enum { BATCH_ENTRIES = 2000 };

typedef struct {
    Db *db;
    Server *server;
    char *source;
} Link;

static void copy_rows(const Link *link, const char *table, const char *key, gint64 first,
                      gint64 last)
{
    const char *columns = server_columns(link->server, table);
    sqlite3_stmt *rows = *columns
                             ? sql_build(link->db, "SELECT %s FROM %s WHERE %s BETWEEN ?1 AND ?2",
                                         columns, table, key)
                             : NULL;
    if (!rows)
        return;
    sqlite3_bind_int64(rows, 1, first);
    sqlite3_bind_int64(rows, 2, last);
    server_copy_begin(link->server, table, link->source);
    while (sql_next(link->db, rows))
        server_copy_row(link->server, rows);
    server_copy_end(link->server);
}

/* Table ids rise with ledger ids, so a range of ledger entries is a range in each table. */
static void copy_entries(const Link *link, gint64 after, gint64 last)
{
    copy_rows(link, "ledger", "id", after + 1, last);
    sqlite3_stmt *spans = sql_query(link->db, "ledger_spans", "ll", after, last);
    while (sql_next(link->db, spans)) {
        const RecordKind *kind = record_kind_named(sql_column(spans, 0));
        gint64 first_id = sqlite3_column_int64(spans, 1);
        gint64 last_id = sqlite3_column_int64(spans, 2);
        if (!kind)
            continue;
        copy_rows(link, kind->table, "id", first_id, last_id);
        for (const char *const *child = kind->children; child && *child; child++)
            copy_rows(link, *child, kind->child_key, first_id, last_id);
    }
}

static char *chain_at(Db *db, gint64 entry)
{
    return sql_text(db, sql_query(db, "ledger_chain", "l", entry));
}

/* The rows and the server's record of sync progress are committed in one transaction. */
static bool send_batch(const Link *link, gint64 *sent, GError **error)
{
    server_execute(link->server, "BEGIN");
    g_autoptr(PGresult) mark = server_query(link->server, "lock_source", link->source, NULL);
    if (!server_ok(link->server, error))
        return false;
    gint64 after = PQntuples(mark) ? g_ascii_strtoll(PQgetvalue(mark, 0, 0), NULL, 10) : 0;
    gint64 head = sql_int(link->db, sql_query(link->db, "ledger_head", ""));
    g_autofree char *shared = chain_at(link->db, after);
    if (!db_ok(link->db, error))
        return false;
    if (after && g_strcmp0(shared, PQgetvalue(mark, 0, 1)) != 0)
        return qc_fail(
            error, QC_ERROR_INPUT,
            "The server has records of %s that this file lacks: it is a copy or a restored backup. "
            "Sync with --new-identity to send it as another station's.",
            db_path(link->db));
    gint64 last = MIN(head, after + BATCH_ENTRIES);
    *sent = last - after;
    if (*sent)
        copy_entries(link, after, last);
    g_autofree char *chain = chain_at(link->db, last);
    g_autofree char *count = g_strdup_printf("%" G_GINT64_FORMAT, last);
    if (!db_ok(link->db, error))
        return false;
    PQclear(server_query(link->server, "advance_source", link->source, count, chain ? chain : "",
                         g_get_host_name(), NULL));
    server_execute(link->server, "COMMIT");
    return server_ok(link->server, error);
}

static bool send_all(const Link *link, SyncCounts *counts, GError **error)
{
    for (gint64 sent = BATCH_ENTRIES; sent == BATCH_ENTRIES; counts->sent += sent)
        if (!send_batch(link, &sent, error))
            return false;
    return true;
}

/* The strings in @record point into @rows, and must not be freed. */
static void read_record(const PGresult *rows, int row, const Layout *layout, void *record)
{
    for (const Field *field = layout->fields; field->name; field++) {
        int column = PQfnumber(rows, field->name);
        char *text =
            column < 0 || PQgetisnull(rows, row, column) ? NULL : PQgetvalue(rows, row, column);
        if (field->type == FIELD_TEXT)
            FIELD_AT(char *, record, field) = text;
        else if (field->type == FIELD_REAL)
            FIELD_AT(double, record, field) = text ? g_ascii_strtod(text, NULL) : NAN;
        else if (field->type == FIELD_BOOL)
            FIELD_AT(bool, record, field) = g_strcmp0(text, "t") == 0;
        else if (field->type == FIELD_CHOICE)
            FIELD_AT(int, record, field) = field_read_choice(field, text);
        else if (field->type == FIELD_ID)
            FIELD_AT(gint64, record, field) = text ? g_ascii_strtoll(text, NULL, 10) : 0;
        else
            FIELD_AT(int, record, field) = text ? (int)g_ascii_strtoll(text, NULL, 10) : -1;
    }
}

static gint64 last_received(Db *db, const char *origin)
{
    return sql_int(db, sql_query(db, "last_pulled", "s", origin));
}

static bool receive_from(const Link *link, char *origin, SyncCounts *counts, GError **error)
{
    for (;;) {
        /* Query outside the local transaction, so a slow server never blocks a station. */
        g_autofree char *after =
            g_strdup_printf("%" G_GINT64_FORMAT, last_received(link->db, origin));
        g_autoptr(PGresult) rows = server_query(link->server, "their_history", origin, after, NULL);
        if (!PQntuples(rows))
            return server_ok(link->server, error) && db_ok(link->db, error);
        db_begin(link->db);
        gint64 known = last_received(link->db, origin);
        for (int row = 0; row < PQntuples(rows); row++) {
            History history = {0};
            read_record(rows, row, &history_layout, &history);
            history.origin = origin;
            if (history.origin_id > known)
                store_history(link->db, history, 0);
            counts->received += history.origin_id > known;
        }
        if (!db_commit(link->db, error))
            return false;
    }
}

static gint64 last_merge_received(Db *db, const char *origin)
{
    return sql_int(db, sql_query(db, "last_pulled_merge", "s", origin));
}

static bool receive_merges(const Link *link, char *origin, SyncCounts *counts, GError **error)
{
    g_autofree char *after =
        g_strdup_printf("%" G_GINT64_FORMAT, last_merge_received(link->db, origin));
    g_autoptr(PGresult) rows = server_query(link->server, "their_merges", origin, after, NULL);
    if (!PQntuples(rows))
        return server_ok(link->server, error) && db_ok(link->db, error);
    db_begin(link->db);
    gint64 known = last_merge_received(link->db, origin);
    for (int row = 0; row < PQntuples(rows); row++) {
        Merge merge = {0};
        read_record(rows, row, &merge_layout, &merge);
        merge.origin = origin;
        if (merge.origin_id > known)
            store_merge(link->db, merge);
        counts->received += merge.origin_id > known;
    }
    return db_commit(link->db, error);
}

bool sync_run(Db *db, const char *uri, bool new_identity, SyncCounts *counts, GError **error)
{
    g_autoptr(Server) server = server_open(uri, error);
    if (!server)
        return false;
    /* A new station needs its database file and UUID now, so it can fetch the history first. */
    if (new_identity || !db_exists(db)) {
        db_begin(db);
        sql_next(db, sql_query(db, "new_identity", ""));
        if (!db_commit(db, error))
            return false;
    }
    g_autofree char *source = sql_text(db, sql_query(db, "station", ""));
    Link link = {db, server, source};
    if (!source)
        return db_ok(db, error) &&
               qc_fail(error, QC_ERROR_STORAGE, "%s has lost its identity. Restore a backup.",
                       db_path(db));
    PQclear(server_query(server, "add_source", source, NULL));
    if (!send_all(&link, counts, error))
        return false;
    g_autoptr(PGresult) others = server_query(server, "other_sources", source, NULL);
    for (int i = 0; i < PQntuples(others); i++)
        if (!receive_from(&link, PQgetvalue(others, i, 0), counts, error) ||
            !receive_merges(&link, PQgetvalue(others, i, 0), counts, error))
            return false;
    return server_ok(server, error) && (!counts->received || send_all(&link, counts, error));
}
