#include "sequences/audit/words.h"

#include "base/text.h"
#include "sequences/audit/flaw.h"

const char *audit_title(const OperatorAudit *audit)
{
    if (audit->outcome == AUDIT_UNANSWERED)
        return _("Audit: not counted");
    return audit->outcome == AUDIT_CAUGHT ? _("Audit: you caught it") : _("Audit: you missed it");
}

char *audit_disclosure(const OperatorAudit *audit)
{
    Defect flaw = audit_flaw(audit);
    g_autofree char *what = defect_describe(&flaw);
    return g_strdup_printf(
        _("The station drew a flaw into the picture (%s). It is not the unit's, and does not count "
          "against it."),
        what);
}

char *audit_advice_after(const OperatorAudit *audit, const Glass *glass, const Rows *objected)
{
    g_autoptr(GString) others = g_string_new(NULL);
    ROWS_EACH (Defect, defect, objected) {
        g_autofree char *what = defect_describe(defect);
        if (!audit_explains(audit, glass, defect))
            text_append_item(others, "; ", what);
    }
    if (others->len)
        return g_strdup_printf(_("This is the true picture. You marked something that the station "
                                 "did not draw (%s). If it is still there, mark it again."),
                               others->str);
    return g_strdup_printf(_("This is the true picture, and any flaw in it is the unit's. %s"),
                           pattern_advice(audit->pattern));
}
