/* The commands that test units: test, inspect, line and reliability. */
#include "ui/cli/record_options.h"
#include "ui/common/station_options.h"

#include "base/limits.h"
#include "base/text.h"
#include "station/decisions/ending.h"
#include "station/receiving/scan.h"
#include "station/runs/inspect.h"
#include "station/runs/line.h"
#include "station/runs/reliability.h"
#include "station/sampling/plans.h"
#include "station/suppliers/severity.h"
#include "ui/cli/handler.h"
#include "ui/cli/terminal.h"

static struct {
    char *module, *serial, *lot, *label, *size, *supplier, *po, *date_code;
    char *temperature, *humidity, *retest, *reason, *count, *stress, *phase, *delivery;
    char **serials;
    gboolean resubmitted, new_delivery, end, handler, fail_fast;
} given;

static const GOptionEntry module_option[] = {
    OPTION("module", &given.module, "PART", "A profile's name or path"), {0}};
static const GOptionEntry lot_option[] = {
    OPTION("lot", &given.lot, "ID", "The lot"),
    OPTION("supplier", &given.supplier, "NAME", "Its supplier"),
    OPTION("delivery", &given.delivery, "N", "Which delivery, where the lot number has several"),
    FLAG("new-delivery", &given.new_delivery, "Open another delivery under a lot number in use"),
    {0},
};

#define STATION_GROUPS(...)                                                                        \
    GROUPS(module_option, __VA_ARGS__, station_option_entries, virtual_option_entries)

static Workplace *open_workplace(Operator person, bool simulated_by_default, GError **error)
{
    if (!station_options_finish(simulated_by_default, error))
        return NULL;
    /* A handler answers every prompt itself. */
    if (given.handler)
        station.simulated_operator = false;
    Workplace *workplace = workplace_open(&station, &person, error);
    if (workplace)
        workplace->session->on_unit = given.handler ? handler_show_unit : terminal_show_unit;
    return workplace;
}

/*
 * Returns whether to ask for the inspector's name. Only a person who is about to be prompted for a
 * unit is asked, so a script never blocks.
 */
static bool lacks_inspector(void)
{
    return !station.session.inspector && !station.simulated_operator && !given.handler &&
           terminal_has_person();
}

static bool has_units_to_test(const Lot *lot)
{
    return !given.end &&
           (lot_verdict(lot) == LOT_OPEN || lot_kind(lot)->continuous || given.retest);
}

static Lot *prepare_lot(const Workplace *workplace, InspectionKind kind, int units, GError **error)
{
    if (!workplace)
        return NULL;
    const Session *session = workplace->session;
    LotRequest request = session_request(session, kind);
    request.name = given.lot;
    request.label = given.label;
    request.module = given.module;
    request.supplier = given.supplier;
    request.po = given.po;
    request.date_code = given.date_code;
    request.sequence = station.sequence;
    request.supply = station.supply;
    request.resubmitted = given.resubmitted;
    request.stress = given.stress;
    request.units = units;
    request.new_delivery = given.new_delivery;
    request.approver = signature.approver;
    if (!cli_int(given.size, "lot size", 1, LIMIT_LOT_SIZE, &request.size, error) ||
        !cli_int(given.delivery, "delivery", 1, G_MAXINT, &request.delivery, error))
        return NULL;
    g_autoptr(Lot) lot = lot_prepare(session->db, &request, error);
    if (lot && has_units_to_test(lot) && lacks_inspector()) {
        g_clear_pointer(&lot, lot_free);
        if (!terminal_ask_inspector(&station.session.inspector, error))
            return NULL;
        request.inspector = station.session.inspector;
        lot = lot_prepare(session->db, &request, error);
    }
    if (lot && lot->notice)
        cli_message("%s", lot->notice);
    return lot && workplace_check_module(workplace, lot->profile, error) ? g_steal_pointer(&lot)
                                                                         : NULL;
}

/* Prints the lot's results so far, even if the run was stopped. Returns the exit status. */
static int finish_lot(Session *session, Lot *lot, GError **error)
{
    terminal_clear_progress();
    if (!lot || qc_error_is(*error, QC_ERROR_INPUT) || qc_error_is(*error, QC_ERROR_STORAGE) ||
        (!lot->inspection.id && !cli.json))
        return EXIT_NO_VERDICT;
    return print_lot(session->db, lot, *error, error);
}

