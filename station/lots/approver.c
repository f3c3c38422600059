#include "station/lots/approver.h"

#include "base/text.h"
#include "station/receiving/scan.h"

bool approval_check(Db *db, const Lot *lot, const char *person, const char *approver,
                    GError **error)
{
    if (!scan_check_name(approver, _("approver's name"), error))
        return false;
    g_autoptr(GPtrArray) inspectors = find_inspectors(db, lot->receipt.id);
    bool involved = text_same(person, approver);
    for (guint i = 0; i < inspectors->len; i++)
        involved |= text_same(inspectors->pdata[i], approver);
    ROWS_EACH (Event, event, &lot->events)
        involved |= event->kind == EVENT_HOLD && text_same(event->person, approver);
    return !involved ||
           qc_fail(
               error, QC_ERROR_INPUT,
               _("%s inspected or changed lot %s, and cannot approve it too. Name someone else."),
               approver, lot->receipt.name);
}
