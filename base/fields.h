/*
 * Tables that describe a record's fields. Database access, JSON output and copying all use these
 * tables, so a field's name is also its column name and its JSON key.
 */
#pragma once

#include "base/json.h"

typedef enum {
    FIELD_TEXT,   /* char *, owned; NULL is null. */
    FIELD_INT,    /* int; negative is null. */
    FIELD_ID,     /* gint64; 0 is null. */
    FIELD_REAL,   /* double; NAN is null. */
    FIELD_BOOL,   /* bool */
    FIELD_CHOICE, /* An enum, stored by name. An empty name is null. */
    FIELD_BYTES,  /* GBytes *, reference-counted; NULL is null. Omitted from JSON. */
} FieldType;

typedef struct {
    const char *name; /* NULL ends a table. */
    FieldType type;
    size_t offset;
    const char *const *choices;
    int unknown; /* The value to use when the stored word is not in @choices. */
} Field;

typedef struct {
    size_t size;
    const Field *fields;
} Layout;

#define FIELD(record, member, type)                                                                \
    {                                                                                              \
#member, FIELD_##type, offsetof(record, member), NULL, 0                                   \
    }
#define FIELD_OR(record, member, name, choices, unknown)                                           \
    {                                                                                              \
        name, FIELD_CHOICE, offsetof(record, member), choices, unknown                             \
    }
#define FIELD_OF(record, member, name, choices) FIELD_OR(record, member, name, choices, 0)
#define LAYOUT(record, ...)                                                                        \
    {                                                                                              \
        sizeof(record), (const Field[])                                                            \
        {                                                                                          \
            __VA_ARGS__,                                                                           \
            {                                                                                      \
                0                                                                                  \
            }                                                                                      \
        }                                                                                          \
    }
#define FIELD_AT(type, record, field) (*(type *)(void *)((char *)(record) + (field)->offset))

/* Returns the name of a FIELD_CHOICE's value in @record, or NULL if that name is empty. */
const char *field_choice(const Field *field, const void *record);
/* Returns the enum value for the stored @word (which may be NULL), or else field->unknown. */
int field_read_choice(const Field *field, const char *word);
/* Frees the record's strings and releases its GBytes. */
void fields_clear(const Layout *layout, void *record);
/* Turns a shallow copy into a deep copy: duplicates its strings and references its GBytes. */
void fields_deep_copy(const Layout *layout, void *record);
void fields_write_json(const Layout *layout, const void *record, JsonOut *json);

/* An array of records. The array owns the records' strings. */
typedef struct {
    const Layout *layout;
    GArray *array;
} Rows;

Rows rows_new(const Layout *layout);
void rows_clear(Rows *rows);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Rows, rows_clear)

/* Appends a copy of @record, and returns the copy. */
void *rows_add(Rows *rows, const void *record);
Rows rows_copy(const Rows *rows);
void rows_truncate(Rows *rows, int count);
void rows_remove(Rows *rows, int index);
int rows_count(const Rows *rows);
void *rows_at(const Rows *rows, int index);
void rows_write_json(const Rows *rows, const char *key, JsonOut *json);

#define ROWS_EACH(type, row, rows)                                                                 \
    for (type *row = rows_at(rows, 0); row && row <= (type *)rows_at(rows, rows_count(rows) - 1);  \
         row++)
