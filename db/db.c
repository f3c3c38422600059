#include "db/sql.h"

#include "base/outfile.h"
#include "base/paths.h"

#include <gio/gio.h>
#include <string.h>
#include <unistd.h>

enum { APPLICATION_ID = 0x4f4c5143 /* "OLQC" */, SCHEMA_VERSION = 3, BUSY_MS = 6000 };
/*
 * Once testing has begun, wait longer for a lock (during a large import, say) rather than lose a
 * unit's result.
 */
enum { BUSY_WHILE_TESTING_MS = 20000 };

struct Db {
    char *path;
    sqlite3 *handle;
    bool on_disk, is_default;
    bool is_copy; /* The file is old and read-only, so @handle is a migrated temporary copy. */
    GHashTable *statements, *cache;
    GData *kept;
    GError *error;
};

static void fail(Db *db, int status)
{
    static const struct {
        int status;
        QcError code;
        const char *advice;
    } causes[] = {
        {SQLITE_NOTADB, QC_ERROR_INPUT, N_("it is not an oledqc database. Name another file")},
        {SQLITE_FULL, QC_ERROR_STORAGE, N_("the disk is full. Free some space and run again")},
        {SQLITE_BUSY, QC_ERROR_STORAGE,
         N_("another program has it locked. Close that and run again")},
        {SQLITE_READONLY, QC_ERROR_STORAGE,
         N_("it is read-only. Check its permissions and its folder's")},
        {SQLITE_CANTOPEN, QC_ERROR_STORAGE,
         N_("it cannot be opened. Check its folder and permissions")},
        {SQLITE_IOERR, QC_ERROR_STORAGE, N_("the disk failed or is full. Check it and run again")},
        {SQLITE_CORRUPT, QC_ERROR_STORAGE, N_("it is damaged. Restore a backup")},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(causes); i++)
        if (causes[i].status == (status & 0xff))
            qc_set_error(&db->error, causes[i].code, _("Cannot use the database %s: %s."), db->path,
                         _(causes[i].advice));
    qc_set_error(&db->error, QC_ERROR_STORAGE, _("Cannot use the database %s: %s."), db->path,
                 sqlite3_errmsg(db->handle));
}

static void execute(Db *db, const char *sql)
{
    int status = db->error ? SQLITE_OK : sqlite3_exec(db->handle, sql, NULL, NULL, NULL);
    if (status != SQLITE_OK)
        fail(db, status);
}