int command_test(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("serial", &given.serial, "S", "The unit's serial (default: a new one)"), {0}};
    if (!cli_parse(STATION_GROUPS(options), 0, 0, error) ||
        !cli_require(given.module, "--module", error) ||
        (given.serial && !scan_check_name(given.serial, "serial", error)))
        return EXIT_USAGE;
    g_autoptr(Profile) profile = NULL;
    g_autoptr(Sequence) sequence = NULL;
    g_autoptr(Workplace) workplace = open_workplace(terminal_operator(), true, error);
    Session *session = workplace ? workplace->session : NULL;
    profile = session ? profile_load(given.module, error) : NULL;
    sequence =
        profile ? sequence_load(station.sequence ? station.sequence : "incoming", error) : NULL;
    if (!sequence || !workplace_choose(workplace, profile, sequence, error))
        return EXIT_USAGE;
    g_autofree char *serial = given.serial ? text_trim(given.serial) : NULL;
    bool proceeds = !lacks_inspector() || terminal_ask_inspector(&station.session.inspector, error);
    g_autoptr(Unit) unit = proceeds && session_connect(session, error)
                               ? session_test_single(session, serial, error)
                               : NULL;
    if (unit && !cli.json)
        print_unit(unit);
    if (!unit && cli.json && !qc_error_is(*error, QC_ERROR_INPUT)) {
        /* Nothing was recorded, but a script still gets the JSON structure that it expects. */
        unit = session_new_unit(session, serial);
        unit->verdict = qc_error_is(*error, QC_ERROR_ABORTED) ? VERDICT_ABORTED : VERDICT_ERROR;
        unit->message = g_strdup((*error)->message);
    }
    if (unit && cli.json)
        unit_write_json(unit, NULL, cli_json());
    return unit && session_check_verdict(unit, error) && unit->verdict == VERDICT_PASS
               ? EXIT_DONE
               : EXIT_FAILED;
}

static bool read_room_condition(const char *text, const char *unit, double *value, GError **error)
{
    g_auto(Answer) answer = {0};
    *value = NAN;
    if (text && !answer_take_value(&answer, &(Prompt){.unit = unit}, text, error))
        return false;
    *value = text ? answer.value : NAN;
    return true;
}

static void announce(Db *db, const Lot *lot)
{
    const Receipt *receipt = &lot->receipt;
    g_autofree char *title = lot_title(lot);
    cli_message("%s lot %s: %d × %s%s", lot->inspection.id ? "Going on with" : "Inspecting", title,
                lot_size(lot), receipt->part, receipt->simulated ? "  SIMULATED" : "");
    g_autofree char *agreement = sampling_agreement(&lot->plans);
    if (agreement)
        cli_message("  %s", agreement);
    ROWS_EACH (Plan, plan, &lot->plans) {
        cli_message("  %s, %s: n %d, Ac %d, Re %d. %s", class_title(plan->defect_class),
                    severity_names[plan->severity], plan->inspect, plan->ac, plan->re,
                    plan->reason);
        g_auto(Switching) state = lot_switching(db, receipt->supplier, receipt->part,
                                                receipt->simulated, plan->defect_class);
        if (state.has_offer && plan->defect_class != CLASS_CRITICAL)
            cli_message("    Later lots may go to %s, if %s: see \"oledqc switch\".",
                        severity_names[state.offer], state.offer_needs);
    }
    if (!station.simulated_operator)
        cli_message("%s %s", lot->profile->room.viewing, lot->profile->room.handling);
}

int command_inspect(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("lot-size", &given.size, "N", "Units in a new lot"),
        OPTION("label", &given.label, "SCAN", "A scanned box label, instead of the lot's details"),
        OPTION("po", &given.po, "TEXT", "The purchase order"),
        OPTION("date-code", &given.date_code, "TEXT", "The date code"),
        OPTION("temperature", &given.temperature, "CELSIUS", "The room's temperature"),
        OPTION("humidity", &given.humidity, "PERCENT", "The room's relative humidity"),
        FLAG("resubmitted", &given.resubmitted, "Inspect a rejected lot anew"),
        FLAG("end", &given.end, "End a lot that is certain to be rejected"),
        OPTION("retest", &given.retest, "N", "First test this unit of the sample again"),
        OPTION("reason", &given.reason, "TEXT", "Why it is retested"),
        {0},
    };
    InspectOptions inspect = {0};
    if (!cli_parse(STATION_GROUPS(lot_option, options, approver_option), 0, 0, error) ||
        !cli_require(given.lot ? given.lot : given.label, "--lot", error) ||
        (signature.approver && !given.resubmitted &&
         !cli_require(given.retest, "--retest with --approved-by, or use \"oledqc approve\"",
                      error)) ||
        !read_room_condition(given.temperature, "C", &inspect.temperature, error) ||
        !read_room_condition(given.humidity, "%", &inspect.humidity, error) ||
        !cli_int(given.retest, "unit's number", 1, LIMIT_LOT_SIZE, &inspect.retest_position, error))
        return EXIT_USAGE;
    inspect.retest_reason = given.reason;
    inspect.approver = signature.approver;
    g_autoptr(Lot) lot = NULL;
    g_autoptr(Workplace) workplace = open_workplace(terminal_operator(), true, error);
    Session *session = workplace ? workplace->session : NULL;
    lot = prepare_lot(workplace, KIND_SAMPLING, -1, error);
    if (lot && given.end) {
        lot_end_early(session->db, lot, station.session.inspector, error);
    } else if (lot && lot_verdict(lot) != LOT_OPEN && !inspect.retest_position) {
        cli_message("Lot %s was inspected on %.10s, and nothing is tested now. For another "
                    "delivery under its number, add --new-delivery.",
                    lot->receipt.name, lot->inspection.started_at);
    } else if (lot && session_choose_lot(session, lot, error) &&
               (!inspect.retest_position ||
                check_approver(session->db, lot, station.session.inspector, error))) {
        announce(session->db, lot);
        inspect_lot(session, lot, &inspect, error);
    }
    return finish_lot(session, lot, error);
}

