#include "station/suppliers/severity.h"

#include "db/kept_history.h"
#include "station/suppliers/results.h"

Switching lot_switching_until(Db *db, const Receipt *receipt, DefectClass defect_class,
                              const char *until)
{
    if (!receipt->supplier) {
        Switching state = {.score = -1};
        switching_set(&state, SEVERITY_NORMAL, REASON_NO_SUPPLIER);
        return state;
    }
    Rows *whole = kept_history(db, history_key_of(receipt, defect_class));
    results_mark_partial(db, whole);
    if (!until)
        return switching_state(whole);
    g_auto(Rows) earlier = rows_copy(whole);
    history_keep_until(&earlier, until);
    return switching_state(&earlier);
}

Switching lot_switching(Db *db, const char *supplier, const char *part, bool simulated,
                        DefectClass defect_class)
{
    Receipt receipt = {.supplier = (char *)supplier, .part = (char *)part, .simulated = simulated};
    return lot_switching_until(db, &receipt, defect_class, NULL);
}

void severity_apply(Db *db, const Receipt *receipt, const char *until, Plan *terms)
{
    g_auto(Switching) state = lot_switching_until(db, receipt, terms->defect_class, until);
    if (state.severity == SEVERITY_REDUCED && state.standard != terms->standard)
        switching_set(&state, SEVERITY_NORMAL, REASON_ANOTHER_PLAN);
    terms->severity = state.severity;
    plan_set_reason(terms, state.phrase);
}

bool severity_check(const Receipt *receipt, const Plan *terms, GError **error)
{
    g_autofree char *reason = plan_reason_words(terms);
    return terms->severity != SEVERITY_DISCONTINUED ||
           qc_fail(error, QC_ERROR_INPUT,
                   _("Inspection of %s from %s is discontinued for %s defects. %s After corrective "
                     "action, restart it with \"oledqc switch --to tightened\"."),
                   receipt->part, receipt->supplier, class_title(terms->defect_class), reason);
}
