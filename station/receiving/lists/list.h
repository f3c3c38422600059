/* A receiving list, as an ERP or a distributor exports it. docs/receiving.md gives the rules. */
#pragma once

#include "db/store.h"
#include "station/receiving/lists/headings.h"

typedef struct {
    const char *encoding; /* A CSV file's encoding, or NULL to detect it. */
    const char *sheet;    /* A workbook's sheet, or NULL to use the only sheet that holds a list. */
    /*
     * FIELD=HEADING strings, or NULL. The heading "#3" means the third column, and "" means no
     * column.
     */
    char *const *columns;
    unsigned date_orders; /* The DateOrders that the dates may be in, as bits. */
    char decimal_mark;    /* The decimal mark in quantities, or 0 to detect it. */
} ListOptions;

typedef struct {
    ListField field;
    char *heading;
} UsedColumn;

typedef struct {
    int line;
    char *part; /* Set only for a row whose part is not a known module. */
    char *reason;
} RowRemark;

/* The deliveries, and a report for the user of how the file was read. */
typedef struct {
    char *name, *sheet;
    /* A Receipt for each delivery. Its id is the line number of the delivery's first row. */
    Rows receipts;
    Rows used;          /* UsedColumn */
    GPtrArray *ignored; /* The headings of the unused columns. */
    GPtrArray *ignored_sheets;
    Rows skipped; /* RowRemark */
    Rows notes;   /* RowRemark, for rows that were counted but that the user should check. */
} List;

/*
 * Reads a list without using the database. Fails on ambiguous input, and the error names the option
 * that resolves it.
 */
List *list_read(const char *path, const ListOptions *options, GError **error);
List *list_parse(const char *bytes, size_t size, const char *name, const ListOptions *options,
                 GError **error);
void list_free(List *list);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(List, list_free)

/*
 * Lists the sheets and headings for the user to choose from, even if list_read() rejects the file.
 * The headings come from the sheet that @options names or that holds the list, and are empty if
 * that sheet is ambiguous. The caller frees both arrays.
 */
bool list_read_choices(const char *path, const ListOptions *options, GStrv *sheets, GStrv *headings,
                       GError **error);

/* Adds a RowRemark to @remarks, which is a list's skipped rows or its notes. */
void list_remark(Rows *remarks, int line, const char *part, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
