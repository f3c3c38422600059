/* A table from a CSV file or an XLSX workbook, as rows of cells. */
#pragma once

#include "base/error.h"

/* Only workbook cells have a kind. Every CSV cell is CELL_TEXT. */
typedef enum {
    CELL_TEXT,
    CELL_NUMBER, /* Uses a decimal point, and has any zeros that its format adds. */
    CELL_DATE,   /* YYYY-MM-DD */
    CELL_BROKEN, /* An error value, or a formula whose result was not saved. */
} CellKind;

typedef struct {
    const char *text; /* Trimmed, and never NULL. */
    CellKind kind;
    bool is_merged; /* Merged with the cell above, whose value it repeats. */
} SheetCell;

typedef struct {
    int line; /* Counted from 1. */
    GArray *cells;
} SheetRow;

typedef struct {
    const char *name; /* NULL for a CSV file. */
    bool is_hidden;
    GArray *rows; /* SheetRow elements. Blank rows are omitted. */
} Sheet;

typedef struct {
    GPtrArray *sheets;
    GStringChunk *texts;
    const char *guessed_encoding; /* A CSV file's code page if it was guessed, else NULL. */
} Book;

enum { SHEET_TITLE_ROWS_MAX = 50 };

typedef struct {
    const char *encoding; /* The encoding of a CSV file, or NULL to detect it. */
    /* Scores how much @row looks like the header. The best score selects the CSV separator. */
    int (*rate_header)(const SheetRow *row, const void *data);
    const void *data;
} BookOptions;

/* Both functions detect the format from the content, not the file name. @name is for messages. */
Book *book_read(const char *path, const BookOptions *options, GError **error);
Book *book_parse(const char *bytes, size_t size, const char *name, const BookOptions *options,
                 GError **error);
void book_free(Book *book);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Book, book_free)

/* If the code page of @book was guessed, appends a sentence that says so to *@error. */
void book_mention_guessed_encoding(const Book *book, GError **error);

const SheetRow *sheet_row(const Sheet *sheet, guint index);
/* Returns an empty cell for any @column that the row lacks, including -1. */
const SheetCell *sheet_cell(const SheetRow *row, int column);

/* For the readers of each format. */
Sheet *book_add_sheet(Book *book, const char *name);
SheetRow *sheet_add_row(Sheet *sheet, int line);
void sheet_set_cell(SheetRow *row, int column, SheetCell cell);
