/* An INI file whose tables are laid out as a standard prints them. */
#include "base/text.h"
#include "station/sampling/standards/cells.h"

#include <string.h>

enum { FORMAT_NEWEST = 2, FIRST_AQL_COLUMN = 2, ROWS_MAX = 100, COLUMNS_MAX = 100 };

/* One table of the file, split into words. Row 0 holds the headings. */
typedef struct {
    Tables *tables;
    Severity severity;
    int rows, columns;
    char **cells[ROWS_MAX];
    int lines[ROWS_MAX];
} Grid;

typedef bool ReadCell(const Grid *grid, int row, int column, GError **error);

static const char *word(const Grid *grid, int row, int column)
{
    return g_intern_string(grid->cells[row][column]);
}

static bool read_letter(const Grid *grid, int row, int column, GError **error)
{
    GArray *letters = grid->tables->letters;
    CodeLetter letter = {.level = word(grid, 0, column), .letter = word(grid, row, column)};
    const CodeLetter *last =
        letters->len ? &g_array_index(letters, CodeLetter, letters->len - 1) : NULL;
    if (column > 1 && last)
        letter.lots = last->lots;
    else if (!cell_span(grid->cells[row][0], &letter.lots, error) ||
             (last && !span_check_follows(last->lots, letter.lots, error)))
        return false;
    g_array_append_val(letters, letter);
    return true;
}

static bool read_numbers(const char *text, TablePlan *plan, GError **error)
{
    g_auto(GStrv) numbers = g_strsplit(text, "/", 2);
    if (!numbers[1])
        return qc_fail(error, QC_ERROR_INPUT, "\"%.40s\" is none of Ac/Re, v, ^ and -.", text);
    return text_to_int(numbers[0], "Ac", 0, SAMPLE_MAX, &plan->ac, error) &&
           text_to_int(numbers[1], "Re", 1, SAMPLE_MAX, &plan->re, error);
}

static bool follow_arrow(const Grid *grid, int *row, int column, GError **error)
{
    const char *arrow = grid->cells[*row][column];
    int step = g_str_equal(arrow, "v") ? 1 : g_str_equal(arrow, "^") ? -1 : 0;
    while (step && *row > 0 && *row < grid->rows && g_str_equal(grid->cells[*row][column], arrow))
        *row += step;
    return !step || (*row > 0 && *row < grid->rows && strchr(grid->cells[*row][column], '/')) ||
           qc_fail(error, QC_ERROR_INPUT, "the arrow leads to no plan.");
}

static bool read_master_plan(const Grid *grid, int row, int column, GError **error)
{
    TablePlan plan = {.severity = grid->severity, .lots = SPAN_ANY, .letter = word(grid, row, 0)};
    if (column < FIRST_AQL_COLUMN || g_str_equal(grid->cells[row][column], "-"))
        return true;
    if (!follow_arrow(grid, &row, column, error) ||
        !cell_aql(grid->cells[0][column], &plan.aql, error) ||
        !text_to_int(grid->cells[row][1], "n", 1, SAMPLE_MAX, &plan.n, error) ||
        !read_numbers(grid->cells[row][column], &plan, error) || !table_plan_check(&plan, error))
        return false;
    TablePlan tighter = {0};
    plan.tighter_ac = read_numbers(grid->cells[row][column - 1], &tighter, NULL) ? tighter.ac : -1;
    plan.plan_letter = word(grid, row, 0);
    g_array_append_val(grid->tables->plans, plan);
    return true;
}

static bool read_sample_size(const Grid *grid, int row, int column, GError **error)
{
    static const int shifts[] = {
        [SEVERITY_NORMAL] = 0, [SEVERITY_TIGHTENED] = -1, [SEVERITY_REDUCED] = 1};
    if (column == 1 || column == grid->columns - 1)
        return true;
    for (Severity each = 0; each < G_N_ELEMENTS(shifts); each++) {
        TablePlan plan = {.severity = each,
                          .lots = SPAN_ANY,
                          .letter = word(grid, row, 0),
                          .plan_letter = word(grid, row, 0),
                          .level = word(grid, 0, column),
                          .aql = NAN,
                          .re = 1,
                          .tighter_ac = -1};
        if (!text_to_int(grid->cells[row][column + shifts[each]], "n", 1, SAMPLE_MAX, &plan.n,
                         error))
            return false;
        g_array_append_val(grid->tables->plans, plan);
    }
    return true;
}

static bool read_limit_number(const Grid *grid, int row, int column, GError **error)
{
    const char *text = grid->cells[row][column];
    LimitNumber number = {0};
    if (g_str_equal(text, "*") || g_str_equal(text, "-"))
        return true;
    if (!cell_span(grid->cells[row][0], &number.units, error) ||
        !cell_aql(grid->cells[0][column], &number.aql, error) ||
        !text_to_int(text, "limit number", 0, SAMPLE_MAX, &number.limit, error))
        return false;
    g_array_append_val(grid->tables->limits, number);
    return true;
}

