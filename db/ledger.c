#include "db/ledger.h"

#include "base/text.h"
#include "db/sql.h"
#include "sequences/record.h"

#include <string.h>

enum { PROBLEMS_MAX = 100 };

static const RecordKind record_kinds[] = {
    {"documents", NULL, NULL},
    {"lots", NULL, NULL},
    {"inspections", "inspection_id", (const char *const[]){"plans", NULL}},
    {"amendments", "amendment_id", (const char *const[]){"amended_plans", NULL}},
    {"units", "unit_id", unit_part_names},
    {"events", "event_id", (const char *const[]){"baselines", NULL}},
    {"merges", NULL, NULL},
    {"history", NULL, NULL},
    {"attachments", NULL, NULL},
    {"audits", NULL, NULL},
    {0},
};

const RecordKind *record_kind_named(const char *table)
{
    for (const RecordKind *kind = record_kinds; kind->table; kind++)
        if (g_strcmp0(kind->table, table) == 0)
            return kind;
    return NULL;
}

static void hash_piece(GChecksum *sum, char type, const void *bytes, size_t size)
{
    guint32 length = GUINT32_TO_LE((guint32)size);
    g_checksum_update(sum, (const guchar *)&type, 1);
    g_checksum_update(sum, (const guchar *)&length, sizeof length);
    g_checksum_update(sum, bytes ? bytes : "", (gssize)size);
}

/* Nulls are skipped, so that adding a column in a later schema does not change old digests. */
static int hash_rows(Db *db, GChecksum *sum, const char *table, const char *key, gint64 id)
{
    sqlite3_stmt *rows = sql_build(db, "SELECT * FROM %s WHERE %s = ?1 ORDER BY rowid", table, key);
    int count = 0;
    if (rows)
        sqlite3_bind_int64(rows, 1, id);
    for (; sql_next(db, rows); count++) {
        hash_piece(sum, 'T', table, strlen(table));
        for (int i = 0; i < sqlite3_column_count(rows); i++) {
            int type = sqlite3_column_type(rows, i);
            const char *name = sqlite3_column_name(rows, i);
            if (type == SQLITE_NULL)
                continue;
            hash_piece(sum, 'C', name, strlen(name));
            if (type == SQLITE_FLOAT) {
                double value = sqlite3_column_double(rows, i);
                guint64 bits = 0;
                memcpy(&bits, &value, sizeof bits);
                bits = GUINT64_TO_LE(bits);
                hash_piece(sum, 'F', &bits, sizeof bits);
            } else {
                const char *text = sql_column(rows, i);
                hash_piece(sum, (char)('0' + type), text, (size_t)sqlite3_column_bytes(rows, i));
            }
        }
    }
    return count;
}

/* Returns the SHA-256 of a record and its child rows, or NULL if the record does not exist. */
static char *digest_of(Db *db, const RecordKind *kind, gint64 id)
{
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA256);
    if (!kind || !hash_rows(db, sum, kind->table, "id", id))
        return NULL;
    for (const char *const *child = kind->children; child && *child; child++)
        hash_rows(db, sum, *child, kind->child_key, id);
    return g_strdup(g_checksum_get_string(sum));
}

static char *next_link(const char *chain, const char *table, gint64 id, gint64 lot_id,
                       const char *digest)
{
    g_autofree char *text =
        g_strdup_printf("%s %s %" G_GINT64_FORMAT " %" G_GINT64_FORMAT " %s", chain ? chain : "",
                        table, id, lot_id, digest ? digest : "");
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
}

void ledger_add(Db *db, const char *table, gint64 id, gint64 lot_id)
{
    sqlite3_stmt *head = sql_query(db, "ledger_head", "");
    g_autofree char *previous = sql_next(db, head) ? g_strdup(sql_column(head, 1)) : NULL;
    sqlite3_reset(head);
    g_autofree char *digest = digest_of(db, record_kind_named(table), id);
    g_autofree char *chain = next_link(previous, table, id, lot_id, digest);
    sqlite3_stmt *insert = sql_query(db, "ledger_add", "sllss", table, id, lot_id, digest, chain);
    if (insert && !lot_id)
        sqlite3_bind_null(insert, 3);
    sql_next(db, insert);
}

