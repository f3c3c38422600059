/* The commands on a supplier's history: switch and scorecard. */
#include "base/date.h"
#include "station/decisions/switch_decision.h"
#include "station/lots/lot_filter.h"
#include "station/receiving/scan.h"
#include "station/suppliers/names.h"
#include "station/suppliers/scorecard.h"
#include "station/suppliers/severity.h"
#include "ui/cli/record_options.h"

static struct {
    char *supplier, *module, *defect_class, *to, *from;
    gboolean simulated;
} given;

static void show_switching(Db *db, const Profile *profile)
{
    if (cli.json)
        out_array(cli_json(), NULL);
    for (DefectClass each = CLASS_MAJOR; each >= CLASS_MINOR; each--) {
        g_auto(Switching) state =
            lot_switching(db, given.supplier, profile->name, given.simulated, each);
        if (cli.json) {
            out_object(cli_json(), NULL);
            out_text(cli_json(), "class", class_names[each]);
            out_text(cli_json(), "severity", severity_names[state.severity]);
            out_text(cli_json(), "reason", state.reason);
            out_text(cli_json(), "offer", state.has_offer ? severity_names[state.offer] : NULL);
            out_number(cli_json(), "score", state.score < 0 ? (double)NAN : state.score);
            out_object_end(cli_json());
            continue;
        }
        printf("%s: %s. %s\n", class_title(each), severity_names[state.severity], state.reason);
        if (state.score >= 0)
            printf("  The switching score is %d.\n", state.score);
        if (state.has_offer)
            printf("  If %s, add: --class %s --to %s --by NAME --reason TEXT\n", state.offer_needs,
                   class_names[each], severity_names[state.offer]);
    }
    if (cli.json)
        out_array_end(cli_json());
}

int command_switch(GError **error)
{
    static const char *const classes[] = {"minor", "major", NULL};
    const GOptionEntry options[] = {
        OPTION("supplier", &given.supplier, "NAME", "The supplier"),
        OPTION("module", &given.module, "PART", "The part"),
        OPTION("class", &given.defect_class, "major|minor", "The class to change"),
        OPTION("to", &given.to, "SEVERITY", "normal, tightened, reduced or discontinued"),
        FLAG("simulated", &given.simulated, "Use the simulated lots' history"),
        {0},
    };
    int class_index = 0;
    int severity = 0;
    if (!cli_parse(GROUPS(options, signature_options, approver_option, db_option), 0, 0, error) ||
        !cli_require(given.supplier, "--supplier", error) ||
        !scan_check_name(given.supplier, "supplier", error) ||
        !cli_require(given.module, "--module", error) ||
        (given.to && !cli_require(given.defect_class, "--class", error)) ||
        !cli_choice(given.defect_class, classes, "class", &class_index, error) ||
        !cli_choice(given.to, severity_names, "severity", &severity, error))
        return EXIT_USAGE;
    g_autoptr(Profile) profile = profile_load(given.module, error);
    g_autoptr(Db) db = profile ? db_open(cli.db_path, error) : NULL;
    SwitchDecision decision = {given.supplier,     profile,
                               given.simulated,    (DefectClass)(CLASS_MINOR + class_index),
                               (Severity)severity, signature};
    if (db)
        print_warning(supplier_warn_of_similar_name(db, given.supplier));
    if (db && (!given.to || decide_switch(db, &decision, error))) {
        show_switching(db, profile);
        db_ok(db, error);
    }
    return EXIT_DONE;
}

int command_scorecard(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("supplier", &given.supplier, "NAME", "Only this supplier"),
        OPTION("from", &given.from, "DATE", "Lots judged on or after this day (UTC)"),
        OPTION("to", &given.to, "DATE", "Lots judged on or before this day"),
        FLAG("simulated", &given.simulated, "Score the simulated lots instead"),
        {0},
    };
    if (!cli_parse(GROUPS(options, db_option), 0, 0, error))
        return EXIT_USAGE;
    g_autofree char *from = given.from ? date_parse(given.from, DATE_ANY_ORDER, error) : NULL;
    g_autofree char *to = given.to ? date_parse(given.to, DATE_ANY_ORDER, error) : NULL;
    g_autoptr(Db) db = *error ? NULL : db_open(cli.db_path, error);
    if (!db)
        return EXIT_USAGE;
    print_warning(supplier_warn_of_similar_name(db, given.supplier));
    print_warning(filter_warn_if_days_swapped(from, to));
    g_auto(Rows) scores = rows_new(&score_layout);
    scorecard_make(db, &(ScoreQuery){given.supplier, from, to, given.simulated}, &scores);
    if (!db_ok(db, error))
        return EXIT_NO_VERDICT;
    if (cli.json) {
        rows_write_json(&scores, NULL, cli_json());
        return EXIT_DONE;
    }
    if (given.simulated)
        puts("SIMULATED");
    TextTable *table = table_new(
        "Supplier\tPart\tLots\tAccepted\tIn part\tUnits\tDefective\t95% interval\tMajor\tMinor");
    ROWS_EACH (Score, score, &scores)
        table_row(table, "%s\t%s\t%d\t%.0f %%\t%d\t%d\t%.2f %%\t%.2f to %.2f %%\t%s\t%s",
                  score->supplier, score->module, score->lots, 100 * score->acceptance_rate,
                  score->partial, score->units, 100 * score->defect_rate,
                  100 * score->defect_rate_low, 100 * score->defect_rate_high,
                  severity_names[score->major_severity], severity_names[score->minor_severity]);
    table_print(table);
    return EXIT_DONE;
}