int command_line(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("count", &given.count, "N", "Stop after this many units"),
        FLAG("handler", &given.handler, "Speak JSON lines with a handler"),
        FLAG("fail-fast", &given.fail_fast, "Stop a unit at its first failure"),
        {0},
    };
    LineOptions line = {0};
    if (!cli_parse(STATION_GROUPS(lot_option, options), 0, 0, error) ||
        !cli_require(given.lot, "--lot", error) ||
        !cli_int(given.count, "count", 1, LIMIT_LOT_SIZE, &line.count, error))
        return EXIT_USAGE;
    line.stop_at_first_failure = given.fail_fast;
    line.lid_starts = !given.handler;
    g_autoptr(Lot) lot = NULL;
    g_autoptr(Workplace) workplace = open_workplace(
        given.handler ? handler_operator(&lot) : terminal_operator(), !given.handler, error);
    Session *session = workplace ? workplace->session : NULL;
    lot = prepare_lot(workplace, KIND_LINE, -1, error);
    if (!given.handler) {
        if (lot)
            line_run(session, lot, &line, error);
        return finish_lot(session, lot, error);
    }
    if (lot && sequence_asks(lot->sequence)) {
        qc_set_error(error, QC_ERROR_INPUT,
                     "The sequence %s needs an operator, and a handler is none. Use electrical.",
                     lot->sequence->name);
    } else if (lot) {
        line_run(session, lot, &line, error);
    }
    cli.printed = true;
    handler_end(lot && lot->inspection.id ? lot : NULL, *error);
    return lot && lot_verdict(lot) == LOT_REJECTED ? EXIT_FAILED : EXIT_DONE;
}

static int list_stresses(GError **error)
{
    g_autoptr(Profile) profile =
        cli_require(given.module, "--module", error) ? profile_load(given.module, error) : NULL;
    if (!profile)
        return EXIT_USAGE;
    const NamedText *stresses = (const NamedText *)(void *)profile->reliability.stresses->data;
    if (cli.json) {
        out_object(cli_json(), NULL);
        out_text(cli_json(), "criteria", profile->reliability.criteria);
        out_object(cli_json(), "stresses");
        for (guint i = 0; i < profile->reliability.stresses->len; i++)
            out_text(cli_json(), stresses[i].name, stresses[i].text);
        out_object_end(cli_json());
        out_object_end(cli_json());
        return EXIT_DONE;
    }
    TextTable *table = table_new("Stress\tConditions");
    for (guint i = 0; i < profile->reliability.stresses->len; i++)
        table_row(table, "%s\t%s", stresses[i].name, stresses[i].text);
    table_print(table);
    printf("\nTo pass: %s\n", profile->reliability.criteria);
    return EXIT_DONE;
}

static bool read_phase(const char *text, Phase *phase, GError **error)
{
    int index = 0;
    bool known = cli_choice(text, phase_names + PHASE_BEFORE, "phase", &index, error);
    *phase = (Phase)(PHASE_BEFORE + index);
    return known;
}

int command_reliability(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("stress", &given.stress, "NAME", "One of the module's stresses"),
        OPTION("phase", &given.phase, "before|after", "Which half of the test to run"),
        OPTION_LIST("serial", &given.serials, "S", "A unit to test before the stress; repeatable"),
        OPTION("count", &given.count, "N", "Or how many (default: the datasheet's, or 5)"),
        {0},
    };
    Phase phase = PHASE_NONE;
    int count = -1;
    if (!cli_parse(STATION_GROUPS(lot_option, options), 0, 0, error))
        return EXIT_USAGE;
    if (!given.lot && !given.phase && !given.stress)
        return list_stresses(error);
    if (!cli_require(given.lot, "--lot, an ID for this test", error) ||
        !cli_require(given.phase, "--phase", error) || !read_phase(given.phase, &phase, error) ||
        !cli_int(given.count, "count", 1, LIMIT_LOT_SIZE, &count, error))
        return EXIT_USAGE;
    g_autoptr(Lot) lot = NULL;
    g_autoptr(Workplace) workplace = open_workplace(terminal_operator(), true, error);
    Session *session = workplace ? workplace->session : NULL;
    lot = prepare_lot(workplace, KIND_RELIABILITY,
                      given.serials ? (int)g_strv_length(given.serials) : count, error);
    if (lot && phase == PHASE_BEFORE)
        reliability_before(session, lot, given.serials, count, error);
    else if (lot)
        reliability_after(session, lot, error);
    return finish_lot(session, lot, error);
}