WriteMark ledger_mark(Db *db)
{
    WriteMark mark = {0};
    sqlite3_stmt *row = sql_query(db, "write_mark", "");
    if (sql_next(db, row))
        mark = (WriteMark){sqlite3_column_int64(row, 0), sqlite3_column_int64(row, 1),
                           sqlite3_column_int64(row, 2)};
    sqlite3_reset(row);
    return mark;
}

Written ledger_written_since(Db *db, WriteMark mark, gint64 expected_lot_id)
{
    Written written = {0};
    sqlite3_stmt *entries = sql_query(db, "ledger_after", "l", mark.ledger_id);
    while (sql_next(db, entries)) {
        const char *table = sql_column(entries, 0);
        gint64 lot_id = sqlite3_column_int64(entries, 1);
        written.has_unit |= g_str_equal(table, "units");
        written.has_inspection |= g_str_equal(table, "inspections");
        written.has_amendment |= g_str_equal(table, "amendments");
        written.has_history |= g_str_equal(table, "history");
        written.has_merge |= g_str_equal(table, "merges");
        written.touches_another_lot |=
            lot_id && lot_id != expected_lot_id && !g_str_equal(table, "lots");
    }
    return written;
}

char *ledger_lot_hash(Db *db, gint64 lot_id)
{
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA256);
    sqlite3_stmt *links = sql_query(db, "ledger_of_lot", "l", lot_id);
    while (sql_next(db, links))
        hash_piece(sum, 'L', sql_column(links, 0), (size_t)sqlite3_column_bytes(links, 0));
    return g_strdup(g_checksum_get_string(sum));
}

void ledger_check_clear(LedgerCheck *audit)
{
    g_free(audit->head);
    g_clear_pointer(&audit->problems, g_ptr_array_unref);
}

G_GNUC_PRINTF(2, 3) static void problem(LedgerCheck *audit, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    if (audit->problems->len < PROBLEMS_MAX)
        g_ptr_array_add(audit->problems, g_strdup_vprintf(format, args));
    else if (audit->problems->len == PROBLEMS_MAX)
        g_ptr_array_add(audit->problems, g_strdup(_("There are more.")));
    va_end(args);
}

static char *column_of(Db *db, const char *table, const char *column, gint64 id)
{
    sqlite3_stmt *row = sql_build(db, "SELECT %s FROM %s WHERE id = ?1", column, table);
    if (row)
        sqlite3_bind_int64(row, 1, id);
    return sql_text(db, row);
}

static void report_record(Db *db, LedgerCheck *audit, const char *table, gint64 id, gint64 lot_id,
                          const char *what)
{
    g_autofree char *serial =
        g_str_equal(table, "units") ? column_of(db, table, "serial", id) : NULL;
    g_autofree char *lot = column_of(db, "lots", "name", lot_id);
    problem(audit, _("Record %lld of %s%s%s%s%s %s."), (long long)id, table,
            serial ? _(", serial ") : "", serial ? serial : "", lot ? _(", lot ") : "",
            lot ? lot : "", what);
}

/*
 * Checks the record that a ledger entry covers. Also checks the entry's link to @previous, unless
 * @previous_is_lost.
 */
