#include "base/fields.h"

const char *field_choice(const Field *field, const void *record)
{
    const char *name = field->choices[FIELD_AT(int, record, field)];
    return *name ? name : NULL;
}

int field_read_choice(const Field *field, const char *word)
{
    for (int i = 0; field->choices[i]; i++)
        if (g_str_equal(field->choices[i], word ? word : ""))
            return i;
    return field->unknown;
}

void fields_clear(const Layout *layout, void *record)
{
    for (const Field *field = layout->fields; field->name; field++)
        if (field->type == FIELD_TEXT)
            g_clear_pointer(&FIELD_AT(char *, record, field), g_free);
        else if (field->type == FIELD_BYTES)
            g_clear_pointer(&FIELD_AT(GBytes *, record, field), g_bytes_unref);
}

void fields_deep_copy(const Layout *layout, void *record)
{
    for (const Field *field = layout->fields; field->name; field++)
        if (field->type == FIELD_TEXT)
            FIELD_AT(char *, record, field) = g_strdup(FIELD_AT(char *, record, field));
        else if (field->type == FIELD_BYTES && FIELD_AT(GBytes *, record, field))
            g_bytes_ref(FIELD_AT(GBytes *, record, field));
}

void fields_write_json(const Layout *layout, const void *record, JsonOut *json)
{
    for (const Field *field = layout->fields; field->name; field++) {
        if (field->type == FIELD_TEXT)
            out_text(json, field->name, FIELD_AT(char *, record, field));
        else if (field->type == FIELD_CHOICE)
            out_text(json, field->name, field_choice(field, record));
        else if (field->type == FIELD_REAL)
            out_number(json, field->name, FIELD_AT(double, record, field));
        else if (field->type == FIELD_BOOL)
            out_bool(json, field->name, FIELD_AT(bool, record, field));
        else if (field->type == FIELD_ID && FIELD_AT(gint64, record, field))
            out_int(json, field->name, FIELD_AT(gint64, record, field));
        else if (field->type == FIELD_INT && FIELD_AT(int, record, field) >= 0)
            out_int(json, field->name, FIELD_AT(int, record, field));
        else if (field->type != FIELD_BYTES)
            out_text(json, field->name, NULL);
    }
}

Rows rows_new(const Layout *layout)
{
    return (Rows){layout, g_array_new(FALSE, TRUE, (guint)layout->size)};
}

void rows_clear(Rows *rows)
{
    rows_truncate(rows, 0);
    g_clear_pointer(&rows->array, g_array_unref);
}

void *rows_add(Rows *rows, const void *record)
{
    g_array_append_vals(rows->array, record, 1);
    void *copy = rows_at(rows, rows_count(rows) - 1);
    fields_deep_copy(rows->layout, copy);
    return copy;
}

Rows rows_copy(const Rows *rows)
{
    Rows copy = rows_new(rows->layout);
    for (int i = 0; i < rows_count(rows); i++)
        rows_add(&copy, rows_at(rows, i));
    return copy;
}

void rows_remove(Rows *rows, int index)
{
    fields_clear(rows->layout, rows_at(rows, index));
    g_array_remove_index(rows->array, (guint)index);
}

void rows_truncate(Rows *rows, int count)
{
    for (int i = count; i < rows_count(rows); i++)
        fields_clear(rows->layout, rows_at(rows, i));
    if (count < rows_count(rows))
        g_array_set_size(rows->array, (guint)count);
}

int rows_count(const Rows *rows)
{
    return rows->array ? (int)rows->array->len : 0;
}

void *rows_at(const Rows *rows, int index)
{
    return index >= 0 && index < rows_count(rows)
               ? rows->array->data + (size_t)index * rows->layout->size
               : NULL;
}

void rows_write_json(const Rows *rows, const char *key, JsonOut *json)
{
    out_array(json, key);
    for (int i = 0; i < rows_count(rows); i++) {
        out_object(json, NULL);
        fields_write_json(rows->layout, rows_at(rows, i), json);
        out_object_end(json);
    }
    out_array_end(json);
}
