#include "station/people/signature.h"

#include "base/limits.h"
#include "base/text.h"
#include "station/receiving/scan.h"

bool signature_check(const char *person, const char *role, const char *reason, GError **error)
{
    return scan_check_name(person ? person : "", role, error) &&
           text_check(reason ? reason : "", _("reason"), LIMIT_REASON_CHARS, error);
}

bool change_check(const Change *change, GError **error)
{
    return signature_check(change->person, _("inspector's name"), change->reason, error) &&
           (!change->approver || scan_check_name(change->approver, _("approver's name"), error));
}

bool decision_check(const Change *change, GError **error)
{
    if (!signature_check(change->person, _("approver's name"), change->reason, error))
        return false;
    return !change->approver ||
           (scan_check_name(change->approver, _("approver's name"), error) &&
            (!text_same(change->approver, change->person) ||
             qc_fail(error, QC_ERROR_INPUT,
                     _("%s makes this decision, and cannot approve it too. Name someone else."),
                     change->person)));
}
