#include "reports/gauge/report.h"

#include "base/language.h"
#include "base/text.h"
#include "reports/document/blocks.h"
#include "reports/gauge/charts.h"
#include "reports/gauge/wording.h"

#include <string.h>

enum { NUMBER_CHARS = 12 };

static void add_warnings(Report *report, const GPtrArray *texts)
{
    for (guint i = 0; i < texts->len; i++)
        report_add(report, BLOCK_WARNING, "%s", (char *)texts->pdata[i]);
}

static void add_opening(Report *report, const GaugeStudy *study)
{
    static const guint32 colours[] = {
        [GAUGE_ACCEPTABLE] = GREEN, [GAUGE_MARGINAL] = AMBER, [GAUGE_UNACCEPTABLE] = RED};
    const GaugeQuantity *first = study->quantities->pdata[0];
    Block *banner =
        report_add(report, BLOCK_BANNER, "%s", _(gauge_verdict_banners[first->anova.verdict]));
    banner->detail = gauge_describe_verdict(first);
    banner->rgb = colours[first->anova.verdict];

    g_autofree char *size = gauge_describe_size(first);
    g_autofree char *operators = text_join(first->operators, ", ");
    g_autofree char *today = text_today();
    Block *facts = report_add_facts(report);
    block_fact(facts, _("Readings from"), study->source);
    block_fact(facts, _("Reported on"), today);
    block_fact(facts, _("Crossed study"), size);
    block_fact(facts, _("Operators"), operators);
    block_fact(facts, _("Module"), study->module);
    for (guint i = 0; i < study->remarks->len; i++) {
        g_autofree char *remark = language_retranslate_keeping_values(study->remarks->pdata[i]);
        report_add(report, BLOCK_WARNING, "%s", remark);
    }
}

static void add_signatures(Report *report)
{
    Block *boxes = report_add_boxes(report, 4, BOX_FOR_A_SIGNATURE);
    boxes->widths[0] = boxes->widths[2] = 2;
    block_box(boxes, _("Engineer's signature"), NULL);
    block_box(boxes, _("Date"), NULL);
    block_box(boxes, _("Approver's signature"), NULL);
    block_box(boxes, _("Date"), NULL);
}

static void add_overview(Report *report, const GaugeStudy *study)
{
    report_add(report, BLOCK_HEADING, _("Every measurement"));
    Block *table = report_add_table(
        report,
        COLUMNS(TEXT_COLUMN(_("Measurement"), 22), NUMBER_COLUMN(_("Mean"), 14),
                NUMBER_COLUMN(_("Gauge's deviation"), 18), NUMBER_COLUMN(_("Of study, %"), 13),
                NUMBER_COLUMN(_("Of tolerance, %"), 15), NUMBER_COLUMN(_("Categories"), 12),
                TEXT_COLUMN(_("Verdict"), 15)));
    for (guint i = 0; i < study->quantities->len; i++) {
        const GaugeQuantity *quantity = study->quantities->pdata[i];
        const Component *gauge = &quantity->anova.components[VARIANCE_GAUGE];
        if (quantity->obstacle) {
            g_autofree char *obstacle = language_retranslate_keeping_values(quantity->obstacle);
            report_add(report, BLOCK_TEXT, _("Not studied: %s. %s"), quantity->name, obstacle);
            continue;
        }
        block_text(table, quantity->name);
        block_text(table, QUANTITY(quantity->anova.mean, quantity->unit));
        block_text(table, QUANTITY(sqrt(gauge->variance), quantity->unit));
        block_text(table, gauge_fixed(gauge->percent_study, 2).text);
        block_text(table, gauge_fixed(gauge->percent_tolerance, 2).text);
        block_text(table, gauge_fixed(quantity->anova.categories, 0).text);
        block_text(table, _(gauge_verdict_words[quantity->anova.verdict]));
    }
}

static void add_components(Report *report, const GaugeQuantity *quantity)
{
    Block *table = report_add_table(
        report,
        COLUMNS(TEXT_COLUMN(_("Component"), 22), NUMBER_COLUMN(_("Variance"), 16),
                NUMBER_COLUMN(_("Of variance, %"), 15), NUMBER_COLUMN(_("Std deviation"), 16),
                NUMBER_COLUMN(_("Of study, %"), 15), NUMBER_COLUMN(_("Of tolerance, %"), 15)));
    for (Variance i = 0; i < VARIANCE_COUNT; i++) {
        const Component *component = &quantity->anova.components[i];
        if (!gauge_shows_component(quantity, i))
            continue;
        block_text(table, gauge_component_title(i).text);
        block_text(table, gauge_figure(component->variance).text);
        block_text(table, gauge_fixed(component->percent_variance, 2).text);
        block_text(table, QUANTITY(sqrt(component->variance), quantity->unit));
        block_text(table, gauge_fixed(component->percent_study, 2).text);
        block_text(table, gauge_fixed(component->percent_tolerance, 2).text);
    }
}

