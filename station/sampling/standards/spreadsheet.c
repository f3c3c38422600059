/* A company's own table as delimited text: a row for each range of lot sizes. */
#include "base/sheets/csv.h"
#include "base/text.h"
#include "station/sampling/standards/cells.h"

enum { PLANS_MAX = 5000 };

typedef enum { LOTS, FROM, TO, SEVERITY, AQL, SAMPLE, AC, RE, NOTE, COLUMN_KINDS } ColumnKind;

static const char *const *const headings[COLUMN_KINDS] = {
    [LOTS] =
        (const char *const[]){"lot size", "lot", "batch size", "lot or batch size", "批量", NULL},
    [FROM] = (const char *const[]){"from", "lot from", "lot size from", "min", "lot min", NULL},
    [TO] = (const char *const[]){"to", "lot to", "lot size to", "max", "lot max", NULL},
    [SEVERITY] = (const char *const[]){"severity", "inspection", NULL},
    [AQL] = (const char *const[]){"aql", NULL},
    [SAMPLE] = (const char *const[]){"n", "sample", "sample size", "样本量", NULL},
    [AC] = (const char *const[]){"ac", "c", "accept", "acceptance number", "接收数", NULL},
    [RE] = (const char *const[]){"re", "reject", "rejection number", "拒收数", NULL},
    [NOTE] = (const char *const[]){"note", "notes", "comment", "comments", "remarks", "备注", NULL},
};

typedef struct {
    CsvReader reader;
    GPtrArray *heading;
    int columns[COLUMN_KINDS]; /* -1 for a missing column. */
    GArray *plans;
} Sheet;

/* Returns COLUMN_KINDS for an unknown heading. */
static ColumnKind kind_of(const char *heading)
{
    for (ColumnKind kind = 0; kind < COLUMN_KINDS; kind++)
        for (const char *const *name = headings[kind]; *name; name++)
            if (cell_same_name(*name, heading))
                return kind;
    return COLUMN_KINDS;
}

static bool is_heading(const GPtrArray *row)
{
    for (guint i = 0; row->len > 1 && i < row->len; i++)
        if (kind_of(row->pdata[i]) <= FROM)
            return true;
    return false;
}

/* Returns the heading row, skipping any title lines; or NULL. */
static GPtrArray *find_heading(const char *text, CsvReader *reader)
{
    enum { TITLE_LINES_MAX = 30 };
    for (const char *separator = "\t;,|"; *separator; separator++) {
        *reader = (CsvReader){.at = text, .separator = *separator};
        while (*reader->at && reader->line < TITLE_LINES_MAX) {
            g_autoptr(GPtrArray) row = csv_next_row(reader, NULL);
            if (!row)
                break;
            if (is_heading(row))
                return g_steal_pointer(&row);
        }
    }
    return NULL;
}

static bool read_heading(Sheet *sheet, GError **error)
{
    int *columns = sheet->columns;
    bool has_aql_columns = false;
    for (ColumnKind kind = 0; kind < COLUMN_KINDS; kind++)
        columns[kind] = -1;
    for (guint i = 0; i < sheet->heading->len; i++) {
        const char *heading = sheet->heading->pdata[i];
        ColumnKind kind = kind_of(heading);
        double aql = NAN;
        if (kind < COLUMN_KINDS && columns[kind] >= 0)
            return qc_fail(error, QC_ERROR_INPUT, "\"%.40s\" repeats another heading.", heading);
        if (kind < COLUMN_KINDS)
            columns[kind] = (int)i;
        else if (cell_aql(heading, &aql, NULL))
            has_aql_columns = true;
        else if (*heading)
            return qc_fail(
                error, QC_ERROR_INPUT,
                "unknown heading \"%.40s\". Use Lot size (or From and To), n, Ac, Re, AQL, "
                "Severity, Note, or an AQL such as 0.65.",
                heading);
    }
    if ((columns[FROM] < 0) != (columns[TO] < 0) || (columns[LOTS] < 0) == (columns[FROM] < 0))
        return qc_fail(error, QC_ERROR_INPUT, "give either Lot size, or both From and To.");
    return (has_aql_columns ? columns[SAMPLE] < 0 && columns[AQL] < 0 : columns[SAMPLE] >= 0) ||
           qc_fail(error, QC_ERROR_INPUT,
                   "give the sample sizes either under n, or in a column for each AQL.");
}

static const char *cell_at(const GPtrArray *row, int column)
{
    return column >= 0 && (guint)column < row->len ? row->pdata[column] : "";
}

static bool read_lots(const Sheet *sheet, const GPtrArray *row, Span *lots, GError **error)
{
    static const char *const no_end[] = {"", "+", "-", "∞", "over", "and over", "and above", NULL};
    const char *to = cell_at(row, sheet->columns[TO]);
    if (sheet->columns[LOTS] >= 0)
        return cell_span(cell_at(row, sheet->columns[LOTS]), lots, error);
    *lots = SPAN_ANY;
    return cell_count(cell_at(row, sheet->columns[FROM]), "lot size", 0, &lots->from, error) &&
           (text_index(no_end, to) >= 0 ||
            cell_count(to, "upper lot size", lots->from, &lots->to, error));
}