static void check_entry(Db *db, LedgerCheck *audit, sqlite3_stmt *entry, const char *previous,
                        bool previous_is_lost)
{
    enum { KIND = 1, RECORD_ID, LOT_ID, DIGEST, CHAIN };
    const char *table = sql_column(entry, KIND);
    gint64 id = sqlite3_column_int64(entry, RECORD_ID);
    gint64 lot_id = sqlite3_column_int64(entry, LOT_ID);
    g_autofree char *digest = digest_of(db, record_kind_named(table), id);
    g_autofree char *link = next_link(previous, table, id, lot_id, sql_column(entry, DIGEST));
    if (!previous_is_lost && g_strcmp0(link, sql_column(entry, CHAIN)) != 0)
        report_record(db, audit, table, id, lot_id, _("has a ledger entry that breaks the chain"));
    if (g_strcmp0(digest, sql_column(entry, DIGEST)) != 0)
        report_record(db, audit, table, id, lot_id,
                      digest ? _("was edited, or rows of it were added or removed")
                             : _("was removed"));
    text_set(&audit->head, sql_column(entry, CHAIN));
    audit->records++;
}

static void walk_chain(Db *db, LedgerCheck *audit)
{
    gint64 last = 0;
    sqlite3_stmt *entries = sql_query(db, "ledger", "");
    while (sql_next(db, entries)) {
        gint64 entry = sqlite3_column_int64(entries, 0);
        if (entry != last + 1)
            problem(audit,
                    "Ledger entries %" G_GINT64_FORMAT " to %" G_GINT64_FORMAT " were removed.",
                    last + 1, entry - 1);
        check_entry(db, audit, entries, audit->head, entry != last + 1);
        last = entry;
    }
    gint64 written = sql_int(db, sql_query(db, "ledger_count", ""));
    if (written > last)
        problem(audit, "The newest %" G_GINT64_FORMAT " ledger entries were removed.",
                written - last);
}

void ledger_verify_lot(Db *db, gint64 lot_id, LedgerCheck *audit)
{
    enum { PREVIOUS_CHAIN = 6 };
    *audit = (LedgerCheck){.problems = g_ptr_array_new_with_free_func(g_free)};
    sqlite3_stmt *entries = sql_query(db, "ledger_entries_of_lot", "l", lot_id);
    while (sql_next(db, entries))
        check_entry(db, audit, entries, sql_column(entries, PREVIOUS_CHAIN), false);
    sqlite3_stmt *unlisted = sql_query(db, "strays_of_lot", "l", lot_id);
    while (sql_next(db, unlisted))
        report_record(db, audit, sql_column(unlisted, 0), sqlite3_column_int64(unlisted, 1), lot_id,
                      _("was added outside the ledger"));
    gint64 gaps = sql_int(db, sql_query(db, "ledger_gaps_since_lot", "l", lot_id));
    if (gaps > 0)
        problem(audit, _("%lld ledger entries were removed, and may have been this lot's."),
                (long long)gaps);
}

bool ledger_verify(Db *db, LedgerCheck *audit, GError **error)
{
    *audit = (LedgerCheck){.problems = g_ptr_array_new_with_free_func(g_free)};
    db_begin_reading(db);
    sqlite3_stmt *check = sql_query(db, "integrity", "");
    while (sql_next(db, check))
        if (g_strcmp0(sql_column(check, 0), "ok") != 0)
            problem(audit, "The file is damaged: %s", sql_column(check, 0));
    walk_chain(db, audit);
    for (const RecordKind *kind = record_kinds; kind->table; kind++) {
        sqlite3_stmt *unlisted =
            sql_build(db, "SELECT id FROM %s EXCEPT SELECT record_id FROM ledger WHERE kind = '%s'",
                      kind->table, kind->table);
        while (sql_next(db, unlisted))
            report_record(db, audit, kind->table, sqlite3_column_int64(unlisted, 0), 0,
                          _("was added outside the ledger"));
    }
    sqlite3_stmt *orphans = sql_query(db, "orphans", "");
    while (sql_next(db, orphans))
        problem(audit, "Row %s of %s belongs to no record of %s.", sql_column(orphans, 1),
                sql_column(orphans, 0), sql_column(orphans, 2));
    db_rollback(db);
    return db_ok(db, error);
}
