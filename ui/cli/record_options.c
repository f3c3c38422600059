#include "ui/cli/record_options.h"

#include "station/gate/approver.h"
#include "station/inspections/delivery.h"
#include "station/receiving/scan.h"

Change signature;

static struct {
    char *attempt, *delivery, *supplier;
    gboolean simulated;
} given;

#define DELIVERY_OPTIONS                                                                           \
    OPTION_DB,                                                                                     \
        OPTION("delivery", &given.delivery, "N",                                                   \
               "Which delivery, where the lot number has several"),                                \
        FLAG("simulated", &given.simulated,                                                        \
             "The simulated lot of this ID, where there is a real one too")

const GOptionEntry delivery_options[] = {DELIVERY_OPTIONS, {0}};

const GOptionEntry lot_options[] = {
    DELIVERY_OPTIONS,
    OPTION("supplier", &given.supplier, "NAME", "Whose lots, or whose delivery of a lot number"),
    OPTION("attempt", &given.attempt, "N",
           "Which inspection of a resubmitted lot (default: the last)"),
    {0},
};

const GOptionEntry signature_options[] = {
    OPTION("by", &signature.person, "NAME", "Who decides"),
    OPTION("reason", &signature.reason, "TEXT", "Why"),
    {0},
};

const GOptionEntry approver_option[] = {
    OPTION("approved-by", &signature.approver, "NAME",
           "Someone other than the inspector, who lets a failure be set aside"),
    {0},
};

const GOptionEntry db_option[] = {OPTION_DB, {0}};

bool require_signature(GError **error)
{
    return cli_require(signature.person, "--by NAME", error) &&
           cli_require(signature.reason, "--reason TEXT", error);
}

const char *named_supplier(void)
{
    return given.supplier;
}

void print_warning(char *warning)
{
    if (warning)
        cli_message("%s", warning);
    g_free(warning);
}

Lot *named_lot(Db *db, GError **error)
{
    LotQuery query = {cli.words[0], given.simulated ? ONLY_SIMULATED : PREFER_REAL,
                      .supplier = given.supplier};
    if (!db || !cli_int(given.attempt, "attempt", 1, G_MAXINT, &query.attempt, error) ||
        !cli_int(given.delivery, "delivery", 1, G_MAXINT, &query.delivery, error))
        return NULL;
    return lot_find(db, &query, error);
}

bool check_approver(Db *db, const Lot *lot, const char *person, GError **error)
{
    g_autoptr(GError) refusal = NULL;
    if (!signature.approver)
        return true;
    if (!scan_check_name(signature.approver, "approver's name", error))
        return false;
    if (!approval_check(db, lot, person, signature.approver, &refusal))
        cli_message("Warning: %s The change is recorded as not approved.", refusal->message);
    return true;
}
