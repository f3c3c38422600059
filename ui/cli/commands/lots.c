/* The commands that list what is stored: lots and units. */
#include "base/date.h"
#include "base/limits.h"
#include "base/text.h"
#include "fixtures/profiles/part_numbers.h"
#include "station/decisions/attachments.h"
#include "station/lots/earlier_verdicts.h"
#include "station/lots/lot_filter.h"
#include "station/lots/lot_json.h"
#include "station/suppliers/names.h"
#include "ui/cli/commands/import.h"
#include "ui/cli/record_options.h"

static struct {
    char *folder;
} given;

static const GOptionEntry save_option[] = {
    OPTION("save", &given.folder, "FOLDER", "Write its attachments into this folder"),
    {0},
};

static bool save(Db *db, const Rows *attachments, GError **error)
{
    if (!attachments_save(db, attachments, given.folder, error))
        return false;
    cli_message("Attachments saved in %s: %d.", given.folder, rows_count(attachments));
    return true;
}

static bool save_of_lot(Db *db, const Lot *lot, GError **error)
{
    g_auto(Rows) attachments = rows_new(&attachment_layout);
    find_attachments_of_lot(db, lot->receipt.id, lot->inspection.id, &attachments);
    return save(db, &attachments, error);
}

static bool save_of_serial(Db *db, const char *serial, GError **error)
{
    g_auto(Rows) attachments = rows_new(&attachment_layout);
    find_attachments_of_serial(db, serial, &attachments);
    return save(db, &attachments, error);
}

static char *describe_history(const Lot *lot)
{
    GString *text = g_string_new(NULL);
    ROWS_EACH (EarlierVerdict, earlier, &lot->earlier_verdicts)
        text_append_item(text, ", ", lot_verdict_names[earlier->verdict]);
    if (lot->inspection.attempt > 1)
        g_string_append_printf(text, "%snow inspection %d", text->len ? "; " : "",
                               lot->inspection.attempt);
    if (lot->tally.retests)
        g_string_append_printf(text, "%s%d replaced", text->len ? "; " : "", lot->tally.retests);
    return g_string_free(text, FALSE);
}

static struct {
    char *module, *verdict, *from, *to;
} only;

static const GOptionEntry filter_options[] = {
    OPTION("module", &only.module, "PART", "List only this part's lots"),
    OPTION("verdict", &only.verdict, "VERDICT", "Only open, accepted, rejected or void ones"),
    OPTION("from", &only.from, "DATE", "Only those judged on or after this day (UTC)"),
    OPTION("to", &only.to, "DATE", "Only those judged on or before this day"),
    {0},
};

static void print_lots(Db *db, const LotFilter *filter)
{
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    g_auto(Rows) receipts = rows_new(&receipt_layout);
    find_receipts(db, "", -1, false, &receipts);
    TextTable *table = table_new(
        cli.json ? NULL
                 : "Lot\tPart\tSize\tSupplier\tReceived\tTested\tVerdict\tDisposition\tEarlier");
    if (cli.json)
        out_array(cli_json(), NULL);
    for (int i = rows_count(&receipts) - 1; i >= 0; i--) {
        const Receipt *receipt = rows_at(&receipts, i);
        g_autoptr(Lot) lot =
            filter_matches_receipt(filter, groups, receipt) ? lot_load(db, receipt, 0) : NULL;
        if (!lot || !filter_matches_lot(filter, lot))
            continue;
        const Event *disposition = lot_event(lot, EVENT_DISPOSITION);
        if (cli.json) {
            out_object(cli_json(), NULL);
            lot_write_json_fields(lot, cli_json());
            out_object_end(cli_json());
            continue;
        }
        g_autofree char *title = lot_title(lot);
        g_autofree char *history = describe_history(lot);
        table_row(table, "%s\t%s\t%d\t%s\t%s\t%d\t%s%s\t%s\t%s", title, receipt->part,
                  lot_size(lot), receipt->supplier ? receipt->supplier : "",
                  receipt->received ? receipt->received : "", lot->tally.tested, lot_status(lot),
                  receipt->simulated ? ", SIMULATED" : "", disposition ? disposition->outcome : "",
                  history);
    }
    if (cli.json)
        out_array_end(cli_json());
    table_print(table);
}

