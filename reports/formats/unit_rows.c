/* The row of a unit's record, in CSV and in a workbook. */
#include "base/language.h"
#include "reports/formats/cells.h"
#include "reports/words.h"
#include "station/lots/earlier_verdicts.h"
#include "station/lots/retranslate.h"

void put_unit_headings(Table *table, const Summary *summary)
{
    const GPtrArray *all = summary->columns;
    put_texts(table,
              TEXTS(_("lot"), _("module"), _("supplier"), _("simulated"), _("record"),
                    _("position"), _("place"), _("phase"), _("serial"), _("verdict"), _("class"),
                    _("counted"), _("finding"), _("reason"), _("inspector"), _("started_at")));
    for (guint i = 0; i < all->len; i++) {
        const Series *series = all->pdata[i];
        bool repeated = false;
        for (guint other = 0; other < all->len; other++)
            repeated |=
                other != i && g_str_equal(((Series *)all->pdata[other])->name, series->name);
        g_autofree char *title = words_of_measurement(series->name, PHASE_NONE);
        g_autofree char *conditions = words_of_conditions(series->conditions);
        g_autofree char *name =
            g_strconcat(title, *series->unit ? " (" : "", series->unit, *series->unit ? ")" : "",
                        repeated ? _(" at ") : NULL, conditions, NULL);
        put_text(table, name);
    }
    put_texts(table, TEXTS(_("delivery"), _("lot_verdict"), _("records"), _("attempt"),
                           _("earlier_verdicts")));
    end_row(table);
}

void put_unit_row(Table *table, const Summary *summary, const Unit *unit)
{
    const Receipt *receipt = &summary->lot->receipt;
    g_autofree char *finding = unit_describe_fully(unit);
    g_autofree char *place = language_retranslate(unit->place);
    g_autofree char *reason = reason_retranslate(unit->reason);
    put_text(table, receipt->name);
    put_text(table, receipt->part);
    put_text(table, receipt->supplier);
    put_text(table, unit->simulated ? _("SIMULATED") : _("no"));
    put_number(table, (double)unit->id);
    put_count(table, unit->position);
    const char *const texts[] = {place,
                                 words_of(phase_names[unit->phase]),
                                 unit->serial,
                                 _(verdict_names[unit->verdict]),
                                 _(class_names[unit->worst]),
                                 lot_counts_unit(summary->lot, unit) ? _("yes") : _("no"),
                                 finding,
                                 reason,
                                 unit->inspector,
                                 unit->started_at};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        put_text(table, texts[i]);
    for (guint i = 0; i < summary->columns->len; i++) {
        const Measurement *measurement = series_measurement(summary->columns->pdata[i], unit);
        put_number(table, measurement ? measurement->value : NAN);
    }
    put_count(table, receipt->delivery);
    put_text(table, _(lot_status(summary->lot)));
    put_text(table, summary_is_altered(summary) ? _("ALTERED") : _("as written"));
    g_autofree char *earlier = earlier_verdicts_list(summary->lot);
    put_count(table, summary->lot->inspection.attempt);
    put_text(table, earlier);
    end_row(table);
}
