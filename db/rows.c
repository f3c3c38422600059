/* Converts between database rows and records in memory. */
#include "db/sql.h"

#include <math.h>
#include <string.h>

static const Field *field_named(const Layout *layout, const char *name)
{
    for (const Field *field = layout->fields; field->name; field++)
        if (field->name[0] == name[0] && strcmp(field->name, name) == 0)
            return field;
    return NULL;
}

void sql_read(sqlite3_stmt *statement, const Layout *layout, void *record)
{
    for (int i = 0; i < sqlite3_column_count(statement); i++) {
        const Field *field = field_named(layout, sqlite3_column_name(statement, i));
        bool null = sqlite3_column_type(statement, i) == SQLITE_NULL;
        if (!field)
            continue;
        if (field->type == FIELD_TEXT) {
            g_free(FIELD_AT(char *, record, field));
            FIELD_AT(char *, record, field) =
                null ? NULL : g_utf8_make_valid(sql_column(statement, i), -1);
        } else if (field->type == FIELD_BYTES) {
            const void *bytes = sqlite3_column_blob(statement, i);
            g_bytes_unref(FIELD_AT(GBytes *, record, field));
            FIELD_AT(GBytes *, record, field) =
                null ? NULL : g_bytes_new(bytes, (gsize)sqlite3_column_bytes(statement, i));
        } else if (field->type == FIELD_CHOICE) {
            FIELD_AT(int, record, field) = field_read_choice(field, sql_column(statement, i));
        } else if (field->type == FIELD_REAL) {
            FIELD_AT(double, record, field) = null ? NAN : sqlite3_column_double(statement, i);
        } else if (field->type == FIELD_BOOL) {
            FIELD_AT(bool, record, field) = sqlite3_column_int(statement, i);
        } else if (field->type == FIELD_ID) {
            FIELD_AT(gint64, record, field) = sqlite3_column_int64(statement, i);
        } else {
            FIELD_AT(int, record, field) = null ? -1 : sqlite3_column_int(statement, i);
        }
    }
}

bool sql_read_one(Db *db, sqlite3_stmt *statement, const Layout *layout, void *record)
{
    bool found = sql_next(db, statement);
    if (found)
        sql_read(statement, layout, record);
    sqlite3_reset(statement);
    return found;
}

void sql_read_all(Db *db, sqlite3_stmt *statement, Rows *rows)
{
    while (sql_next(db, statement)) {
        g_array_set_size(rows->array, rows->array->len + 1);
        sql_read(statement, rows->layout, rows_at(rows, rows_count(rows) - 1));
    }
}

static void bind_field(sqlite3_stmt *statement, int index, const Field *field, const void *record)
{
    if (field->type == FIELD_TEXT)
        sqlite3_bind_text(statement, index, FIELD_AT(char *, record, field), -1, SQLITE_TRANSIENT);
    else if (field->type == FIELD_BYTES && FIELD_AT(GBytes *, record, field))
        sqlite3_bind_blob(
            statement, index, g_bytes_get_data(FIELD_AT(GBytes *, record, field), NULL),
            (int)g_bytes_get_size(FIELD_AT(GBytes *, record, field)), SQLITE_TRANSIENT);
    else if (field->type == FIELD_CHOICE)
        sqlite3_bind_text(statement, index, field_choice(field, record), -1, SQLITE_STATIC);
    else if (field->type == FIELD_REAL)
        sqlite3_bind_double(statement, index,
                            FIELD_AT(double, record, field)); /* NAN binds null. */
    else if (field->type == FIELD_BOOL)
        sqlite3_bind_int(statement, index, FIELD_AT(bool, record, field));
    else if (field->type == FIELD_ID && FIELD_AT(gint64, record, field))
        sqlite3_bind_int64(statement, index, FIELD_AT(gint64, record, field));
    else if (field->type == FIELD_INT && FIELD_AT(int, record, field) >= 0)
        sqlite3_bind_int(statement, index, FIELD_AT(int, record, field));
    else
        sqlite3_bind_null(statement, index);
}

void sql_bind_record(sqlite3_stmt *insert, const Layout *layout, const void *record,
                     gint64 parent_id)
{
    for (int i = 1; i <= sqlite3_bind_parameter_count(insert); i++) {
        const Field *field = field_named(layout, sqlite3_bind_parameter_name(insert, i) + 1);
        if (field)
            bind_field(insert, i, field, record);
        else
            sqlite3_bind_int64(insert, i, parent_id);
    }
}

void sql_insert_rows(Db *db, const char *table, const Rows *rows, gint64 parent_id)
{
    for (int i = 0; i < rows_count(rows); i++)
        sql_insert(db, table, rows->layout, rows_at(rows, i), parent_id);
}
