/* The one page that goes to the supplier of a rejected lot. The lot's report has the rest. */
#include "base/text.h"
#include "reports/document/sections.h"

enum { KINDS_LISTED = 8, REMARKS_LISTED = 2, TEXT_COLUMNS = 260, CELL_COLUMNS = 170 };
enum { RANGES_LISTED = 6, NUMBER_SUM_CHARS = 4, HASH_CHARS = 16 };

/* The sort is stable, so the commonest defects stay first within each class. */
static int most_severe_first(const void *a, const void *b)
{
    return (int)((const DefectCount *)b)->defect_class -
           (int)((const DefectCount *)a)->defect_class;
}

/*
 * Removes entries from the end of @kinds until the list fits, but keeps at least one entry of each
 * class.
 */
static void shorten(Rows *kinds)
{
    for (int i = rows_count(kinds) - 1; i > 0 && rows_count(kinds) > KINDS_LISTED; i--)
        if (most_severe_first(rows_at(kinds, i - 1), rows_at(kinds, i)) == 0)
            rows_remove(kinds, i);
}

static void add_defects(Report *report, const Summary *summary)
{
    g_auto(Rows) kinds = rows_copy(&summary->defect_counts);
    if (!rows_count(&kinds))
        return;
    g_array_sort(kinds.array, most_severe_first);
    shorten(&kinds);
    report_add(report, BLOCK_HEADING, _("What was wrong"));
    Block *table =
        report_add_table(report, COLUMNS(TEXT_COLUMN(_("Defect"), 22), TEXT_COLUMN(_("Class"), 8),
                                         NUMBER_COLUMN(C_("count", "Units"), 6),
                                         TEXT_COLUMN(_("First found on"), 20),
                                         TEXT_COLUMN(_("Finding and limit"), 44)));
    ROWS_EACH (DefectCount, kind, &kinds) {
        block_text(table, kind->title);
        block_text(table, class_title(kind->defect_class));
        block_cell(table, "%d", kind->units);
        block_text(table, kind->serial);
        block_text(table, kind->finding);
    }
    int others = rows_count(&summary->defect_counts) - rows_count(&kinds);
    if (others)
        report_add(report, BLOCK_TEXT, _("Other kinds of defect, in the lot's report: %d."),
                   others);
}

/*
 * Adds the range of failing values, because the table of defects shows only the first unit's value.
 */
static void add_ranges(Report *report, const Summary *summary)
{
    int count = 0;
    for (guint i = 0; i < summary->series->len; i++) {
        const Series *series = summary->series->pdata[i];
        if (series->failed < 2 || ++count > RANGES_LISTED)
            continue;
        g_autofree char *limits = measurement_limits(series->min, series->max, series->unit);
        g_autofree char *conditions = words_of_conditions(series->conditions);
        g_autofree char *name = conditions ? g_strdup_printf("%s (%s)", series->title, conditions)
                                           : g_strdup(series->title);
        report_add(report, BLOCK_TEXT, _("%s: %d units failed, from %s to %s; %s."), name,
                   series->failed, QUANTITY(series->failures.min, series->unit),
                   QUANTITY(series->failures.max, series->unit), limits);
    }
    if (count > RANGES_LISTED)
        report_add(report, BLOCK_TEXT,
                   _("Other measurements that several units failed, in the lot's report: %d."),
                   count - RANGES_LISTED);
}

static void add_remarks(Report *report, const Summary *summary)
{
    const GPtrArray *remarks = summary->remarks;
    for (guint i = 0; i < MIN(remarks->len, (guint)REMARKS_LISTED); i++)
        report_add(report, BLOCK_WARNING, "%s", (char *)remarks->pdata[i]);
    if (remarks->len > REMARKS_LISTED)
        report_add(report, BLOCK_TEXT, _("Other remarks, in the lot's report: %d."),
                   (int)remarks->len - REMARKS_LISTED);
}

static void add_answer(Report *report)
{
    report_add(report, BLOCK_HEADING, _("Supplier's answer"));
    Block *boxes = report_add_boxes(report, 3, BOX_FOR_A_PARAGRAPH);
    block_box(boxes, _("Containment"), NULL);
    block_box(boxes, _("Root cause"), NULL);
    block_box(boxes, _("Corrective action"), NULL);
    boxes = report_add_boxes(report, 2, BOX_FOR_A_SIGNATURE);
    boxes->widths[0] = 2;
    block_box(boxes, _("Name and signature"), NULL);
    block_box(boxes, _("Date"), NULL);
}

static void cut(char **text, int columns)
{
    g_autofree char *whole = *text;
    *text = whole ? words_cut(whole, columns) : NULL;
}

/*
 * The numbers of blocks and rows are already limited, so truncating the text limits the page's
 * length.
 */
static void cut_long_texts(Report *report)
{
    for (guint i = 0; i < report->blocks->len; i++) {
        Block *block = report->blocks->pdata[i];
        cut(&block->text, block->picture ? CELL_COLUMNS / 4 : TEXT_COLUMNS);
        cut(&block->detail, block->picture ? CELL_COLUMNS / 2 : 2 * TEXT_COLUMNS);
        for (guint cell = 0; cell < block->cells->len; cell++)
            cut((char **)&block->cells->pdata[cell], CELL_COLUMNS);
    }
}

/*
 * Returns the report number. The supplier quotes it, so it must not depend on later records. Its
 * last part distinguishes reports from different stations.
 */
static char *number_of(const Lot *lot)
{
    g_autofree char *origin = g_strconcat(lot->receipt.name, " ", lot->inspection.started_at, NULL);
    g_autofree char *sum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, origin, -1);
    return g_strdup_printf("NCR-%05" G_GINT64_FORMAT "-%d-%.*s", lot->receipt.id,
                           lot->inspection.attempt, NUMBER_SUM_CHARS, sum);
}

static void add_issue(Block *facts, const Summary *summary)
{
    g_autofree char *today = text_today();
    g_autofree char *hash = g_strndup(summary->hash, HASH_CHARS);
    block_fact(facts, _("Date of issue"), today);
    block_fact(facts, _("Records' hash"), hash);
}

Report *report_compose_nonconformance(Db *db, const Summary *summary)
{
    g_autofree char *number = number_of(summary->lot);
    Report *report = compose_begin(summary, _("Nonconformance report"), number);
    report->one_page = true;
    add_issue(compose_opening(report, summary), summary);
    add_remarks(report, summary);
    compose_warnings(report, summary);
    add_defects(report, summary);
    add_ranges(report, summary);
    compose_criteria(report, summary->lot);
    compose_photographs(report, db, summary);
    compose_disposition(report, summary->lot, false);
    compose_signatures(report, summary);
    add_answer(report);
    cut_long_texts(report);
    return report;
}
