#include "station/suppliers/severity.h"

#include "station/people/signature.h"
#include "station/suppliers/agreement.h"
#include "station/suppliers/results.h"

Switching lot_switching_until(Db *db, const Receipt *receipt, DefectClass defect_class,
                              const char *until)
{
    if (!receipt->supplier) {
        Switching state = {.score = -1};
        switching_set(&state, SEVERITY_NORMAL, REASON_NO_SUPPLIER);
        return state;
    }
    g_auto(Rows) history = rows_new(&history_layout);
    find_history(db, receipt->supplier, receipt->part, receipt->simulated, defect_class, &history);
    int kept = 0;
    while (kept < rows_count(&history) &&
           (!until || g_strcmp0(((History *)rows_at(&history, kept))->at, until) <= 0))
        kept++;
    rows_truncate(&history, kept);
    results_mark_partial(db, &history);
    return switching_state(&history);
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

bool decide_switch(Db *db, const SwitchDecision *decision, GError **error)
{
    const Profile *profile = decision->profile;
    g_auto(Switching) state = lot_switching(db, decision->supplier, profile->name,
                                            decision->simulated, decision->defect_class);
    Receipt receipt = {.supplier = (char *)decision->supplier,
                       .part = (char *)profile->name,
                       .simulated = decision->simulated};
    g_auto(Rows) terms = rows_new(&plan_layout);
    if (!agreement_terms_in_force(db, &receipt, profile, &terms, error))
        return false;
    Standard standard = ((const Plan *)rows_at(&terms, 0))->standard;
    if (!signature_check(decision->person, _("approver's name"), decision->reason, error) ||
        !switching_allows(&state, standard, decision->severity, error))
        return false;
    db_begin(db);
    store_history(db,
                  (History){.simulated = decision->simulated,
                            .defect_class = decision->defect_class,
                            .supplier = (char *)decision->supplier,
                            .part = (char *)profile->name,
                            .standard = standard,
                            .aql = NAN,
                            .outcome = HISTORY_DECISION,
                            .severity = decision->severity,
                            .inspected = -1,
                            .defectives = -1,
                            .delivery = -1,
                            .found = -1,
                            .score = -1,
                            .person = (char *)decision->person,
                            .reason = (char *)decision->reason},
                  0);
    return db_commit(db, error);
}
