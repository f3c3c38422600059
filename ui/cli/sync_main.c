/* "oledqc sync" is a separate program, so that no other command loads libpq. */
#include "db/sync.h"
#include "station/decisions/merging.h"
#include "station/inspections/elsewhere.h"
#include "ui/common/command.h"

static int command_sync(GError **error)
{
    static gboolean new_identity;
    const GOptionEntry options[] = {
        OPTION_DB,
        FLAG("new-identity", &new_identity,
             "Send a copied or restored database as another station's"),
        {0},
    };
    /*
     * The arguments are counted here because the error from cli_parse() would quote the extra
     * argument, which may contain a password.
     */
    if (!cli_parse(GROUPS(options), 1, G_MAXINT, error))
        return EXIT_USAGE;
    if (cli.words[1])
        return qc_fail(error, QC_ERROR_INPUT, "Usage: oledqc sync URI");
    g_autoptr(Db) db = db_open(cli.db_path, error);
    SyncCounts counts = {0};
    if (!db || !sync_run(db, cli.words[0], new_identity, &counts, error) ||
        !merges_keep_strictness(db, error) || !elsewhere_update_all(db, error))
        return EXIT_NO_VERDICT;
    if (cli.json) {
        out_object(cli_json(), NULL);
        out_int(cli_json(), "sent", counts.sent);
        out_int(cli_json(), "received", counts.received);
        out_object_end(cli_json());
    } else {
        printf("Records sent: %" G_GINT64_FORMAT
               ". Other stations' results received: %" G_GINT64_FORMAT ".\n",
               counts.sent, counts.received);
    }
    return EXIT_DONE;
}

int main(int argc, char **argv)
{
    static const CliCommand command = {"sync", "URI", "Exchange records with a PostgreSQL server",
                                       command_sync, NULL};
    return argc > 1 ? cli_main(&command, argv) : EXIT_USAGE;
}
