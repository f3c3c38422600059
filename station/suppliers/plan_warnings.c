#include "station/suppliers/plan_warnings.h"

#include "base/text.h"
#include "station/suppliers/agreement.h"
#include "station/suppliers/names.h"
#include "station/suppliers/severity.h"

static bool severities_differ(Db *db, const Receipt *a, const Receipt *b)
{
    for (DefectClass each = CLASS_MAJOR; each >= CLASS_MINOR; each--) {
        g_auto(Switching) one = lot_switching_until(db, a, each, NULL);
        g_auto(Switching) other = lot_switching_until(db, b, each, NULL);
        if (one.severity != other.severity)
            return true;
    }
    return false;
}

static char *warn_if_plans_differ(Db *db, const Receipt *ours, const Receipt *theirs)
{
    g_auto(Rows) our_terms = rows_new(&plan_layout);
    g_auto(Rows) their_terms = rows_new(&plan_layout);
    agreement_find(db, ours, NULL, &our_terms);
    agreement_find(db, theirs, NULL, &their_terms);
    if (!agreement_terms_same(&our_terms, &their_terms))
        return g_strdup_printf(_("\"%s\" is close to \"%s\", which has another plan for %s."),
                               ours->supplier, theirs->supplier, ours->part);
    if (severities_differ(db, ours, theirs))
        return g_strdup_printf(_("\"%s\" is close to \"%s\", which has another severity for %s."),
                               ours->supplier, theirs->supplier, ours->part);
    return NULL;
}

char *plan_warn_of_similar_supplier(Db *db, const Receipt *receipt)
{
    if (!receipt->supplier)
        return NULL;
    g_autoptr(GPtrArray) near = suppliers_near(db, receipt->supplier);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < near->len; i++) {
        Receipt theirs = *receipt;
        theirs.supplier = near->pdata[i];
        char *warning = warn_if_plans_differ(db, receipt, &theirs);
        if (warning)
            g_ptr_array_add(warnings, warning);
    }
    if (warnings->len)
        g_ptr_array_add(warnings, g_strdup(_("If they are one supplier, have this lot's supplier "
                                             "amended before you test, and the names merged.")));
    return text_join(warnings, " ");
}

static bool is_agreed(Db *db, Receipt receipt, bool simulated)
{
    g_auto(Rows) terms = rows_new(&plan_layout);
    receipt.simulated = simulated;
    agreement_find(db, &receipt, NULL, &terms);
    return rows_count(&terms) > 0;
}

char *plan_warn_if_agreed_for_real_lots_only(Db *db, const Receipt *receipt)
{
    if (!receipt->simulated || is_agreed(db, *receipt, true) || !is_agreed(db, *receipt, false))
        return NULL;
    return g_strdup_printf(_("The plan agreed with %s is for real lots only. To try it on "
                             "simulated ones, record it with \"oledqc agree --simulated\"."),
                           receipt->supplier);
}
