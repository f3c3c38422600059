/* The commands that record decisions on a lot: dispose, correct, approve, amend and void. */
#include "base/limits.h"
#include "station/decisions/amendment.h"
#include "station/decisions/approval.h"
#include "station/decisions/correction.h"
#include "station/decisions/disposition.h"
#include "station/suppliers/names.h"
#include "ui/cli/record_options.h"

#include <unistd.h>

static struct {
    char *unit, *size;
    char *returned, *sorted_good, *scrapped;
    gboolean add;
} given;

int command_dispose(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("returned", &given.returned, "N", "Units sent back to the supplier"),
        OPTION("sorted-good", &given.sorted_good, "N", "Units that sorting found good"),
        OPTION("scrapped", &given.scrapped, "N", "Units scrapped"),
        {0},
    };
    const int most = G_MAXINT / 3; /* The sum of the three quantities must not overflow. */
    Quantities units = NO_QUANTITIES;
    if (!cli_parse(GROUPS(options, signature_options, approver_option, lot_options), 2, 2, error) ||
        !require_signature(error) ||
        !cli_int(given.returned, "number returned", 0, most, &units.returned, error) ||
        !cli_int(given.sorted_good, "number sorted good", 0, most, &units.sorted_good, error) ||
        !cli_int(given.scrapped, "number scrapped", 0, most, &units.scrapped, error))
        return EXIT_USAGE;
    g_autoptr(Db) db = db_open(cli.db_path, error);
    g_autoptr(Lot) lot = named_lot(db, error);
    const Event *earlier = lot ? lot_event(lot, EVENT_DISPOSITION) : NULL;
    g_autofree char *replaced = earlier ? disposition_quantities(earlier) : NULL;
    if (!lot || !lot_dispose(db, lot, cli.words[1], &signature, units, error))
        return EXIT_USAGE;
    if (replaced && !lot_proposal(lot))
        cli_message("This replaces the earlier disposition, and its quantities no longer count: "
                    "%s. To keep them, dispose again with every quantity.",
                    replaced);
    print_lot(db, lot, NULL, error);
    return EXIT_DONE;
}

static bool person_agrees(void)
{
    char line[LIMIT_NAME_CHARS] = "";
    fputs("Go on? [y/N] ", stderr);
    return fgets(line, sizeof line, stdin) &&
           (g_ascii_strcasecmp(g_strstrip(line), "y") == 0 || g_ascii_strcasecmp(line, "yes") == 0);
}

/*
 * Prints the unit's findings and those that the correction would remove. At a terminal, asks for
 * confirmation before any finding is removed.
 */
static bool preview(Db *db, Lot *lot, const Correction *correction, GError **error)
{
    g_autoptr(Unit) unit = correction_find(db, lot, correction->position, error);
    g_autoptr(Unit) corrected = unit ? correction_apply(lot, unit, correction, error) : NULL;
    if (!corrected)
        return false;
    g_autofree char *found = unit_describe_fully(unit);
    g_autofree char *losses = correction_removed_defects(unit, corrected);
    cli_message("Unit %d, %s, is recorded with: %s.", correction->position, unit->serial,
                *found ? found : "no finding");
    if (!losses)
        return true;
    cli_message("This correction removes: %s. With --add, earlier findings stay.", losses);
    return !isatty(STDIN_FILENO) || !isatty(STDERR_FILENO) || person_agrees() ||
           qc_fail(error, QC_ERROR_INPUT, "Nothing was changed.");
}

int command_correct(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("unit", &given.unit, "N", "The unit's number in the sample"),
        FLAG("add", &given.add, "Add these findings, and keep the earlier ones"),
        {0},
    };
    Correction correction = {0};
    if (!cli_parse(GROUPS(options, signature_options, approver_option, lot_options), 1, G_MAXINT,
                   error) ||
        !cli_require(given.unit, "--unit N", error) ||
        !cli_int(given.unit, "unit's number", 1, LIMIT_LOT_SIZE, &correction.position, error) ||
        !require_signature(error) || !change_check(&signature, error) ||
        (given.add && !cli_require(cli.words[1], "what to add", error)))
        return EXIT_USAGE;
    correction.items = cli.words + 1;
    correction.adds = given.add;
    correction.change = signature;
    g_autoptr(Db) db = db_open(cli.db_path, error);
    g_autoptr(Lot) lot = named_lot(db, error);
    if (!lot || !preview(db, lot, &correction, error) ||
        !check_approver(db, lot, signature.person, error) ||
        !lot_correct(db, lot, &correction, error))
        return EXIT_USAGE;
    return print_lot(db, lot, NULL, error);
}

int command_approve(GError **error)
{
    if (!cli_parse(GROUPS(signature_options, lot_options), 1, 1, error) ||
        !require_signature(error))
        return EXIT_USAGE;
    g_autoptr(Db) db = db_open(cli.db_path, error);
    g_autoptr(Lot) lot = named_lot(db, error);
    return lot && lot_approve(db, lot, signature.person, signature.reason, error)
               ? print_lot(db, lot, NULL, error)
               : EXIT_USAGE;
}

int command_amend(GError **error)
{
    static LotDetails details = {.size = -1};
    const GOptionEntry options[] = {
        OPTION("lot-size", &given.size, "N", "The right number of units"),
        OPTION("supplier", &details.supplier, "NAME", "The right supplier"),
        OPTION("module", &details.module, "PART", "The right part"),
        OPTION("po", &details.po, "TEXT", "The right purchase order"),
        OPTION("date-code", &details.date_code, "TEXT", "The right date code"),
        {0},
    };
    if (!cli_parse(GROUPS(options, signature_options, approver_option, delivery_options), 1, 1,
                   error) ||
        !require_signature(error) ||
        !cli_int(given.size, "lot size", 1, LIMIT_LOT_SIZE, &details.size, error))
        return EXIT_USAGE;
    g_autoptr(Db) db = db_open(cli.db_path, error);
    g_autoptr(Lot) lot = named_lot(db, error);
    g_autofree char *warning = lot ? supplier_warn_of_similar_new_name(db, details.supplier) : NULL;
    if (lot && lot_amend(db, lot, &details, &signature, error)) {
        print_warning(g_steal_pointer(&warning));
        print_lot(db, lot, NULL, error);
    }
    return EXIT_DONE;
}

int command_void(GError **error)
{
    if (!cli_parse(GROUPS(signature_options, approver_option, lot_options), 1, 1, error) ||
        !require_signature(error))
        return EXIT_USAGE;
    g_autoptr(Db) db = db_open(cli.db_path, error);
    g_autoptr(Lot) lot = named_lot(db, error);
    if (lot && lot_void(db, lot, &signature, error))
        print_lot(db, lot, NULL, error);
    return EXIT_DONE;
}
