/* A table from a CSV file or an XLSX workbook, as rows of cells. */
#pragma once

#include "base/error.h"

/* Only a workbook knows more of a cell than its text. */
typedef enum {
    CELL_TEXT,
    CELL_NUMBER, /* With a decimal point, and any zeros that its format adds. */
    CELL_DATE,   /* YYYY-MM-DD */
    CELL_BROKEN, /* An error value, or a formula whose result was not saved. */
} CellKind;

typedef struct {
    const char *text; /* Trimmed, and never NULL. */
    CellKind kind;
    bool is_merged; /* With the cell above, whose value it repeats. */
} SheetCell;

typedef struct {
    int line; /* From 1. */
    GArray *cells;
} SheetRow;

typedef struct {
    const char *name; /* NULL for a CSV file. */
    bool is_hidden;
    GArray *rows; /* SheetRow. Blank ones are left out. */
} Sheet;

typedef struct {
    GPtrArray *sheets;
    GStringChunk *texts;
    const char *guessed_encoding; /* The code page of a CSV file, if it is a guess; else NULL. */
} Book;

enum { SHEET_TITLE_ROWS_MAX = 50 };

typedef struct {
    const char *encoding; /* Of a CSV file, or NULL. */
    /* How like the header a row is. The separator of a CSV file is the one that rates highest. */
    int (*rate_header)(const SheetRow *row, const void *data);
    const void *data;
} BookOptions;

/* These go by the content, not by the file's name. @name is for messages. */
Book *book_read(const char *path, const BookOptions *options, GError **error);
Book *book_parse(const char *bytes, size_t size, const char *name, const BookOptions *options,
                 GError **error);
void book_free(Book *book);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Book, book_free)

/* Adds to a refusal of @book that its code page is a guess, if it is. */
void book_mention_guessed_encoding(const Book *book, GError **error);

const SheetRow *sheet_row(const Sheet *sheet, guint index);
/* An empty cell for any @column that the row lacks, such as -1. */
const SheetCell *sheet_cell(const SheetRow *row, int column);

/* For the readers of each format. */
Sheet *book_add_sheet(Book *book, const char *name);
SheetRow *sheet_add_row(Sheet *sheet, int line);
void sheet_set_cell(SheetRow *row, int column, SheetCell cell);
