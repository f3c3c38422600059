#include "reports/document/blocks.h"

#include <string.h>

static void block_free(void *data)
{
    Block *block = data;
    g_free(block->text);
    g_free(block->detail);
    g_ptr_array_unref(block->cells);
    g_bytes_unref(block->picture);
    g_free(block);
}

Report *report_new(const char *title, const char *number, bool simulated)
{
    Report *report = g_new(Report, 1);
    *report = (Report){.title = g_strdup(title),
                       .number = g_strdup(number),
                       .simulated = simulated,
                       .blocks = g_ptr_array_new_with_free_func(block_free)};
    return report;
}

void report_free(Report *report)
{
    if (!report)
        return;
    g_free(report->title);
    g_free(report->number);
    g_free(report->subject);
    g_ptr_array_unref(report->blocks);
    g_free(report);
}

Block *report_add(Report *report, BlockKind kind, const char *format, ...)
{
    Block *block = g_new0(Block, 1);
    va_list args;
    va_start(args, format);
    block->text = g_strdup_vprintf(format, args);
    va_end(args);
    block->kind = kind;
    block->cells = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(report->blocks, block);
    return block;
}

Block *report_add_table(Report *report, const Column *columns)
{
    Block *block = report_add(report, BLOCK_TABLE, "%s", "");
    for (; columns->heading; columns++) {
        g_assert(block->columns < TABLE_COLUMNS_MAX);
        block->widths[block->columns] = columns->width;
        block->alignments[block->columns++] = columns->alignment;
        block_text(block, columns->heading);
    }
    return block;
}

Block *report_add_facts(Report *report)
{
    Block *block = report_add(report, BLOCK_FACTS, "%s", "");
    block->columns = 4;
    memcpy(block->widths, (const int[]){15, 35, 15, 35}, 4 * sizeof(int));
    return block;
}

Block *report_add_boxes(Report *report, int count, int height)
{
    g_assert(count <= TABLE_COLUMNS_MAX);
    Block *block = report_add(report, BLOCK_BOXES, "%s", "");
    block->columns = count;
    block->height = height;
    for (int i = 0; i < count; i++)
        block->widths[i] = 1;
    return block;
}

void report_add_chart(Report *report, Chart chart, const void *data)
{
    Block *block = report_add(report, BLOCK_CHART, "%s", "");
    block->chart = chart;
    block->chart_data = data;
}

void block_cell(Block *block, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_ptr_array_add(block->cells, g_strdup_vprintf(format, args));
    va_end(args);
}

void block_text(Block *block, const char *text)
{
    block_cell(block, "%s", text ? text : "–");
}

void block_fact(Block *block, const char *label, const char *value)
{
    if (!value)
        return;
    block_text(block, label);
    block_text(block, value);
}

void block_box(Block *block, const char *label, const char *value)
{
    block_text(block, label);
    block_text(block, value ? value : "");
}

int block_total_width(const Block *block)
{
    int shares = 0;
    for (int i = 0; i < block->columns; i++)
        shares += block->widths[i];
    return MAX(shares, 1);
}
