#include "station/receiving/lists/row_part.h"

#include "station/receiving/lists/cells.h"

#include <string.h>

RowPart row_part(const Columns *columns, const SheetRow *row, const PartIndex *parts)
{
    int best = columns->of[LIST_PART];
    RowPart part = {sheet_cell(row, best)->text, NULL, best};
    part.module = cell_module(parts, part.text);
    for (int column = 0; !part.module && column < (int)row->cells->len; column++) {
        const char *text = sheet_cell(row, column)->text;
        if (!columns->holds_part[column] || column == best || !*text)
            continue;
        const char *module = cell_module(parts, text);
        if (module || !*part.text)
            part = (RowPart){text, module, column};
    }
    return part;
}

/*
 * Returns whether @text contains the module's name, as a distributor's number or a description may.
 */
static bool contains_module_name(const char *text, const char *module)
{
    g_autofree char *whole = heading_key(text);
    g_autofree char *name = heading_key(module);
    return strstr(whole, name);
}

/* The other part columns of a module's row must not match or nearly match a different module. */
static bool check_agreement(const Columns *columns, const SheetRow *row, const PartIndex *parts,
                            const RowPart *part, GError **error)
{
    for (int column = 0; column < (int)row->cells->len; column++) {
        const char *text = sheet_cell(row, column)->text;
        if (!columns->holds_part[column] || column == part->column || !*text)
            continue;
        const char *module = cell_module(parts, text);
        /*
         * Text with spaces is not a near miss: a description may name the controller and the size,
         * as a board's profile does.
         */
        bool disagrees = module ? module != part->module
                                : !strchr(text, ' ') && !contains_module_name(text, part->module) &&
                                      cell_near_module(parts, text) &&
                                      g_ascii_strtoll(text, NULL, 10) == 0;
        if (!disagrees)
            continue;
        g_autofree char *one = columns_title(columns, part->column);
        g_autofree char *other = columns_title(columns, column);
        return qc_fail(error, QC_ERROR_INPUT,
                       _("the part is ambiguous: \"%.80s\" is %s, but the row also says \"%.80s\". "
                         "Correct it, or give --column \"part=%s\" or --column \"part=%s\"."),
                       part->text, part->module, text, one, other);
    }
    return true;
}

/*
 * A module's name in a column such as the lot or quantity shows that the row's cells have shifted.
 */
static bool check_in_place(const Columns *columns, const SheetRow *row, const PartIndex *parts,
                           GError **error)
{
    for (int column = 0; column < (int)row->cells->len; column++) {
        const char *text = sheet_cell(row, column)->text;
        if (!*text || !columns_is_taken(columns, column) || !cell_module(parts, text))
            continue;
        g_autofree char *title = columns_title(columns, column);
        return qc_fail(error, QC_ERROR_INPUT,
                       _("the module \"%.80s\" stands under \"%s\". Put the row's cells in the "
                         "header's order."),
                       text, title);
    }
    return true;
}

/* A row with an unknown part is skipped only if none of its cells suggests a known module. */
static bool check_unknown_part(const Columns *columns, const SheetRow *row, const PartIndex *parts,
                               const RowPart *part, GError **error)
{
    for (int column = 0; column < (int)row->cells->len; column++) {
        const char *text = sheet_cell(row, column)->text;
        if (!*text || columns_is_taken(columns, column) ||
            (columns->part_is_named && !columns->holds_part[column]))
            continue;
        const char *module = cell_module(parts, text);
        const char *near = cell_near_module(parts, text);
        if (!module && !near)
            continue;
        if (column == part->column)
            return qc_fail(
                error, QC_ERROR_INPUT,
                _("the part \"%.80s\" is unknown, but close to %s. Correct it, or add it "
                  "to part-numbers in that profile. If it is another part, give it a "
                  "profile, or delete the row."),
                text, near);
        g_autofree char *own = columns_title(columns, part->column);
        g_autofree char *other = columns_title(columns, column);
        return qc_fail(
            error, QC_ERROR_INPUT,
            _("the part \"%.80s\" is unknown, but \"%.80s\" under \"%s\" suggests %s. If "
              "it is that, add its number to part-numbers in the profile. If not, give "
              "--column \"part=%s\" to skip it."),
            part->text, text, other, module ? module : near, own);
    }
    g_autofree char *name = NULL;
    const SheetCell *cell = sheet_cell(row, part->column);
    /* A part number that a spreadsheet has corrupted may have been a known module's. */
    bool may_be_corrupted = cell->kind == CELL_BROKEN || *cell->text == '#' ||
                            (g_ascii_isdigit(*cell->text) && strstr(cell->text, "E+"));
    return !may_be_corrupted || cell_read_name(cell, _("part"), &name, error);
}

bool row_part_check(const Columns *columns, const SheetRow *row, const PartIndex *parts,
                    const RowPart *part, GError **error)
{
    return part->module ? check_agreement(columns, row, parts, part, error)
                        : check_in_place(columns, row, parts, error) &&
                              check_unknown_part(columns, row, parts, part, error);
}