static void split_grid(Ini *ini, const char *name, Grid *grid)
{
    g_auto(GStrv) lines = g_strsplit(ini_text_or(ini, name, ""), "\n", -1);
    for (int line = 0; lines[line] && !ini_failed(ini); line++) {
        g_auto(GStrv) cells = text_split(lines[line], " \t");
        int count = (int)g_strv_length(cells);
        if (!count || *cells[0] == '#')
            continue;
        if (grid->rows == ROWS_MAX || count > COLUMNS_MAX) {
            ini_reject_within(ini, name, line, "a table has at most 100 rows and 100 columns.");
        } else if (grid->rows && count != grid->columns) {
            ini_reject_within(ini, name, line, "the row needs one cell under each heading.");
        } else {
            grid->columns = count;
            grid->lines[grid->rows] = line;
            grid->cells[grid->rows++] = g_steal_pointer(&cells);
        }
    }
    for (int row = 1; row < grid->rows; row++)
        for (int above = 1; above < row; above++)
            if (g_str_equal(grid->cells[row][0], grid->cells[above][0]))
                ini_reject_within(ini, name, grid->lines[row], "this row is given twice.");
}

static void read_grid(Ini *ini, const char *name, Grid grid, ReadCell *read_cell)
{
    split_grid(ini, name, &grid);
    for (int row = 1; row < grid.rows; row++)
        for (int column = 1; column < grid.columns && !ini_failed(ini); column++) {
            g_autoptr(GError) cause = NULL;
            if (read_cell(&grid, row, column, &cause))
                continue;
            g_prefix_error(&cause, "under %.40s: ", grid.cells[0][column]);
            ini_reject_within(ini, name, grid.lines[row], cause->message);
        }
    for (int row = 0; row < grid.rows; row++)
        g_strfreev(grid.cells[row]);
}

static void add_name(Tables *tables, const char *spelling, const char *title)
{
    StandardName name = {g_intern_string(spelling), g_intern_string(title)};
    g_array_append_val(tables->names, name);
}

/* Each line has the form "short name = name in reports, other spellings". */
static void read_names(Ini *ini, Tables *tables)
{
    ini_enter(ini, "names");
    for (const char *const *key = ini_keys(ini); *key; key++) {
        g_auto(GStrv) spellings = text_split(ini_text(ini, *key), ",");
        if (spellings[0])
            add_name(tables, *key, spellings[0]);
        for (char **each = spellings; *each; each++)
            add_name(tables, *each, spellings[0]);
    }
    if (!tables->names->len)
        ini_reject(ini, NULL, "name the standard here, as \"short name = name in reports\".");
}

static void check_letters_have_plans(Ini *ini, const Tables *tables)
{
    if (!tables->letters->len || !tables->plans->len)
        ini_reject(ini, NULL, "give [table letters], and [table normal] or [table sample sizes].");
    TABLE_EACH (CodeLetter, letter, tables->letters) {
        bool found = false;
        TABLE_EACH (TablePlan, plan, tables->plans)
            found |= plan->letter == letter->letter && plan->severity == SEVERITY_NORMAL;
        if (!found)
            ini_reject(ini, "letters", "the letter %.40s has no normal plan.", letter->letter);
    }
}

static bool read_file(Tables *tables, const char *text, const char *path, GError **error)
{
    g_autoptr(Ini) ini = ini_parse_blocks(text, path, "table", error);
    if (!ini)
        return false;
    ini_enter(ini, "standard");
    ini_check_format(ini, FORMAT_NEWEST);
    tables->switching = (Standard)ini_choice_or(ini, "switching", standard_names, STANDARD_OWN);
    tables->usual_level = g_intern_string(ini_text_or(ini, "usual-level", NULL));
    read_names(ini, tables);
    ini_enter(ini, "table");
    read_grid(ini, "letters", (Grid){.tables = tables}, read_letter);
    for (Severity each = SEVERITY_NORMAL; each <= SEVERITY_REDUCED; each++)
        read_grid(ini, severity_names[each], (Grid){.tables = tables, .severity = each},
                  read_master_plan);
    if (!tables->plans->len)
        read_grid(ini, "sample sizes", (Grid){.tables = tables}, read_sample_size);
    read_grid(ini, "limit numbers", (Grid){.tables = tables}, read_limit_number);
    check_letters_have_plans(ini, tables);
    return ini_finish(ini, error);
}

static bool recognises(const char *text)
{
    return g_regex_match_simple("^\\s*\\[\\s*(standard|names|table .*)\\s*\\]", text,
                                G_REGEX_MULTILINE | G_REGEX_CASELESS, 0);
}

const TablesFormat format_published = {recognises, read_file};
