/* The command that attaches a file to a lot. */
#include "base/limits.h"
#include "reports/attached.h"
#include "station/decisions/attachments.h"
#include "ui/cli/record_options.h"

static void warn_if_not_displayable(Db *db, const Attachment *attachment)
{
    g_autoptr(GBytes) thumbnail = attached_thumbnail(db, attachment);
    const char *why = thumbnail ? NULL : attached_why_not_shown(attachment);
    if (why)
        cli_message("%s is kept, but reports only list it. %sSave it again as a PNG or JPEG, and "
                    "attach that too.",
                    attachment->name, why);
}

int command_attach(GError **error)
{
    static AttachmentRequest request;
    static char *unit;
    const GOptionEntry options[] = {
        OPTION("unit", &unit, "N", "Keep it with this unit of the sample"),
        OPTION("serial", &request.serial, "SERIAL", "Keep it with the unit of this serial"),
        OPTION("caption", &request.caption, "TEXT", "What it shows"),
        OPTION("by", &request.person, "NAME", "Who attaches it"),
        {0},
    };
    if (!cli_parse(GROUPS(options, lot_options), 2, 2, error) ||
        !cli_int(unit, "unit's number", 1, LIMIT_LOT_SIZE, &request.position, error))
        return EXIT_USAGE;
    if (unit && request.serial)
        return qc_fail(error, QC_ERROR_INPUT, "Give --unit or --serial, not both.");
    request.path = cli.words[1];
    g_auto(Rows) stored = rows_new(&attachment_layout);
    g_autoptr(Db) db = db_open(cli.db_path, error);
    g_autoptr(Lot) lot = named_lot(db, error);
    if (!lot || !lot_attach(db, lot, &request, &stored, error))
        return EXIT_USAGE;
    warn_if_not_displayable(db, rows_at(&stored, 0));
    if (cli.json)
        attachment_write_json(rows_at(&stored, 0), cli_json());
    else
        print_attachments(&stored);
    return EXIT_DONE;
}
