/* The command that writes a lot's report. */
#include "reports/report.h"
#include "ui/cli/record_options.h"
#include "ui/cli/report_options.h"

static struct {
    char *kind;
    ReportRequest request;
} given;

int command_report(GError **error)
{
    const GOptionEntry options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &given.request.path, "The file to write", "FILE"},
        OPTION("format", &given.request.format, "NAME",
               "pdf, html, xlsx, csv, json or openhtf (default: by extension)"),
        OPTION("kind", &given.kind, "lot|ncr",
               "The lot's report, or a rejected lot's nonconformance report"),
        {0},
    };
    int kind = REPORT_LOT;
    if (!cli_parse(GROUPS(options, report_options, lot_options), 1, 1, error) ||
        !cli_require(given.request.path, "-o FILE", error) ||
        !cli_choice(given.kind, report_kind_names, "kind of report", &kind, error) ||
        !report_options_finish(&given.request.company, error))
        return EXIT_USAGE;
    given.request.kind = (ReportKind)kind;
    g_autoptr(Db) db = db_open(cli.db_path, error);
    g_autoptr(Lot) lot = named_lot(db, error);
    bool altered = false;
    if (!lot || !report_write(db, lot, &given.request, &altered, error))
        return EXIT_USAGE;
    print_written(given.request.path);
    if (altered)
        cli_message("The records of this lot have been altered, and the report says so. Run "
                    "\"oledqc verify\".");
    return altered ? EXIT_FAILED : EXIT_DONE;
}
