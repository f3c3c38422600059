#include "station/suppliers/in_force.h"

#include "base/text.h"
#include "station/suppliers/agreement.h"
#include "station/suppliers/results.h"
#include "station/suppliers/severity.h"

Profile *in_force_profile(Db *db, const Receipt *receipt, GError **error)
{
    g_autoptr(GError) missing = NULL;
    Profile *profile = profile_load(receipt->part, &missing);
    if (profile)
        return profile;
    g_auto(Rows) history = rows_new(&history_layout);
    find_history(db, NULL, history_key_of(receipt, CLASS_MAJOR), &history);
    for (int i = rows_count(&history) - 1; i >= 0; i--) {
        const History *entry = rows_at(&history, i);
        g_autoptr(Lot) lot = results_lot(db, entry);
        if (lot && text_same(lot->receipt.part, receipt->part) && lot->inspection.id)
            return lot_load_documents(db, lot, error) ? g_steal_pointer(&lot->profile) : NULL;
    }
    g_propagate_error(error, g_steal_pointer(&missing));
    return NULL;
}

bool in_force_terms(Db *db, const Receipt *receipt, Rows *terms, GError **error)
{
    g_autoptr(Profile) profile = in_force_profile(db, receipt, error);
    if (!profile || !agreement_terms_in_force(db, receipt, profile, terms, error))
        return false;
    ROWS_EACH (Plan, each, terms)
        severity_apply(db, receipt, NULL, each);
    return true;
}
