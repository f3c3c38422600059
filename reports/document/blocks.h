/* A report as a list of blocks, which the PDF and HTML writers both lay out. All text is plain. */
#pragma once

#include "base/outfile.h"
#include "reports/charts/charts.h"
#include "reports/letterhead.h"

typedef enum {
    BLOCK_BANNER,
    BLOCK_HEADING,
    BLOCK_TEXT,
    BLOCK_WARNING,
    BLOCK_FACTS,
    BLOCK_TABLE,
    BLOCK_CHART,
    BLOCK_PICTURE,
    BLOCK_NEW_PAGE,
    BLOCK_BOXES
} BlockKind;

enum { TABLE_COLUMNS_MAX = 12, CHART_WIDTH = 250, CHART_HEIGHT = 128 };

/* Heights of boxes to write in, in points. */
enum { BOX_FOR_A_LINE = 26, BOX_FOR_A_SIGNATURE = 32, BOX_FOR_A_PARAGRAPH = 76 };

enum { PICTURES_ON_ONE_PAGE = 4 };

typedef enum { ALIGN_LEFT, ALIGN_RIGHT } Alignment;

typedef struct {
    const char *heading; /* NULL ends a list. */
    int width;           /* Relative to the other columns. */
    Alignment alignment;
} Column;
#define COLUMNS(...) ((const Column[]){__VA_ARGS__, {0}})
#define TEXT_COLUMN(heading, width) ((Column){heading, width, ALIGN_LEFT})
#define NUMBER_COLUMN(heading, width) ((Column){heading, width, ALIGN_RIGHT})

typedef struct {
    BlockKind kind;
    char *text, *detail;
    guint32 rgb;
    /* A table's first row is its heading. In facts, every second cell is a label. */
    int columns;
    int widths[TABLE_COLUMNS_MAX];
    Alignment alignments[TABLE_COLUMNS_MAX];
    GPtrArray *cells;
    /* For BLOCK_BOXES: the height of the boxes. Each box has two cells, its label and its value. */
    int height;
    Chart chart;
    const void *chart_data;
    GBytes *picture; /* A thumbnail that the block owns. The text and the detail go below it. */
} Block;

typedef struct {
    char *title, *number;
    bool simulated;
    GPtrArray *blocks;
    char *subject; /* Text for the footer of every page, or NULL. The report owns it. */
    const Letterhead *letterhead; /* May be NULL. */
    bool one_page;                /* Scale a PDF down if necessary to fit one page. */
} Report;

Report *report_new(const char *title, const char *number, bool simulated);
void report_free(Report *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Report, report_free)

Block *report_add(Report *report, BlockKind kind, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* Each returns the new block, which the report owns. Add its cells row by row. */
Block *report_add_table(Report *report, const Column *columns);
Block *report_add_facts(Report *report);
/* Adds one row of equal boxes to write in. */
Block *report_add_boxes(Report *report, int count, int height);
void report_add_chart(Report *report, Chart chart, const void *data);

void block_cell(Block *block, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Adds a cell, with a dash if @text is NULL. */
void block_text(Block *block, const char *text);
/* Adds nothing if @value is NULL. */
void block_fact(Block *block, const char *label, const char *value);
/* The box is left blank if @value is NULL. */
void block_box(Block *block, const char *label, const char *value);
/* Returns the sum of the block's column widths. */
int block_total_width(const Block *block);

/* @summary must outlive the report. */
Report *report_compose(Db *db, const Summary *summary);
Report *report_compose_nonconformance(Db *db, const Summary *summary);

bool report_write_pdf(const Report *report, Outfile *file, GError **error);
void report_write_html(const Report *report, FILE *out);