static void list_lots(Db *db, GError **error)
{
    int verdict = -1;
    g_autofree char *from = only.from ? date_parse(only.from, DATE_ANY_ORDER, error) : NULL;
    g_autofree char *to = only.to ? date_parse(only.to, DATE_ANY_ORDER, error) : NULL;
    g_autofree char *part = only.module ? part_find(only.module) : NULL;
    if (*error || !cli_choice(only.verdict, lot_filter_verdicts, "verdict", &verdict, error))
        return;
    g_autofree char *near = only.module ? part_near(only.module) : NULL;
    if (near)
        cli_message("No profile is named %s. Did you mean %s?", only.module, near);
    print_warning(filter_warn_if_days_swapped(from, to));
    print_warning(supplier_warn_of_similar_name(db, named_supplier()));
    print_lots(db, &(LotFilter){named_supplier(), part ? part : only.module,
                                verdict < 0 ? NULL : lot_filter_verdicts[verdict], from, to});
}

int command_lots(GError **error)
{
    if (!cli_parse(GROUPS(lot_options, import_options, save_option, filter_options), 0, 2, error))
        return EXIT_USAGE;
    if (cli.words[0] && (only.module || only.verdict || only.from || only.to))
        return qc_fail(error, QC_ERROR_INPUT,
                       "--module, --verdict, --from and --to narrow the list of lots. Name no lot "
                       "or file with them.");
    if (given.folder && (!cli.words[0] || cli.words[1]))
        return qc_fail(error, QC_ERROR_INPUT, "Name one lot: oledqc lots ID --save FOLDER");
    if (cli.words[0] && cli.words[1])
        return g_str_equal(cli.words[0], "import")
                   ? import_list(cli.words[1], error)
                   : qc_fail(error, QC_ERROR_INPUT, "Usage: oledqc lots [ID | import FILE]");
    g_autoptr(Db) db = db_open(cli.db_path, error);
    g_autoptr(Lot) lot = cli.words[0] ? named_lot(db, error) : NULL;
    if (lot) {
        if (!given.folder || save_of_lot(db, lot, error))
            print_lot(db, lot, NULL, error);
    } else if (db && !cli.words[0]) {
        list_lots(db, error);
        db_ok(db, error);
    }
    return EXIT_DONE;
}

static bool show_unit(void *unused, const Unit *unit)
{
    (void)unused;
    if (cli.json) {
        unit_write_json(unit, NULL, cli_json());
        return true;
    }
    printf("%s%s%s\n", unit->started_at,
           unit->superseded ? ", replaced by a later record"
           : unit->reason   ? ": "
                            : "",
           unit->reason && !unit->superseded ? unit->reason : "");
    print_unit(unit);
    puts("");
    return true;
}

int command_units(GError **error)
{
    g_autoptr(Db) db =
        cli_parse(GROUPS(db_option, save_option), 1, 1, error) ? db_open(cli.db_path, error) : NULL;
    if (!db)
        return EXIT_USAGE;
    if (!serial_is_known(db, cli.words[0]))
        return db_ok(db, error) &&
               qc_fail(error, QC_ERROR_INPUT, "There is no unit \"%.200s\" in %s.", cli.words[0],
                       db_path(db));
    if (given.folder && !save_of_serial(db, cli.words[0], error))
        return EXIT_USAGE;
    if (cli.json)
        out_array(cli_json(), NULL);
    each_unit_of_serial(db, cli.words[0], show_unit, NULL);
    if (cli.json)
        out_array_end(cli_json());
    db_ok(db, error);
    return EXIT_DONE;
}