/* Reads everything but the sample size. If there is no Ac column, Ac is 0. */
static bool read_terms(const Sheet *sheet, const GPtrArray *row, TablePlan *plan, GError **error)
{
    static const char *const severities[] = {"normal", "tightened", "reduced", NULL};
    const int *columns = sheet->columns;
    int severity = SEVERITY_NORMAL;
    if (!read_lots(sheet, row, &plan->lots, error) ||
        (columns[SEVERITY] >= 0 &&
         !text_choose(severities, cell_at(row, columns[SEVERITY]), "severity", &severity, error)) ||
        (columns[AQL] >= 0 && !cell_aql(cell_at(row, columns[AQL]), &plan->aql, error)) ||
        (columns[AC] >= 0 && !cell_count(cell_at(row, columns[AC]), "Ac", 0, &plan->ac, error)))
        return false;
    plan->severity = (Severity)severity;
    plan->re = plan->ac + 1;
    return columns[RE] < 0 || cell_count(cell_at(row, columns[RE]), "Re", 1, &plan->re, error);
}

static bool add_plan(Sheet *sheet, TablePlan plan, const char *sample, GError **error)
{
    static const char *const whole_lot[] = {"all", "*", "100%", "100 %", "全检", NULL};
    plan.n = SAMPLE_ALL;
    if ((text_index(whole_lot, sample) < 0 &&
         !cell_count(sample, "sample size", 1, &plan.n, error)) ||
        !table_plan_check(&plan, error))
        return false;
    g_array_append_val(sheet->plans, plan);
    return sheet->plans->len <= PLANS_MAX ||
           qc_fail(error, QC_ERROR_INPUT, "the table is over the limit of %d plans.", PLANS_MAX);
}

static bool is_blank(const GPtrArray *row)
{
    for (guint i = 0; i < row->len; i++)
        if (*cell_at(row, (int)i))
            return false;
    return true;
}

static bool read_row(Sheet *sheet, const GPtrArray *row, GError **error)
{
    TablePlan plan = {.aql = NAN, .tighter_ac = -1, .line = sheet->reader.line};
    if (!read_terms(sheet, row, &plan, error))
        return false;
    for (int i = 0; (guint)i < MAX(row->len, sheet->heading->len); i++) {
        const char *heading = cell_at(sheet->heading, i);
        if (!*heading && *cell_at(row, i))
            return qc_fail(error, QC_ERROR_INPUT, "\"%.40s\" is under no heading.",
                           cell_at(row, i));
        if ((i == sheet->columns[SAMPLE] || cell_aql(heading, &plan.aql, NULL)) &&
            !add_plan(sheet, plan, cell_at(row, i), error)) {
            g_prefix_error(error, "under %.40s: ", heading);
            return false;
        }
    }
    return true;
}

static int by_aql_severity_and_size(const void *first, const void *second)
{
    const TablePlan *a = first;
    const TablePlan *b = second;
    if (!cell_same_aql(a->aql, b->aql))
        return a->aql < b->aql ? -1 : 1;
    return a->severity != b->severity ? (int)a->severity - (int)b->severity
                                      : a->lots.from - b->lots.from;
}

static bool check_ranges(Sheet *sheet, GError **error)
{
    g_array_sort(sheet->plans, by_aql_severity_and_size);
    const TablePlan *before = NULL;
    TABLE_EACH (TablePlan, plan, sheet->plans) {
        bool same_aql = before && cell_same_aql(before->aql, plan->aql);
        sheet->reader.line = plan->line;
        if (!same_aql && plan->severity != SEVERITY_NORMAL)
            return qc_fail(error, QC_ERROR_INPUT, "this %s plan has no normal one beside it.",
                           severity_names[plan->severity]);
        if (same_aql && before->severity == plan->severity &&
            !span_check_follows(before->lots, plan->lots, error))
            return false;
        before = plan;
    }
    return before || qc_fail(error, QC_ERROR_INPUT, "no plan follows the headings.");
}

static bool read_sheet(Sheet *sheet, GError **error)
{
    if (!read_heading(sheet, error))
        return false;
    while (*sheet->reader.at) {
        g_autoptr(GPtrArray) row = csv_next_row(&sheet->reader, error);
        if (!row || (!is_blank(row) && !read_row(sheet, row, error)))
            return false;
    }
    return check_ranges(sheet, error);
}

static bool read_file(Tables *tables, const char *text, const char *path, GError **error)
{
    Sheet sheet = {.plans = tables->plans};
    g_autoptr(GPtrArray) heading = find_heading(text, &sheet.reader);
    if (!heading)
        return qc_fail(error, QC_ERROR_INPUT,
                       "%s: no row of headings was found. A sampling table needs \"Lot size\" and "
                       "\"n\", with commas, semicolons or tabs between them.",
                       path);
    sheet.heading = heading;
    if (!read_sheet(&sheet, error)) {
        g_prefix_error(error, "%s:%d: ", path, sheet.reader.line);
        return false;
    }
    g_autofree char *title = g_filename_display_basename(path);
    StandardName name = {g_intern_string(title), g_intern_string(title)};
    g_array_append_val(tables->names, name);
    tables->switching = STANDARD_OWN;
    return true;
}

static bool recognises(const char *text)
{
    CsvReader reader;
    g_autoptr(GPtrArray) heading = find_heading(text, &reader);
    return heading != NULL;
}

const TablesFormat format_spreadsheet = {recognises, read_file};
