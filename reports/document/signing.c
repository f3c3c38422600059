/*
 * The disposition and signature boxes. They are filled in from the records, or left blank if
 * nothing is recorded.
 */
#include "base/text.h"
#include "reports/document/sections.h"
#include "station/decisions/disposition.h"

enum { NAME_COLUMNS = 50 };

static void add_quantity(Block *boxes, const char *label, int count)
{
    g_autofree char *text = count < 0 ? NULL : g_strdup_printf("%d", count);
    block_box(boxes, label, text);
}

static char *decision_of(const Event *disposition, bool with_quantities)
{
    char *word = with_quantities
                     ? disposition_describe(disposition)
                     : g_strdup(disposition->outcome ? words_of(disposition->outcome) : "");
    word[0] = g_ascii_toupper(word[0]);
    return word;
}

void compose_disposition(Report *report, const Lot *lot, bool with_history)
{
    const Event *last = lot_event(lot, EVENT_DISPOSITION);
    report_add(report, BLOCK_HEADING, _("Disposition"));
    if (!last)
        report_add(report, BLOCK_TEXT, _("None is recorded yet."));
    ROWS_EACH (Event, event, &lot->events) {
        if (event->kind != EVENT_DISPOSITION || (event != last && !with_history))
            continue;
        g_autofree char *decision = decision_of(event, event != last);
        report_add(report, BLOCK_TEXT, _("%s%s, approved by %s on %.10s: %s"),
                   event == last ? "" : _("Since replaced: "), decision,
                   disposition_approver(event), event->at, event->reason);
    }
    Quantities units = last ? last->quantities : NO_QUANTITIES;
    bool has_quantity = units.returned >= 0 || units.sorted_good >= 0 || units.scrapped >= 0;
    if (last && !has_quantity && lot_verdict(lot) != LOT_REJECTED)
        return;
    g_autofree char *decision = last ? decision_of(last, false) : NULL;
    Block *boxes = report_add_boxes(report, 4, BOX_FOR_A_LINE);
    block_box(boxes, _("Decision"), decision);
    add_quantity(boxes, _("Units returned"), units.returned);
    add_quantity(boxes, _("Units sorted good"), units.sorted_good);
    add_quantity(boxes, _("Units scrapped"), units.scrapped);
    g_autofree char *shortfall = disposition_shortfall(lot);
    if (shortfall)
        report_add(report, BLOCK_WARNING, "%s", shortfall);
}

/* The name goes into the label, so that the box is left for the signature. */
static void add_signature(Block *boxes, const char *role, const char *name)
{
    g_autofree char *whole = g_strconcat(role, name ? " · " : NULL, name, NULL);
    g_autofree char *label = words_cut(whole, NAME_COLUMNS);
    block_box(boxes, label, NULL);
    block_box(boxes, _("Date"), NULL);
}

void compose_signatures(Report *report, const Summary *summary)
{
    const Event *disposition = lot_event(summary->lot, EVENT_DISPOSITION);
    g_autofree char *inspectors = text_join(summary->inspectors, ", ");
    Block *boxes = report_add_boxes(report, 4, BOX_FOR_A_SIGNATURE);
    boxes->widths[0] = boxes->widths[2] = 2;
    add_signature(boxes, _("Inspector's signature"), inspectors);
    add_signature(boxes, _("Approver's signature"),
                  disposition ? disposition_approver(disposition) : NULL);
}
