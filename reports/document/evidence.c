/* The evidence for a verdict: charts, findings by serial, and each unit's values. */
#include "reports/document/sections.h"

enum { CHARTS_MAX = 12, UNIT_TABLE_SERIES = 6 };

static void add_charts(Report *report, const Summary *summary)
{
    const Lot *lot = summary->lot;
    if (!summary->counted && !rows_count(&lot->plans))
        return;
    if (summary->counted)
        report_add(report, BLOCK_NEW_PAGE, "%s", "");
    report_add(report, BLOCK_HEADING, _("Charts"));
    if (rows_count(&summary->pareto.counts))
        report_add_chart(report, chart_pareto, summary);
    if (summary->spots->len)
        report_add_chart(report, chart_map, summary);
    if (rows_count(&lot->plans))
        report_add_chart(report, chart_operating_characteristic, summary);
    if (rows_count(&summary->trend))
        report_add_chart(report, chart_trend, summary);
    for (guint i = 0, shown = 0; i < summary->series->len && shown < CHARTS_MAX; i++) {
        const Series *series = summary->series->pdata[i];
        if (!g_str_equal(series->unit, "A"))
            continue;
        shown++;
        report_add_chart(report, chart_histogram, series);
        if (lot_kind(lot)->continuous)
            report_add_chart(report, chart_control, series);
    }
}

static void add_notes(Report *report, const char *heading, const Rows *notes)
{
    if (!rows_count(notes))
        return;
    bool placed = ((UnitNote *)rows_at(notes, 0))->place != NULL;
    report_add(report, BLOCK_HEADING, "%s", heading);
    Block *table = report_add_table(
        report, placed ? COLUMNS(NUMBER_COLUMN(_("Unit"), 5), TEXT_COLUMN(_("Taken from"), 21),
                                 TEXT_COLUMN(_("Serial"), 19), TEXT_COLUMN(_("Result"), 8),
                                 TEXT_COLUMN(_("Finding"), 47))
                       : COLUMNS(TEXT_COLUMN(_("Serial"), 30), TEXT_COLUMN(_("Result"), 8),
                                 TEXT_COLUMN(_("Finding"), 62)));
    ROWS_EACH (UnitNote, note, notes) {
        if (placed) {
            block_cell(table, note->position > 0 ? "%d" : "–", note->position);
            block_text(table, note->place);
        }
        block_text(table, note->serial);
        block_text(table, note->verdict == VERDICT_FAIL ? class_title(note->worst)
                                                        : _(verdict_names[note->verdict]));
        block_text(table, note->text);
    }
}

void compose_units(Report *report, const Summary *summary)
{
    if (!summary->counted)
        return;
    report_add(report, BLOCK_HEADING, _("Units"));
    if (summary->counted > SUMMARY_UNITS_LISTED) {
        report_add(report, BLOCK_TEXT,
                   _("The values of all %d units are in this report's XLSX, CSV and JSON forms."),
                   summary->counted);
        return;
    }
    guint shown = MIN(summary->columns->len, (guint)UNIT_TABLE_SERIES);
    g_auto(GStrv) names = g_new0(char *, shown + 1);
    for (guint i = 0; i < shown; i++)
        names[i] = words_of_measurement(((Series *)summary->columns->pdata[i])->name, PHASE_NONE);
    enum { FIXED_COLUMNS = 3 };
    Column columns[FIXED_COLUMNS + UNIT_TABLE_SERIES + 1] = {
        NUMBER_COLUMN(_("Unit"), 5), TEXT_COLUMN(_("Serial"), 22), TEXT_COLUMN(_("Result"), 12)};
    for (guint i = 0; i < shown; i++)
        columns[FIXED_COLUMNS + i] = NUMBER_COLUMN(names[i], 12);
    Block *table = report_add_table(report, columns);
    for (guint u = 0; u < summary->units->len; u++) {
        const Unit *unit = summary->units->pdata[u];
        block_cell(table, "%d", unit->position > 0 ? unit->position : (int)u + 1);
        block_text(table, unit->serial);
        block_cell(table, "%s%s%s",
                   unit->verdict == VERDICT_FAIL ? class_title(unit->worst) : _("pass"),
                   unit->phase ? ", " : "", words_of(phase_names[unit->phase]));
        for (guint i = 0; i < shown; i++) {
            const Measurement *m = series_measurement(summary->columns->pdata[i], unit);
            block_cell(table, "%s%s", m && m->result == RESULT_FAIL ? "× " : "",
                       m ? QUANTITY(m->value, m->unit) : "–");
        }
    }
}

void compose_evidence(Report *report, const Summary *summary)
{
    add_charts(report, summary);
    add_notes(report, _("Defects by serial"), &summary->defectives);
    add_notes(report, _("Bench errors, retests, corrections and overruled findings"),
              &summary->irregular);
    add_notes(report, _("Found in earlier inspections of this lot"), &summary->earlier);
}
