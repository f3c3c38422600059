#include "station/decisions/switch_decision.h"

#include "station/gate/gate.h"
#include "station/suppliers/agreement.h"
#include "station/suppliers/severity.h"

static bool check_allowed(Db *db, const SwitchDecision *decision, Standard *standard,
                          GError **error)
{
    Receipt receipt = {.supplier = (char *)decision->supplier,
                       .part = (char *)decision->profile->name,
                       .simulated = decision->simulated};
    g_auto(Switching) state = lot_switching_until(db, &receipt, decision->defect_class, NULL);
    g_auto(Rows) terms = rows_new(&plan_layout);
    if (!agreement_terms_in_force(db, &receipt, decision->profile, &terms, error))
        return false;
    *standard = ((const Plan *)rows_at(&terms, 0))->standard;
    return switching_allows(&state, *standard, decision->severity, error);
}

bool decide_switch(Db *db, const SwitchDecision *decision, GError **error)
{
    History entry = history_decision(HISTORY_DECISION);
    /* The first check keeps a refused decision from creating the database. */
    if (!decision_check(&decision->change, error) ||
        !check_allowed(db, decision, &entry.standard, error))
        return false;
    g_auto(Gate) gate = gate_begin(db, NULL);
    if (!check_allowed(db, decision, &entry.standard, error))
        return false;
    entry.simulated = decision->simulated;
    entry.defect_class = decision->defect_class;
    entry.supplier = (char *)decision->supplier;
    entry.part = (char *)decision->profile->name;
    entry.severity = decision->severity;
    entry.person = (char *)decision->change.person;
    entry.reason = (char *)decision->change.reason;
    entry.approver = (char *)decision->change.approver;
    store_history(db, entry, 0);
    return gate_commit(&gate, &decision->change, error);
}
