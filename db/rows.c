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

static void read_field(sqlite3_stmt *statement, int column, const Field *field, void *record)
{
    sqlite3_value *value = sqlite3_column_value(statement, column);
    bool null = sqlite3_value_type(value) == SQLITE_NULL;
    if (field->type == FIELD_TEXT) {
        g_free(FIELD_AT(char *, record, field));
        FIELD_AT(char *, record, field) =
            null ? NULL : g_utf8_make_valid(sql_column(statement, column), -1);
    } else if (field->type == FIELD_BYTES) {
        const void *bytes = sqlite3_value_blob(value);
        g_bytes_unref(FIELD_AT(GBytes *, record, field));
        FIELD_AT(GBytes *, record, field) =
            null ? NULL : g_bytes_new(bytes, (gsize)sqlite3_value_bytes(value));
    } else if (field->type == FIELD_CHOICE) {
        FIELD_AT(int, record, field) = field_read_choice(field, sql_column(statement, column));
    } else if (field->type == FIELD_REAL) {
        FIELD_AT(double, record, field) = null ? NAN : sqlite3_value_double(value);
    } else if (field->type == FIELD_BOOL) {
        FIELD_AT(bool, record, field) = sqlite3_value_int(value);
    } else if (field->type == FIELD_ID) {
        FIELD_AT(gint64, record, field) = sqlite3_value_int64(value);
    } else {
        FIELD_AT(int, record, field) = null ? -1 : sqlite3_value_int(value);
    }
}

void sql_read(sqlite3_stmt *statement, const Layout *layout, void *record)
{
    for (int i = 0; i < sqlite3_column_count(statement); i++) {
        const Field *field = field_named(layout, sqlite3_column_name(statement, i));
        if (field)
            read_field(statement, i, field, record);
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
    if (!sql_next(db, statement))
        return;
    int columns = sqlite3_column_count(statement);
    g_autofree const Field **fields = g_new(const Field *, (gsize)columns);
    for (int i = 0; i < columns; i++)
        fields[i] = field_named(rows->layout, sqlite3_column_name(statement, i));
    do {
        g_array_set_size(rows->array, rows->array->len + 1);
        void *record = rows_at(rows, rows_count(rows) - 1);
        for (int i = 0; i < columns; i++)
            if (fields[i])
                read_field(statement, i, fields[i], record);
    } while (sql_next(db, statement));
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
