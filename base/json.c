#include "base/json.h"

#include <math.h>

static void write_string(FILE *out, const char *text)
{
    g_autofree char *repaired =
        g_utf8_validate(text, -1, NULL) ? NULL : g_utf8_make_valid(text, -1);
    fputc('"', out);
    for (const guchar *at = (const guchar *)(repaired ? repaired : text); *at; at++) {
        if (*at == '"' || *at == '\\')
            fputc('\\', out);
        if (*at < 0x20)
            fprintf(out, "\\u%04x", *at);
        else
            fputc(*at, out);
    }
    fputc('"', out);
}

static void new_line(const JsonOut *json)
{
    if (!json->one_line)
        fprintf(json->out, "\n%*s", 2 * json->depth, "");
}

static void begin_value(JsonOut *json, const char *key)
{
    if (json->needs_comma)
        fputs(json->one_line ? ", " : ",", json->out);
    if (json->depth)
        new_line(json);
    if (key) {
        write_string(json->out, key);
        fputs(": ", json->out);
    }
    json->needs_comma = true;
}

static void open_bracket(JsonOut *json, const char *key, char bracket)
{
    begin_value(json, key);
    fputc(bracket, json->out);
    json->depth++;
    json->needs_comma = false;
}

static void close_bracket(JsonOut *json, char bracket)
{
    json->depth--;
    if (json->needs_comma)
        new_line(json);
    fputc(bracket, json->out);
    json->needs_comma = json->depth > 0;
    if (json->depth == 0)
        fputc('\n', json->out);
}

void out_object(JsonOut *json, const char *key)
{
    open_bracket(json, key, '{');
}

void out_object_end(JsonOut *json)
{
    close_bracket(json, '}');
}

void out_array(JsonOut *json, const char *key)
{
    open_bracket(json, key, '[');
}

void out_array_end(JsonOut *json)
{
    close_bracket(json, ']');
}

void out_text(JsonOut *json, const char *key, const char *text)
{
    begin_value(json, key);
    if (text)
        write_string(json->out, text);
    else
        fputs("null", json->out);
}

const char *out_format_number(char buffer[G_ASCII_DTOSTR_BUF_SIZE], double value)
{
    g_ascii_formatd(buffer, G_ASCII_DTOSTR_BUF_SIZE, "%.15g", value);
    if (g_ascii_strtod(buffer, NULL) != value)
        g_ascii_formatd(buffer, G_ASCII_DTOSTR_BUF_SIZE, "%.17g", value);
    return buffer;
}

void out_number(JsonOut *json, const char *key, double value)
{
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];
    begin_value(json, key);
    fputs(isfinite(value) ? out_format_number(buffer, value) : "null", json->out);
}

void out_int(JsonOut *json, const char *key, gint64 value)
{
    begin_value(json, key);
    fprintf(json->out, "%" G_GINT64_FORMAT, value);
}

void out_bool(JsonOut *json, const char *key, bool value)
{
    begin_value(json, key);
    fputs(value ? "true" : "false", json->out);
}

void out_texts(JsonOut *json, const char *key, const GPtrArray *texts)
{
    out_array(json, key);
    for (guint i = 0; i < texts->len; i++)
        out_text(json, NULL, texts->pdata[i]);
    out_array_end(json);
}
