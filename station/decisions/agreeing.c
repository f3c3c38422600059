#include "station/decisions/agreeing.h"

#include "base/text.h"
#include "station/gate/gate.h"
#include "station/suppliers/agreement.h"

/* Fills in every field but the table. */
static History entry_of(const Receipt *receipt, const Plan *plan, const Change *change, char *now)
{
    History entry = history_decision(HISTORY_AGREED);
    entry.simulated = receipt->simulated;
    entry.defect_class = plan->defect_class;
    entry.supplier = receipt->supplier;
    entry.part = receipt->part;
    entry.standard = plan->standard;
    entry.standard_name = plan->standard_name;
    entry.level = plan->level;
    entry.aql = plan->aql;
    entry.person = (char *)change->person;
    entry.reason = (char *)change->reason;
    entry.approver = (char *)change->approver;
    entry.at = now;
    return entry;
}

static void store_start(Db *db, History entry, GBytes *own_table)
{
    gsize size = 0;
    const char *bytes = own_table ? g_bytes_get_data(own_table, &size) : NULL;
    g_autofree char *table = g_strndup(bytes, size);
    entry.own_table = table;
    store_history(db, entry, 0);
}

static void store_ends(Db *db, History entry, const Receipt *receipt)
{
    g_auto(Rows) in_force = rows_new(&history_layout);
    agreement_find_entries(db, receipt, entry.defect_class, NULL, &in_force);
    entry.outcome = HISTORY_AGREEMENT_ENDED;
    ROWS_EACH (History, agreed, &in_force) {
        entry.supplier = agreed->supplier;
        store_history(db, entry, 0);
    }
}

bool agreement_record(Db *db, const Receipt *receipt, const Rows *terms, const Change *change,
                      GError **error)
{
    g_auto(Rows) in_force = rows_new(&plan_layout);
    agreement_find(db, receipt, NULL, &in_force);
    if (!db_ok(db, error) || !decision_check(change, error))
        return false;
    bool ends = !rows_count(terms);
    if (ends && !rows_count(&in_force))
        return qc_fail(error, QC_ERROR_INPUT, _("No plan is agreed with %s for %s."),
                       receipt->supplier, receipt->part);
    g_autofree char *now = text_timestamp();
    g_auto(Gate) gate = gate_begin(db, NULL);
    ROWS_EACH (Plan, plan, ends ? &in_force : terms) {
        History entry = entry_of(receipt, plan, change, now);
        if (ends)
            store_ends(db, entry, receipt);
        else
            store_start(db, entry, plan->own_table);
    }
    return gate_commit(&gate, change, error);
}
