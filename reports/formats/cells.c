#include "reports/formats/cells.h"

#include "base/sheets/xlsx_escapes.h"

#include <string.h>

static void put_csv_text(FILE *out, const char *text)
{
    /* A spreadsheet would run a cell that starts like a formula. */
    bool formula = *text && strchr("=+-@\t\r", *text);
    if (!formula && !strpbrk(text, ",;\"\r\n")) {
        fputs(text, out);
        return;
    }
    fputs(formula ? "\"'" : "\"", out);
    for (; *text; text++) {
        if (*text == '"')
            fputc('"', out);
        fputc(*text, out);
    }
    fputc('"', out);
}

static lxw_error put_xlsx_text(const Table *table, const char *text)
{
    g_autofree char *escaped = xlsx_escape(text);
    /* libxlsxwriter would write such text as XML of its own, so its "<" is escaped. */
    if (g_str_has_prefix(escaped, "<r>") && g_str_has_suffix(escaped, "</r>")) {
        g_autofree char *like_xml = escaped;
        escaped = g_strconcat("_x003C_", like_xml + 1, NULL);
    }
    return worksheet_write_string(table->sheet, table->row, table->column, escaped, table->format);
}

static void put(Table *table, const char *text, double number)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    lxw_error status = LXW_NO_ERROR;
    if (table->csv && table->column)
        fputc(',', table->csv);
    if (table->csv && text)
        put_csv_text(table->csv, text);
    else if (table->csv && isfinite(number))
        fputs(out_format_number(digits, number), table->csv);
    else if (text)
        status = put_xlsx_text(table, text);
    else if (isfinite(number))
        status = worksheet_write_number(table->sheet, table->row, table->column, number, NULL);
    table->status = table->status ? table->status : status;
    table->column++;
}

void put_text(Table *table, const char *text)
{
    put(table, text && *text ? text : NULL, NAN);
}

void put_number(Table *table, double number)
{
    put(table, NULL, number);
}

void put_count(Table *table, int count)
{
    put(table, NULL, count < 0 ? NAN : (double)count);
}

void end_row(Table *table)
{
    if (table->csv)
        fputs("\r\n", table->csv);
    table->row++;
    table->column = 0;
    table->format = NULL;
}

void put_texts(Table *table, const char *const *texts)
{
    for (; *texts; texts++)
        put_text(table, *texts);
}