char *sql_resource(const char *name)
{
    g_autofree char *path = g_strconcat("/oledqc/db/", name, NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(path, 0, NULL);
    g_assert(bytes);
    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

char *sql_find(const char *file, const char *name)
{
    g_autofree char *all = sql_resource(file);
    g_autofree char *heading = g_strdup_printf("\n-- %s\n", name);
    const char *start = strstr(all, heading);
    g_assert(start);
    return g_strndup(start, (gsize)(strstr(start, ";\n") - start));
}

static sqlite3_stmt *cached(Db *db, const char *key)
{
    sqlite3_stmt *statement = g_hash_table_lookup(db->statements, key);
    sqlite3_reset(statement);
    return statement;
}

static sqlite3_stmt *prepare(Db *db, const char *key, const char *sql)
{
    sqlite3_stmt *statement = NULL;
    int status = sqlite3_prepare_v2(db->handle, sql, -1, &statement, NULL);
    if (status != SQLITE_OK)
        fail(db, status);
    else
        g_hash_table_insert(db->statements, g_strdup(key), statement);
    return statement;
}

sqlite3_stmt *sql_query(Db *db, const char *name, const char *types, ...)
{
    sqlite3_stmt *statement = db->error ? NULL : cached(db, name);
    if (!statement && !db->error) {
        g_autofree char *sql = sql_find("queries.sql", name);
        statement = prepare(db, name, sql);
    }
    va_list args;
    va_start(args, types);
    for (int i = 0; statement && types[i]; i++) {
        if (types[i] == 's')
            sqlite3_bind_text(statement, i + 1, va_arg(args, const char *), -1, SQLITE_TRANSIENT);
        else if (types[i] == 'l')
            sqlite3_bind_int64(statement, i + 1, va_arg(args, gint64));
        else
            sqlite3_bind_int(statement, i + 1, va_arg(args, int));
    }
    va_end(args);
    return statement;
}

sqlite3_stmt *sql_build(Db *db, const char *format, ...)
{
    if (db->error)
        return NULL;
    va_list args;
    va_start(args, format);
    g_autofree char *sql = g_strdup_vprintf(format, args);
    va_end(args);
    sqlite3_stmt *statement = cached(db, sql);
    return statement ? statement : prepare(db, sql, sql);
}

bool sql_next(Db *db, sqlite3_stmt *statement)
{
    int status = statement && !db->error ? sqlite3_step(statement) : SQLITE_DONE;
    if (status != SQLITE_ROW && status != SQLITE_DONE)
        fail(db, status);
    if (status != SQLITE_ROW)
        sqlite3_reset(statement);
    return status == SQLITE_ROW;
}

GPtrArray *sql_texts(Db *db, sqlite3_stmt *statement)
{
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);
    while (sql_next(db, statement))
        g_ptr_array_add(texts, g_utf8_make_valid(sql_column(statement, 0), -1));
    return texts;
}

gint64 sql_int(Db *db, sqlite3_stmt *statement)
{
    gint64 value = sql_next(db, statement) ? sqlite3_column_int64(statement, 0) : 0;
    sqlite3_reset(statement);
    return value;
}

const char *sql_column(sqlite3_stmt *statement, int column)
{
    return (const char *)sqlite3_column_text(statement, column);
}

char *sql_text(Db *db, sqlite3_stmt *statement)
{
    char *text = sql_next(db, statement) ? g_strdup(sql_column(statement, 0)) : NULL;
    sqlite3_reset(statement);
    return text;
}

gint64 sql_insert(Db *db, const char *table, const Layout *layout, const void *record,
                  gint64 parent_id)
{
    g_autofree char *key = g_strconcat("insert ", table, NULL);
    sqlite3_stmt *insert = db->error ? NULL : cached(db, key);
    if (!insert) {
        g_autoptr(GString) values = g_string_new(NULL);
        sqlite3_stmt *columns = sql_query(db, "columns", "s", table);
        while (sql_next(db, columns))
            g_string_append_printf(values, "%s:%s", values->len ? ", " : "",
                                   sql_column(columns, 0));
        g_autofree char *sql = g_strdup_printf("INSERT INTO %s VALUES (%s)", table, values->str);
        insert = db->error ? NULL : prepare(db, key, sql);
    }
    sql_bind_record(insert, layout, record, parent_id);
    sql_next(db, insert);
    return db->error ? 0 : sqlite3_last_insert_rowid(db->handle);
}

GData **sql_kept(Db *db)
{
    return &db->kept;
}

static void disconnect(Db *db)
{
    g_datalist_clear(&db->kept);
    g_hash_table_remove_all(db->statements);
    sqlite3_close(db->handle);
    db->handle = NULL;
}

/* Copies in one step, so that the copy is consistent and a writer cannot force a restart. */
static int copy_database(sqlite3 *from, sqlite3 *to)
{
    sqlite3_backup *backup = sqlite3_backup_init(to, "main", from, "main");
    int status = backup ? sqlite3_backup_step(backup, -1) : SQLITE_CANTOPEN;
    sqlite3_backup_finish(backup);
    return status == SQLITE_DONE ? SQLITE_OK : status;
}

static void finalize(void *statement)
{
    sqlite3_finalize(statement);
}

/* Returns the schema version, 0 for an empty file. A foreign or newer database is an error. */
static int schema_version(Db *db)
{
    gint64 owner = sql_int(db, sql_build(db, "PRAGMA application_id"));
    int version = (int)sql_int(db, sql_build(db, "PRAGMA user_version"));
    if (owner != APPLICATION_ID &&
        (owner || version || sql_int(db, sql_query(db, "schema_size", ""))))
        fail(db, SQLITE_NOTADB);
    else if (version > SCHEMA_VERSION)
        qc_set_error(
            &db->error, QC_ERROR_INPUT,
            _("The database %s has schema %d, from a newer oledqc; this one reads up to %d. "
              "Upgrade oledqc."),
            db->path, version, SCHEMA_VERSION);
    return version;
}

static void read_through_copy(Db *db)
{
    sqlite3 *copy = NULL;
    int status = sqlite3_open_v2("", &copy, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, NULL);
    if (status == SQLITE_OK)
        status = copy_database(db->handle, copy);
    if (status != SQLITE_OK)
        fail(db, status);
    disconnect(db);
    db->handle = copy;
    db->is_copy = true;
}

static void migrate(Db *db)
{
    execute(db, "BEGIN");
    bool current = schema_version(db) == SCHEMA_VERSION;
    db_rollback(db);
    if (current || db->error)
        return;
    if (sqlite3_db_readonly(db->handle, "main"))
        read_through_copy(db);
    /*
     * Stations that start together race to create the file. This PRAGMA ignores the busy timeout,
     * so retry it here.
     */
    for (int waited = 0; waited < BUSY_MS && sqlite3_exec(db->handle, "PRAGMA journal_mode = WAL",
                                                          NULL, NULL, NULL) == SQLITE_BUSY;
         waited += 20)
        g_usleep(20000);
    /* Foreign keys are off because a migration may rebuild a table that others refer to. */
    execute(db, "PRAGMA foreign_keys = OFF; BEGIN IMMEDIATE");
    for (int version = schema_version(db) + 1; version <= SCHEMA_VERSION; version++) {
        g_autofree char *name = g_strdup_printf("migrations/%03d.sql", version);
        g_autofree char *sql = sql_resource(name);
        g_autofree char *mark = g_strdup_printf(
            "PRAGMA application_id = %d; PRAGMA user_version = %d", APPLICATION_ID, version);
        execute(db, sql);
        execute(db, mark);
    }
    execute(db, "COMMIT; PRAGMA foreign_keys = ON");
    db_rollback(db);
}

static void connect_to(Db *db, bool on_disk)
{
    disconnect(db);
    db->on_disk = on_disk;
    g_autofree char *absolute = g_canonicalize_filename(db->path, NULL);
    g_autofree char *folder = g_path_get_dirname(absolute);
    g_autofree char *log = g_strconcat(absolute, "-wal", NULL);
    g_autofree char *escaped = g_uri_escape_string(absolute, "/", FALSE);
    /*
     * On read-only media SQLite cannot create the WAL index, so if there is no WAL file, open the
     * database as immutable.
     */
    bool immutable =
        access(absolute, F_OK) == 0 && access(folder, W_OK) != 0 && access(log, F_OK) != 0;
    g_autofree char *uri = g_strconcat("file:", escaped, immutable ? "?immutable=1" : "", NULL);
    if (on_disk && db->is_default)
        g_mkdir_with_parents(folder, 0777);
    int status = sqlite3_open_v2(
        on_disk ? uri : ":memory:", &db->handle,
        SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX, NULL);
    if (status != SQLITE_OK)
        fail(db, status);
    sqlite3_busy_timeout(db->handle, BUSY_MS);
    execute(db, "PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA trusted_schema = OFF; "
                "PRAGMA cache_size = -512");
    migrate(db);
}

Db *db_open(const char *path, GError **error)
{
    g_autoptr(Db) db = g_new0(Db, 1);
    db->path = path ? g_strdup(path) : paths_default_database();
    db->is_default = !path;
    db->statements = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, finalize);
    db->cache = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    connect_to(db, g_file_test(db->path, G_FILE_TEST_EXISTS));
    return db_ok(db, error) ? g_steal_pointer(&db) : NULL;
}

