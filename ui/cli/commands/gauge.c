/* The command that runs a gauge R&R study, from a table of readings or on the bench. */
#include "station/runs/gauge.h"

#include "base/language.h"
#include "base/limits.h"
#include "base/outfile.h"
#include "base/text.h"
#include "reports/gauge/readings.h"
#include "reports/gauge/report.h"
#include "reports/gauge/wording.h"
#include "station/gauge/table.h"
#include "ui/cli/report_options.h"
#include "ui/cli/terminal.h"
#include "ui/common/station_options.h"

#include <locale.h>

static struct {
    char *module, *count, *trials, *operators, *readings;
    char *measurement, *min, *max, *output, *encoding, *sheet;
    gboolean decimal_comma;
} given;

static const GOptionEntry options[] = {
    OPTION("module", &given.module, "PART", "On the bench: a profile's name or path"),
    OPTION("count", &given.count, "N", "On the bench: how many units"),
    OPTION("trials", &given.trials, "K", "On the bench: how often each operator tests each unit"),
    OPTION("operators", &given.operators, "A,B,C", "On the bench: who takes turns (default: one)"),
    OPTION("readings", &given.readings, "FILE.csv",
           "On the bench: a new file for the readings (default: beside the database)"),
    OPTION("measurement", &given.measurement, "NAME",
           "The main one (default: the all-on current), or a name for a table's only one"),
    OPTION("min", &given.min, "VALUE", "Its lower limit, for the share of the tolerance"),
    OPTION("max", &given.max, "VALUE", "Its upper limit"),
    OPTION("encoding", &given.encoding, "NAME", "A table's encoding, where its bytes do not tell"),
    OPTION("sheet", &given.sheet, "NAME", "A workbook's sheet, where several hold a study"),
    FLAG("decimal-comma", &given.decimal_comma, "A table's commas mark decimals, as in 8,977"),
    {"output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, "A report: .pdf or .html", "FILE"},
    {0},
};

static void print_quantity(const GaugeQuantity *quantity)
{
    const Anova *anova = &quantity->anova;
    TextTable *table = table_new("Source\tFreedom\tSum of squares\tMean square\tF\tp");
    for (AnovaTerm term = 0; term < TERM_COUNT; term++) {
        const AnovaRow *row = &anova->rows[term];
        if (row->freedom)
            table_row(table, "%s\t%d\t%s\t%s\t%s\t%s", anova_term_titles[term], row->freedom,
                      gauge_figure(row->squares).text, gauge_figure(row->mean_square).text,
                      gauge_figure(row->f).text, gauge_fixed(row->p, 3).text);
    }
    table_print(table);
    g_autofree char *model = gauge_describe_model(quantity);
    printf("%s\n\n", model);
    table = table_new("Component\tVariance\tDeviation\t% of study\t% of tolerance");
    for (Variance i = 0; i < VARIANCE_COUNT; i++) {
        const Component *of = &anova->components[i];
        if (gauge_shows_component(quantity, i))
            table_row(table, "%s\t%s\t%s\t%s\t%s", gauge_component_title(i).text,
                      gauge_figure(of->variance).text, QUANTITY(sqrt(of->variance), quantity->unit),
                      gauge_fixed(of->percent_study, 2).text,
                      gauge_fixed(of->percent_tolerance, 2).text);
    }
    table_print(table);
    printf("Distinct categories: %.0f\n\n", anova->categories);
}

static void print_others(const GaugeStudy *study)
{
    TextTable *table = table_new("Also measured\t% of study\t% of tolerance\tCategories\tVerdict");
    for (guint i = 1; i < study->quantities->len; i++) {
        const GaugeQuantity *other = study->quantities->pdata[i];
        const Component *gauge = &other->anova.components[VARIANCE_GAUGE];
        if (other->obstacle)
            table_row(table, "%s\t–\t–\t–\tNot studied. %s", other->name, other->obstacle);
        else
            table_row(table, "%s\t%s\t%s\t%.0f\t%s", other->name,
                      gauge_fixed(gauge->percent_study, 2).text,
                      gauge_fixed(gauge->percent_tolerance, 2).text, other->anova.categories,
                      gauge_verdict_names[other->anova.verdict]);
    }
    table_print(table);
    putchar('\n');
}

static void print_notes(const GPtrArray *notes)
{
    for (guint i = 0; i < notes->len; i++)
        printf("Note: %s\n", (char *)notes->pdata[i]);
}

static void print_study(const GaugeStudy *study)
{
    const GaugeQuantity *first = study->quantities->pdata[0];
    g_autofree char *size = gauge_describe_size(first);
    g_autofree char *verdict = gauge_describe_verdict(first);
    g_autoptr(GPtrArray) cautions = gauge_cautions(first);
    printf("Gauge study of %s: %s%s\n\n",
           gauge_quantity_is_named(first) ? first->name : "the readings", size,
           study->simulated ? "  SIMULATED" : "");
    print_quantity(first);
    if (study->quantities->len > 1)
        print_others(study);
    print_notes(study->remarks);
    print_notes(cautions);
    printf("%s. %s\n", gauge_verdict_banners[first->anova.verdict], verdict);
}

static GaugeFocus given_focus(void)
{
    return (GaugeFocus){given.measurement, given.min, given.max};
}

static int print_result(const GaugeStudy *study)
{
    g_auto(English) english = english_begin();
    const GaugeQuantity *first = study->quantities->pdata[0];
    if (cli.json) {
        out_object(cli_json(), NULL);
        gauge_write_json_fields(study, cli_json());
        out_text(cli_json(), "readings", given.readings);
        out_text(cli_json(), "file", given.output);
        out_object_end(cli_json());
    } else {
        print_study(study);
    }
    return first->anova.verdict == GAUGE_UNACCEPTABLE ? EXIT_FAILED : EXIT_DONE;
}

static GaugeStudy *study_table(const char *path, GError **error)
{
    if (given.module || given.count || given.trials || given.operators || given.readings) {
        qc_set_error(
            error, QC_ERROR_INPUT,
            "Give a table, or --module, --count and --trials for the bench, but not both.");
        return NULL;
    }
    if (given.output && !outfile_check_distinct(given.output, path, error))
        return NULL;
    return gauge_table_read(
        path, &(GaugeTableOptions){given.encoding, given.sheet, given.decimal_comma}, error);
}

static char **read_operators(GError **error)
{
    const char *list = given.operators ? given.operators : GAUGE_ONLY_OPERATOR;
    if (!text_check(list, "list of operators", LIMIT_NAME_CHARS, error))
        return NULL;
    /* Normalising turns full-width commas into ASCII commas. */
    g_autofree char *plain = g_utf8_normalize(list, -1, G_NORMALIZE_ALL_COMPOSE);
    g_auto(GStrv) names = text_split(plain, ",");
    guint count = g_strv_length(names);
    bool fit = count >= 1 && count <= GAUGE_OPERATORS_MOST;
    for (guint i = 0; i < count; i++)
        for (guint earlier = 0; earlier < i; earlier++)
            fit &= !text_same(names[i], names[earlier]);
    if (fit)
        return g_steal_pointer(&names);
    qc_set_error(error, QC_ERROR_INPUT, "--operators takes from 1 to %d names, each once.",
                 GAUGE_OPERATORS_MOST);
    return NULL;
}

/* Chooses and checks the output paths. An earlier study's readings are never overwritten. */
static bool choose_files(const Workplace *workplace, GError **error)
{
    const char *database = db_path(workplace->session->db);
    if (!given.readings) {
        g_autofree char *folder = g_path_get_dirname(database);
        g_autofree char *now = text_timestamp();
        given.readings = g_strdup_printf("%s/gauge-%s.csv", folder, g_strdelimit(now, ":.", '-'));
    }
    if (g_file_test(given.readings, G_FILE_TEST_EXISTS))
        return qc_fail(error, QC_ERROR_INPUT, "%s exists. Give --readings a new name.",
                       given.readings);
    if (!g_str_has_suffix(given.readings, ".csv"))
        return qc_fail(error, QC_ERROR_INPUT, "The readings are CSV. End the name %s in .csv.",
                       given.readings);
    g_autoptr(Outfile) trial = outfile_open(given.readings, error);
    return trial && (!given.output || outfile_check_distinct(given.output, database, error));
}

static GaugeStudy *study_bench(GError **error)
{
    g_auto(GStrv) operators = NULL;
    g_auto(GaugeRun) run = {.focus = given_focus(), .keep = gauge_readings_write};
    if (!cli_require(given.module, "a table, or --module", error) ||
        !cli_require(given.count, "--count", error) ||
        !cli_require(given.trials, "--trials", error) ||
        !cli_int(given.count, "count", GAUGE_PARTS_LEAST, GAUGE_PARTS_MOST, &run.parts, error) ||
        !cli_int(given.trials, "number of trials", GAUGE_TRIALS_LEAST, GAUGE_TRIALS_MOST,
                 &run.trials, error) ||
        !(operators = read_operators(error)) || !station_options_finish(true, error))
        return NULL;
    Operator person = terminal_operator();
    g_autoptr(Profile) profile = NULL;
    g_autoptr(Sequence) sequence = NULL;
    g_autoptr(Workplace) workplace = workplace_open(&station, &person, error);
    profile = workplace ? profile_load(given.module, error) : NULL;
    sequence =
        profile ? sequence_load(station.sequence ? station.sequence : "electrical", error) : NULL;
    if (!sequence || !choose_files(workplace, error) ||
        !workplace_choose(workplace, profile, sequence, error) ||
        !session_connect(workplace->session, error))
        return NULL;
    run.operators = operators;
    run.readings_path = given.readings;
    GaugeStudy *study = gauge_run(workplace->session, &run, error);
    terminal_clear_progress();
    if (g_file_test(given.readings, G_FILE_TEST_EXISTS))
        cli_message("The readings are in %s. Whole trials: %d of %d.", given.readings,
                    run.whole_trials, run.trials);
    return study;
}

/* Makes the study in English, like all terminal output. --language applies only to the report. */
static GaugeStudy *make_study(GError **error)
{
    g_auto(English) english = english_begin();
    GaugeFocus focus = given_focus();
    g_autoptr(GaugeStudy) study =
        cli.words[0] ? study_table(cli.words[0], error) : study_bench(error);
    return study && gauge_study_focus(study, &focus, error) && gauge_study_finish(study, error)
               ? g_steal_pointer(&study)
               : NULL;
}

/* Checks the report options before the study, which may take hours on the bench. */
static bool prepare_report(Letterhead *letterhead, GError **error)
{
    Company company = {0};
    if (!report_options_finish(&company, error))
        return false;
    /* The language is the report's. Messages in the terminal, the system's too, stay in English. */
    setlocale(LC_MESSAGES, "C");
    g_auto(English) english = english_begin();
    return !given.output || (gauge_report_check_path(given.output, error) &&
                             letterhead_load(&company, letterhead, error));
}

int command_gauge(GError **error)
{
    g_auto(Letterhead) letterhead = {0};
    if (!cli_parse(GROUPS(options, report_options, station_option_entries, virtual_option_entries),
                   0, 1, error) ||
        !prepare_report(&letterhead, error))
        return EXIT_USAGE;
    g_autoptr(GaugeStudy) study = make_study(error);
    if (!study || (given.output && !gauge_report_write(study, &letterhead, given.output, error)))
        return EXIT_NO_VERDICT;
    return print_result(study);
}
