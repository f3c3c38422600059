/* The commands that prepare a bench: setup, selftest and learn. */
#include "base/config_file.h"
#include "base/limits.h"
#include "base/outfile.h"
#include "base/paths.h"
#include "base/stop.h"
#include "base/text.h"
#include "base/wrap.h"
#include "station/inspections/lot_open.h"
#include "station/runs/learn.h"
#include "station/selftest/selftest.h"
#include "station/setup/abilities.h"
#include "station/setup/interview.h"
#include "ui/cli/cli.h"
#include "ui/cli/terminal.h"
#include "ui/cli/text_table.h"
#include "ui/common/station_options.h"

static struct {
    char *module, *serial, *count, *output;
    gboolean enrol;
} given;

static const GOptionEntry module_option[] = {
    OPTION("module", &given.module, "PART", "A profile's name or path"), {0}};

#define OPTION_OUTPUT(help)                                                                        \
    {                                                                                              \
        "output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, help, "FILE"                       \
    }

static Workplace *open_workplace(GError **error)
{
    Operator person = terminal_operator();
    return station_options_finish(true, error) ? workplace_open(&station, &person, error) : NULL;
}

static void print_abilities(const Rows *abilities)
{
    TextTable *table = table_new("\nModule\tSequences that this bench can run");
    ROWS_EACH (Ability, ability, abilities)
        table_row(table, "%s\t%s", ability->module,
                  ability->sequences ? ability->sequences : "none");
    table_print(table);
    puts("\"oledqc test\" says what any other lacks.");
}

/* @abilities may be NULL. */
static void print_checks(const Session *session, const Rows *checks, bool passed,
                         const Rows *abilities)
{
    const char *warning = bench_crash_warning(session->bench);
    if (cli.json) {
        out_object(cli_json(), NULL);
        out_bool(cli_json(), "ok", passed);
        out_bool(cli_json(), "simulated", session->simulated);
        out_text(cli_json(), "warning", warning);
        rows_write_json(checks, "checks", cli_json());
        if (abilities)
            rows_write_json(abilities, "modules", cli_json());
        out_object_end(cli_json());
        return;
    }
    TextTable *table = table_new(NULL);
    ROWS_EACH (Check, check, checks)
        table_row(table, "%s\t%s\t%s", check->passed ? "ok" : "FAIL", check->name, check->detail);
    table_print(table);
    printf("%s%s\n", passed ? "The bench passed." : "The bench FAILED.",
           session->simulated ? "  SIMULATED" : "");
    if (warning)
        puts(warning);
    if (abilities)
        print_abilities(abilities);
}

static int run_selftest(Session *session, const Profile *profile, const Rows *abilities,
                        GError **error)
{
    Supply supply = profile ? default_supply(profile, station.supply, false) : SUPPLY_EXTERNAL;
    g_auto(Rows) checks = rows_new(&check_layout);
    bool passed = selftest_run(session, profile, supply,
                               given.serial ? &(Reference){given.serial, given.enrol} : NULL,
                               &checks, error) &&
                  selftest_passed(&checks);
    if (*error && rows_count(&checks) && selftest_passed(&checks))
        rows_add(&checks, &(Check){"unfinished", false, (*error)->message});
    if (rows_count(&checks))
        print_checks(session, &checks, passed, abilities);
    return passed ? EXIT_DONE : EXIT_FAILED;
}

int command_selftest(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("reference", &given.serial, "SERIAL",
               "Also compare this known good unit with its first record"),
        FLAG("enrol", &given.enrol, "The reference unit is new, and this is its first record"),
        {0}};
    if (!cli_parse(GROUPS(module_option, options, station_option_entries, virtual_option_entries),
                   0, 0, error) ||
        (given.enrol && !cli_require(given.serial, "--reference with --enrol", error)) ||
        (given.serial && (!cli_require(given.module, "--module with --reference", error) ||
                          !text_check(given.serial, "serial", LIMIT_NAME_CHARS, error))))
        return EXIT_USAGE;
    g_autoptr(Profile) profile = NULL;
    g_autoptr(Sequence) sequence = NULL;
    g_autoptr(Workplace) workplace = open_workplace(error);
    profile = workplace && given.module ? profile_load(given.module, error) : NULL;
    sequence = profile && given.serial
                   ? sequence_load(station.sequence ? station.sequence : "electrical", error)
                   : NULL;
    if (!workplace || *error ||
        (sequence && !workplace_choose(workplace, profile, sequence, error)))
        return EXIT_USAGE;
    return run_selftest(workplace->session, profile, NULL, error);
}

static char *ask(void *unused, const char *question, const char *usual)
{
    (void)unused;
    wrap_print(stderr, "%s %s%s%s", question, usual ? "[" : "", usual ? usual : "",
               usual ? "] " : "");
    return terminal_read_line();
}