void db_close(Db *db)
{
    if (!db)
        return;
    disconnect(db);
    g_hash_table_unref(db->statements);
    g_hash_table_unref(db->cache);
    g_clear_error(&db->error);
    g_free(db->path);
    g_free(db);
}

const char *db_path(const Db *db)
{
    return db->path;
}

GHashTable *db_cache(Db *db)
{
    return db->cache;
}

bool db_exists(const Db *db)
{
    return db->on_disk;
}

bool db_ok(Db *db, GError **error)
{
    g_autoptr(GError) cause = g_steal_pointer(&db->error);
    if (cause)
        g_datalist_clear(&db->kept);
    return !cause || qc_fail(error, (QcError)cause->code, "%s", cause->message);
}

void db_begin(Db *db)
{
    if (!db->on_disk && !db->error) {
        connect_to(db, true);
        db->on_disk = !db->error;
    }
    if (db->is_copy)
        fail(db, SQLITE_READONLY);
    execute(db, "BEGIN IMMEDIATE");
}

void db_begin_reading(Db *db)
{
    execute(db, "BEGIN");
}

void db_rollback(Db *db)
{
    if (db->handle && sqlite3_txn_state(db->handle, NULL) == SQLITE_TXN_WRITE)
        g_datalist_clear(&db->kept);
    if (db->handle && !sqlite3_get_autocommit(db->handle))
        sqlite3_exec(db->handle, "ROLLBACK", NULL, NULL, NULL);
}

bool db_commit(Db *db, GError **error)
{
    execute(db, "COMMIT");
    db_rollback(db);
    return db_ok(db, error);
}

bool db_check_writable(Db *db, GError **error)
{
    db_begin(db);
    if (!db->error && sqlite3_db_readonly(db->handle, "main"))
        fail(db, SQLITE_READONLY);
    sqlite3_busy_timeout(db->handle, BUSY_WHILE_TESTING_MS);
    return db_commit(db, error);
}

bool db_backup(Db *db, const char *path, GError **error)
{
    g_autoptr(Outfile) file = outfile_open(path, error);
    if (!file)
        return false;
    sqlite3 *copy = NULL;
    int status = sqlite3_open(file->temporary, &copy);
    /* An unfinished copy is never used, so a journal would only be one more file to leave behind.
     */
    if (status == SQLITE_OK)
        status = sqlite3_exec(copy, "PRAGMA journal_mode = OFF", NULL, NULL, NULL);
    if (status == SQLITE_OK)
        status = copy_database(db->handle, copy);
    sqlite3_close(copy);
    if (status != SQLITE_OK)
        return qc_fail(error, QC_ERROR_STORAGE, _("Cannot write %s: %s."), path,
                       sqlite3_errstr(status));
    return outfile_commit(file, error);
}