static void add_anova(Report *report, const Anova *anova)
{
    Block *table = report_add_table(
        report, COLUMNS(TEXT_COLUMN(_("Analysis of variance"), 22), NUMBER_COLUMN(_("Freedom"), 16),
                        NUMBER_COLUMN(_("Sum of squares"), 15), NUMBER_COLUMN(_("Mean square"), 16),
                        NUMBER_COLUMN("F", 15), NUMBER_COLUMN("p", 15)));
    for (AnovaTerm term = 0; term < TERM_COUNT; term++) {
        const AnovaRow *row = &anova->rows[term];
        if (!row->freedom)
            continue;
        block_text(table, _(anova_term_titles[term]));
        block_cell(table, "%d", row->freedom);
        block_text(table, gauge_figure(row->squares).text);
        block_text(table, gauge_figure(row->mean_square).text);
        block_text(table, gauge_figure(row->f).text);
        block_text(table, gauge_fixed(row->p, 3).text);
    }
}

static void add_quantity(Report *report, const GaugeQuantity *quantity)
{
    const Anova *anova = &quantity->anova;
    g_autofree char *limits =
        measurement_limits(quantity->limits.min, quantity->limits.max, quantity->unit);
    g_autofree char *model = gauge_describe_model(quantity);
    g_autoptr(GPtrArray) cautions = gauge_cautions(quantity);
    const char *verdict = _(gauge_verdict_words[anova->verdict]);
    if (gauge_quantity_is_named(quantity))
        report_add(report, BLOCK_HEADING, _("Study of \"%s\": %s"), quantity->name, verdict);
    else
        report_add(report, BLOCK_HEADING, _("Study of the readings: %s"), verdict);
    report_add(report, BLOCK_TEXT, _("Mean %s; %s. Distinct categories: %.0f. %s"),
               QUANTITY(anova->mean, quantity->unit), limits, anova->categories, model);
    if (quantity->instrument)
        report_add(report, BLOCK_TEXT, _("Measured with %s."), quantity->instrument);
    add_warnings(report, cautions);
    add_components(report, quantity);
    add_anova(report, anova);
    report_add_chart(report, gauge_chart_components, quantity);
    report_add_chart(report, gauge_chart_by_part, quantity);
    report_add_chart(report, gauge_chart_ranges, quantity);
    report_add_chart(report, gauge_chart_means, quantity);
    if (quantity->grid.operators > 1) {
        report_add_chart(report, gauge_chart_by_operator, quantity);
        report_add_chart(report, gauge_chart_interaction, quantity);
    }
}

/*
 * Returns the report number, which is derived from the readings, so the same readings give the same
 * number.
 */
static char *number_of(const GaugeQuantity *quantity)
{
    const GaugeGrid *grid = &quantity->grid;
    size_t count = (size_t)grid->parts * (size_t)grid->operators * (size_t)grid->trials;
    g_autofree char *sum = g_compute_checksum_for_data(
        G_CHECKSUM_SHA256, (const guchar *)grid->values, count * sizeof(double));
    return g_strdup_printf("G-%.*s", NUMBER_CHARS, sum);
}

static Report *compose(const GaugeStudy *study)
{
    g_autofree char *number = number_of(study->quantities->pdata[0]);
    Report *report = report_new(_("Gauge study"), number, study->simulated);
    add_opening(report, study);
    add_signatures(report);
    if (study->quantities->len > 1)
        add_overview(report, study);
    for (guint i = 0; i < study->quantities->len; i++) {
        const GaugeQuantity *quantity = study->quantities->pdata[i];
        if (quantity->obstacle)
            continue;
        if (study->quantities->len > 1)
            report_add(report, BLOCK_NEW_PAGE, "%s", "");
        add_quantity(report, quantity);
    }
    return report;
}

static bool ends_in(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && g_ascii_strcasecmp(dot, extension) == 0;
}

bool gauge_report_check_path(const char *path, GError **error)
{
    if (!ends_in(path, ".pdf") && !ends_in(path, ".html") && !ends_in(path, ".htm"))
        return qc_fail(error, QC_ERROR_INPUT,
                       "The name %s does not tell the format. End it in .pdf or .html.", path);
    g_autoptr(Outfile) trial = outfile_open(path, error);
    return trial != NULL;
}

bool gauge_report_write(const GaugeStudy *study, const Letterhead *letterhead, const char *path,
                        GError **error)
{
    g_autoptr(Outfile) file = outfile_open(path, error);
    if (!file)
        return false;
    g_autoptr(Report) report = compose(study);
    report->letterhead = letterhead;
    if (!ends_in(path, ".pdf"))
        report_write_html(report, file->stream);
    else if (!report_write_pdf(report, file, error))
        return false;
    return outfile_commit(file, error);
}
