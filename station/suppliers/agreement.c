/*
 * An agreement is stored as a row in each class's history, so it syncs to other stations with the
 * history.
 */
#include "station/suppliers/agreement.h"

#include "base/text.h"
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

void agreement_find_entries(Db *db, const Receipt *receipt, DefectClass defect_class,
                            const char *until, Rows *in_force)
{
    g_auto(Rows) history = rows_new(&history_layout);
    find_history_decisions(db, history_key_of(receipt, defect_class), &history);
    history_keep_until(&history, until);
    ROWS_EACH (History, entry, &history) {
        if (!history_is_agreement(entry))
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
        agreement_find_entries(db, receipt, each, until, &in_force);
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
