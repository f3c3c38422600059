/* Assembles the sections of a lot's report in order. */
#include "reports/document/sections.h"

Report *compose_begin(const Summary *summary, const char *title, const char *number)
{
    const Lot *lot = summary->lot;
    g_autofree char *name = lot_title(lot);
    Report *report = report_new(title, number, lot->receipt.simulated);
    report->subject = g_strconcat(_("Lot"), " ", name, NULL);
    return report;
}

Report *report_compose(Db *db, const Summary *summary)
{
    const Lot *lot = summary->lot;
    g_autofree char *number = g_strdup_printf("%05" G_GINT64_FORMAT "-%d-%.8s", lot->receipt.id,
                                              lot->inspection.attempt, summary->hash);
    Report *report = compose_begin(summary, _(lot_kind(lot)->report_title), number);
    compose_page_one(report, summary);
    if (lot->inspection.id)
        compose_evidence(report, summary);
    compose_attachments(report, db, lot);
    if (lot->inspection.id) {
        compose_method(report, summary);
        compose_units(report, summary);
        compose_basis(report, summary);
    }
    report_add(report, BLOCK_TEXT,
               _("Hash of this lot's records (SHA-256): %s\nThe results concern only the units "
                 "tested. End of report."),
               summary->hash);
    return report;
}