static void tell(void *unused, const char *text)
{
    (void)unused;
    cli_message("%s", text);
}

/* Checks that @path can be written, and asks before replacing an existing file. */
static bool may_write(const char *path, GError **error)
{
    if (!config_file_write(path, NULL, error))
        return false;
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        return true;
    g_autofree char *question = g_strdup_printf("%s exists. Replace it?", path);
    g_autofree char *answer = ask(NULL, question, "no");
    return text_same(answer, "y") || text_same(answer, "yes") ||
           qc_fail(error, QC_ERROR_INPUT, "%s stays as it is. Name another file with -o.", path);
}

int command_setup(GError **error)
{
    const GOptionEntry options[] = {
        OPTION_OUTPUT("The bench file to write (default: ~/.config/oledqc/bench.ini)"),
        OPTION_DB,
        OPTION("inspector", &station.session.inspector, "NAME", "Who is at the bench"),
        {0}};
    if (!cli_parse(GROUPS(options), 0, 0, error))
        return EXIT_USAGE;
    stop_catch_signals();
    g_autofree char *path =
        given.output ? g_canonicalize_filename(given.output, NULL) : paths_configured_bench();
    g_autofree char *text =
        may_write(path, error) ? interview_bench(&(Interviewer){ask, tell, NULL}, error) : NULL;
    if (!text || !config_file_write(path, text, error))
        return EXIT_NO_VERDICT;
    cli_message("Wrote %s. Its self-test follows.", path);
    station.bench = path;
    g_autoptr(Workplace) workplace = open_workplace(error);
    if (!workplace)
        return EXIT_NO_VERDICT;
    g_auto(Rows) abilities = rows_new(&ability_layout);
    bench_abilities(workplace->bench, &abilities);
    return run_selftest(workplace->session, NULL, &abilities, error);
}

static void print_learned_settings(const Session *session, int count, const Rows *learned)
{
    if (cli.json) {
        out_object(cli_json(), NULL);
        out_text(cli_json(), "file", given.output);
        out_int(cli_json(), "units", count);
        out_bool(cli_json(), "simulated", session->simulated);
        rows_write_json(learned, "learned", cli_json());
        out_object_end(cli_json());
        return;
    }
    TextTable *table = table_new("Section\tKey\tValue");
    ROWS_EACH (LearnedSetting, setting, learned)
        table_row(table, "%s\t%s\t%s", setting->section, setting->key, setting->value);
    table_print(table);
    printf("Wrote %s, from %d good units.%s\n", given.output, count,
           session->simulated ? "  SIMULATED" : "");
}

int command_learn(GError **error)
{
    const GOptionEntry options[] = {OPTION("count", &given.count, "N", "How many good units"),
                                    OPTION_OUTPUT("The profile to write"),
                                    {0}};
    int count = 0;
    if (!cli_parse(GROUPS(module_option, options, station_option_entries, virtual_option_entries),
                   0, 0, error) ||
        !cli_require(given.module, "--module", error) ||
        !cli_require(given.count, "--count", error) ||
        !cli_require(given.output, "-o PROFILE", error) ||
        !cli_int(given.count, "count", LEARN_UNITS_LEAST, LEARN_UNITS_MOST, &count, error) ||
        !config_file_write(given.output, NULL, error))
        return EXIT_USAGE;
    g_autoptr(Profile) profile = NULL;
    g_autoptr(Sequence) sequence = NULL;
    g_autoptr(Workplace) workplace = open_workplace(error);
    g_autoptr(Profile) named = workplace ? profile_load(given.module, error) : NULL;
    profile = named ? learn_remove_learned_limits(named, error) : NULL;
    sequence =
        profile ? sequence_load(station.sequence ? station.sequence : "electrical", error) : NULL;
    if (!sequence ||
        !outfile_check_distinct(given.output, db_path(workplace->session->db), error) ||
        !outfile_check_distinct(given.output, ini_name(workplace->bench->ini), error) ||
        !workplace_choose(workplace, profile, sequence, error) ||
        !session_connect(workplace->session, error))
        return EXIT_USAGE;
    g_auto(Rows) learned = rows_new(&learned_setting_layout);
    g_autofree char *text = learn_profile(workplace->session, count, &learned, error);
    if (!text && !*error) {
        cli_message("%d units failed, so nothing was learned. Run \"oledqc selftest\", and take "
                    "units that are known to be good.",
                    count);
        if (cli.json)
            print_learned_settings(workplace->session, 0, &learned);
        return EXIT_FAILED;
    }
    g_autoptr(Profile) parsed = text ? profile_parse(text, given.output, error) : NULL;
    if (!parsed || !config_file_write(given.output, text, error))
        return EXIT_NO_VERDICT;
    print_learned_settings(workplace->session, count, &learned);
    return EXIT_DONE;
}
