/*
 * An agreement is stored as a row in each class's history, so it syncs to other stations with the
 * history.
 */
#include "station/suppliers/agreement.h"

#include "base/text.h"
#include "station/people/signature.h"
#include "station/sampling/plans.h"

#include <string.h>

static void add_terms(const History *agreed, Rows *terms)
{
    g_autoptr(GBytes) table =
        agreed->own_table ? g_bytes_new(agreed->own_table, strlen(agreed->own_table)) : NULL;
    rows_add(terms, &(Plan){.defect_class = agreed->defect_class,
                            .standard = agreed->standard,
                            .standard_name = agreed->standard_name,
                            .own_table = table,
                            .level = agreed->level,
                            .aql = agreed->aql,
                            .agreed_by = agreed->person,
                            .agreed_at = agreed->at,
                            .agreed_reason = agreed->reason});
}

/*
 * Adds the agreement in force under each of the supplier's names, oldest first. Ending an agreement
 * applies to one name only, so that it cannot affect a name that is merged in later.
 */
static void find_in_force(Db *db, const Receipt *receipt, DefectClass defect_class,
                          const char *until, Rows *in_force)
{
    g_auto(Rows) history = rows_new(&history_layout);
    find_history(db, receipt->supplier, receipt->part, receipt->simulated, defect_class, &history);
    ROWS_EACH (History, entry, &history) {
        if (!history_is_agreement(entry) || (until && g_strcmp0(entry->at, until) > 0))
            continue;
        for (int i = rows_count(in_force) - 1; i >= 0; i--)
            if (text_same(((History *)rows_at(in_force, i))->supplier, entry->supplier))
                rows_remove(in_force, i);
        if (entry->outcome == HISTORY_AGREED)
            rows_add(in_force, entry);
    }
}

void agreement_find(Db *db, const Receipt *receipt, const char *until, Rows *terms)
{
    enum { CLASSES = 2 };
    int known = rows_count(terms);
    for (DefectClass each = CLASS_MAJOR; each >= CLASS_MINOR && receipt->supplier; each--) {
        g_auto(Rows) in_force = rows_new(&history_layout);
        find_in_force(db, receipt, each, until, &in_force);
        if (rows_count(&in_force))
            add_terms(rows_at(&in_force, rows_count(&in_force) - 1), terms);
    }
    /* An interrupted sync may have delivered only one class's row. */
    if (rows_count(terms) - known < CLASSES)
        rows_truncate(terms, known);
}

bool agreement_terms_in_force(Db *db, const Receipt *receipt, const Profile *profile, Rows *terms,
                              GError **error)
{
    agreement_find(db, receipt, NULL, terms);
    return db_ok(db, error) &&
           (rows_count(terms) || sampling_add_module_terms(terms, profile, error));
}

static bool class_terms_same(const Plan *a, const Plan *b)
{
    bool same_table = a->own_table && b->own_table ? g_bytes_equal(a->own_table, b->own_table)
                                                   : a->own_table == b->own_table;
    return same_table && text_same(a->standard_name, b->standard_name) &&
           text_same(a->level, b->level) && (a->aql == b->aql || (isnan(a->aql) && isnan(b->aql)));
}

bool agreement_terms_same(const Rows *a, const Rows *b)
{
    bool same = rows_count(a) == rows_count(b);
    for (int i = 0; same && i < rows_count(a); i++)
        same = class_terms_same(rows_at(a, i), rows_at(b, i));
    return same;
}

/* Fills in every field but the outcome and the table. */
static History entry_of(const Receipt *receipt, const Plan *plan, const char *person,
                        const char *reason, const char *now)
{
    return (History){.simulated = receipt->simulated,
                     .defect_class = plan->defect_class,
                     .supplier = receipt->supplier,
                     .part = receipt->part,
                     .standard = plan->standard,
                     .standard_name = plan->standard_name,
                     .level = plan->level,
                     .aql = plan->aql,
                     .inspected = -1,
                     .defectives = -1,
                     .delivery = -1,
                     .found = -1,
                     .score = -1,
                     .person = (char *)person,
                     .reason = (char *)reason,
                     .at = (char *)now};
}

static void store_start(Db *db, History entry, GBytes *own_table)
{
    gsize size = 0;
    const char *bytes = own_table ? g_bytes_get_data(own_table, &size) : NULL;
    g_autofree char *table = g_strndup(bytes, size);
    entry.own_table = table;
    entry.outcome = HISTORY_AGREED;
    store_history(db, entry, 0);
}

static void store_ends(Db *db, History entry, const Receipt *receipt)
{
    g_auto(Rows) in_force = rows_new(&history_layout);
    find_in_force(db, receipt, entry.defect_class, NULL, &in_force);
    entry.outcome = HISTORY_AGREEMENT_ENDED;
    ROWS_EACH (History, agreed, &in_force) {
        entry.supplier = agreed->supplier;
        store_history(db, entry, 0);
    }
}

bool agreement_record(Db *db, const Receipt *receipt, const Rows *terms, const char *person,
                      const char *reason, GError **error)
{
    g_auto(Rows) in_force = rows_new(&plan_layout);
    agreement_find(db, receipt, NULL, &in_force);
    if (!db_ok(db, error) || !signature_check(person, _("approver's name"), reason, error))
        return false;
    bool ends = !rows_count(terms);
    if (ends && !rows_count(&in_force))
        return qc_fail(error, QC_ERROR_INPUT, _("No plan is agreed with %s for %s."),
                       receipt->supplier, receipt->part);
    g_autofree char *now = text_timestamp();
    db_begin(db);
    ROWS_EACH (Plan, plan, ends ? &in_force : terms) {
        History entry = entry_of(receipt, plan, person, reason, now);
        if (ends)
            store_ends(db, entry, receipt);
        else
            store_start(db, entry, plan->own_table);
    }
    return db_commit(db, error);
}
