/* The commands on the database as a whole: verify and backup. */
#include "base/outfile.h"
#include "db/ledger.h"
#include "station/decisions/remarks.h"
#include "ui/cli/record_options.h"

static struct {
    char *output;
} given;

static Db *open_existing(GError **error)
{
    g_autoptr(Db) db = db_open(cli.db_path, error);
    if (db && !db_exists(db)) {
        qc_set_error(error, QC_ERROR_INPUT, "There is no database at %s. Name one with --db.",
                     db_path(db));
        return NULL;
    }
    return g_steal_pointer(&db);
}

/*
 * Returns a note for each acceptance that the current rules would not give. Those records have not
 * been altered, so they are reported but do not fail the verification.
 */
static GPtrArray *find_questionable_acceptances(Db *db)
{
    GPtrArray *notes = g_ptr_array_new_with_free_func(g_free);
    g_auto(Rows) receipts = rows_new(&receipt_layout);
    find_receipts(db, "", -1, true, &receipts);
    ROWS_EACH (Receipt, receipt, &receipts) {
        g_autoptr(Lot) lot = receipt->stamp ? NULL : lot_load(db, receipt, 0);
        g_autofree char *warning = lot ? lot_warn_if_accepted_by_old_rules(lot) : NULL;
        if (warning)
            g_ptr_array_insert(notes, 0,
                               g_strdup_printf("Lot %s%s: %s", receipt->name,
                                               receipt->simulated ? " (SIMULATED)" : "", warning));
    }
    db_ok(db, NULL); /* The ledger check has already reported whatever makes a lot unreadable. */
    return notes;
}

int command_verify(GError **error)
{
    g_autoptr(Db) db = cli_parse(GROUPS(db_option), 0, 0, error) ? open_existing(error) : NULL;
    g_auto(LedgerCheck) check = {0};
    if (!db || !ledger_verify(db, &check, error))
        return EXIT_NO_VERDICT;
    g_autoptr(GPtrArray) questionable = find_questionable_acceptances(db);
    if (cli.json) {
        out_object(cli_json(), NULL);
        out_bool(cli_json(), "ok", !check.problems->len);
        out_int(cli_json(), "records", check.records);
        out_text(cli_json(), "head", check.head);
        out_texts(cli_json(), "problems", check.problems);
        out_texts(cli_json(), "doubtful", questionable);
        out_object_end(cli_json());
    } else {
        for (guint i = 0; i < questionable->len; i++)
            puts(questionable->pdata[i]);
        for (guint i = 0; i < check.problems->len; i++)
            puts(check.problems->pdata[i]);
        printf("%" G_GINT64_FORMAT " records checked: %s. The chain ends in %s.\n", check.records,
               check.problems->len ? "the database has been altered" : "all are as written",
               check.head ? check.head : "nothing");
    }
    return check.problems->len ? EXIT_FAILED : EXIT_DONE;
}

int command_backup(GError **error)
{
    const GOptionEntry options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, "The same as FILE", "FILE"}, {0}};
    if (!cli_parse(GROUPS(options, db_option), 0, 1, error))
        return EXIT_USAGE;
    const char *path = cli.words[0] ? cli.words[0] : given.output;
    g_autoptr(Db) db = cli_require(path, "the file to write", error) ? open_existing(error) : NULL;
    if (!db || !outfile_check_distinct(path, db_path(db), error))
        return EXIT_USAGE;
    /* An existing file could be the only copy of other records. */
    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return qc_fail(error, QC_ERROR_INPUT,
                       "%s exists already, and a backup replaces no file. Choose another name.",
                       path);
    return db_backup(db, path, error) ? print_written(path) : EXIT_NO_VERDICT;
}
