#include "base/paths.h"
#include "base/text.h"
#include "station/inspections/lot_open.h"
#include "station/selftest/checks.h"
#include "station/session/camera_calibration.h"

#include <math.h>

const Layout check_layout =
    LAYOUT(Check, FIELD(Check, name, TEXT), FIELD(Check, passed, BOOL), FIELD(Check, detail, TEXT));

bool check_add(Rows *checks, const char *name, bool passed, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *detail = g_strdup_vprintf(format, args);
    va_end(args);
    rows_add(checks, &(Check){(char *)name, passed, detail});
    return passed;
}

const Check *checks_first_failure(const Rows *checks)
{
    ROWS_EACH (Check, check, checks)
        if (!check->passed)
            return check;
    return NULL;
}

bool selftest_passed(const Rows *checks)
{
    return !checks_first_failure(checks);
}

static bool note_connection(const char *name, const char *model, GError *cause, Rows *checks,
                            GError **error)
{
    if (!cause)
        return check_add(checks, name, true, _("%s answers."), model);
    if (!qc_error_is(cause, QC_ERROR_ABORTED))
        check_add(checks, name, false, "%s", cause->message);
    return qc_fail(error, (QcError)cause->code, "%s", cause->message);
}

static bool check_bridge(Session *session, Rows *checks, GError **error)
{
    g_autoptr(GError) cause = NULL;
    fixture_connect(session->fixture, 0, &cause);
    return note_connection("bridge", bridge_chip_names[session->bench->bridge.chip], cause, checks,
                           error);
}

static bool check_instruments(Session *session, Rows *checks, GError **error)
{
    const Bench *bench = session->bench;
    g_autoptr(GError) cause = NULL;
    bool all = true;
    for (int i = 0; i < bench->instrument_count; i++) {
        const BenchInstrument *listed = &bench->instruments[i];
        g_clear_error(&cause);
        const Instrument *instrument = fixture_connect_one(session->fixture, listed, &cause)
                                           ? fixture_instrument(session->fixture, listed)
                                           : NULL;
        all = note_connection(listed->section, instrument ? instrument->model : "", cause, checks,
                              error) &&
              all;
    }
    return all;
}

/* Checks the meter's accuracy against every current limit. Returns the lowest sleep limit. */
static double check_meter_fit(const Bench *bench, const GPtrArray *profiles, Rows *checks)
{
    double lowest = INFINITY;
    g_autoptr(GError) unfit = NULL;
    for (guint i = 0; i < profiles->len; i++)
        for (Current current = 0; current < CURRENT_COUNT; current++) {
            const Profile *profile = profiles->pdata[i];
            bench_check_meter_fit(bench, profile, current, &unfit);
            lowest = fmin(lowest, profile->currents[current].max);
        }
    check_add(checks, "meter-fit", !unfit, "%s",
              unfit ? unfit->message : _("The meter's error is within a quarter of every limit."));
    return lowest;
}

/* Whether the bench has the rails and the signal levels for @profile, on any of its supplies. */
static bool can_power(const Bench *bench, const Profile *profile, GError **error)
{
    g_autoptr(GError) cause = NULL;
    for (Supply supply = 0; supply < SUPPLY_COUNT; supply++)
        if (profile_has_supply(profile, supply) &&
            bench_check_wiring(bench, profile, default_bus(profile, -1, bench->buses), supply,
                               &cause) &&
            bench_check_levels(bench, profile, profile->rails[supply_logic_rail(supply)].test,
                               &cause))
            return true;
    return qc_fail(error, QC_ERROR_INPUT, "%s", cause ? cause->message : "");
}

/*
 * Picks the module whose voltages are used, preferring a module with a charge pump, which has the
 * most rails.
 */
static const Profile *pick_profile(const GPtrArray *profiles, bool board)
{
    const Profile *picked = NULL;
    for (guint i = 0; i < profiles->len; i++)
        if (profile_is_board(profiles->pdata[i]) == board &&
            (!picked || profile_has_supply(profiles->pdata[i], SUPPLY_PUMP)))
            picked = profiles->pdata[i];
    return picked;
}

/* @named is the module whose adapter is to be fitted, or NULL for any. */
static bool ask_to_empty(Session *session, const Profile *named, Supply supply, GError **error)
{
    g_auto(Answer) answer = {0};
    g_autofree char *text =
        named && !profile_is_board(named)
            ? g_strdup_printf(_("Fit the adapter of %s with no unit on it, and close the lid."),
                              named->name)
            : g_strdup(_("Take any unit out of the socket, and close the lid."));
    Prompt prompt = {.kind = PROMPT_DO,
                     .action = OPERATOR_EMPTY_SOCKET,
                     .seating = {.supply = supply},
                     .title = _("Self-test"),
                     .text = text,
                     .profile = named};
    return operator_ask(&session->operator, session->fixture, &prompt, &answer, error);
}

static bool may_hold_a_unit(const Rows *checks)
{
    ROWS_EACH (Check, check, checks)
        if (!check->passed &&
            (g_str_equal(check->name, "empty") || g_str_equal(check->name, "vdd-leak")))
            return true;
    return false;
}

static bool check_empty_bench(Session *session, const GPtrArray *profiles, Rows *checks,
                              Rows *baselines, GError **error)
{
    const Bench *bench = session->bench;
    const Profile *powered[] = {pick_profile(profiles, false), pick_profile(profiles, true)};
    if (bench_has(bench, ROLE_METER)) {
        double sleep_limit = check_meter_fit(bench, profiles, checks);
        /* A unit that shows on one rail may be in the socket for the others too. */
        for (size_t i = 0; i < G_N_ELEMENTS(powered) && !may_hold_a_unit(checks); i++)
            if (powered[i] &&
                !check_rails(session, powered[i], sleep_limit, checks, baselines, error))
                return false;
    }
    return !bench_has(bench, ROLE_ANALYZER) || !selftest_passed(checks) ||
           check_signals(session, powered[0] ? powered[0] : powered[1], checks, error);
}

static bool check_camera(Session *session, Rows *checks, GError **error)
{
    g_autoptr(GError) cause = NULL;
    bool passed = camera_calibrate(session, &cause);
    if (!passed && !qc_error_is(cause, QC_ERROR_BENCH))
        return qc_fail(error, (QcError)cause->code, "%s", cause->message);
    check_add(checks, "calibration", passed, "%s",
              passed ? _("The camera's tone curve and flat field are stored.") : cause->message);
    return true;
}

/* Loads every installed profile that the bench can power. */
static bool load_profiles(const Bench *bench, GPtrArray *profiles, GError **error)
{
    g_auto(GStrv) names = paths_list("modules");
    g_autoptr(GError) refusal = NULL;
    for (char **name = names; *name; name++) {
        g_autoptr(Profile) profile = profile_load(*name, error);
        if (!profile)
            return false;
        if (can_power(bench, profile, &refusal))
            g_ptr_array_add(profiles, g_steal_pointer(&profile));
    }
    return profiles->len ||
           qc_fail(error, QC_ERROR_INPUT, "This bench suits no installed module. %s",
                   refusal ? refusal->message : "");
}

static bool run_checks(Session *session, const GPtrArray *profiles, const Profile *named,
                       Supply supply, Rows *checks, Rows *baselines, GError **error)
{
    const Bench *bench = session->bench;
    return check_instruments(session, checks, error) &&
           (!bench->switches_power ||
            (ask_to_empty(session, named, supply, error) &&
             check_empty_bench(session, profiles, checks, baselines, error))) &&
           (!bench_has(bench, ROLE_CAMERA) || session->operator.is_machine ||
                                              check_camera(session, checks, error));
}

bool selftest_run(Session *session, const Profile *profile, Supply supply,
                  const Reference *reference, Rows *checks, GError **error)
{
    const Bench *bench = session->bench;
    g_autoptr(GPtrArray) profiles =
        g_ptr_array_new_with_free_func(profile ? NULL : (GDestroyNotify)profile_free);
    g_auto(Rows) baselines = rows_new(&baseline_layout);
    if (profile)
        g_ptr_array_add(profiles, (void *)profile);
    if (!(profile ? can_power(bench, profile, error) : load_profiles(bench, profiles, error)) ||
        (reference && !reference_check_known(session, reference, error)))
        return false;
    /* With no bridge nothing was tested. Another program may be using the bench, and must not be
     * stopped. */
    if (!check_bridge(session, checks, error))
        return false;
    g_autoptr(GError) cause = NULL;
    bool finished = run_checks(session, profiles, profile, supply, checks, &baselines, &cause) &&
                    (!reference || !selftest_passed(checks) ||
                     check_reference(session, reference->serial, checks, &cause));
    if (cause && cause->code == QC_ERROR_BENCH && selftest_passed(checks))
        check_add(checks, "unfinished", false, "%s", cause->message);
    if (cause)
        qc_set_error(error, (QcError)cause->code, "%s", cause->message);
    ROWS_EACH (Baseline, baseline, &baselines) {
        text_set(&baseline->part, profile ? profile->name : NULL);
        text_set(&baseline->bench_sum, session->bench_sum);
        baseline->supply = supply;
    }
    if (!finished && selftest_passed(checks))
        return false;
    return checks_record(session, checks, &baselines, error) && finished;
}

bool selftest_require(Session *session, GError **error)
{
    g_auto(Rows) checks = rows_new(&check_layout);
    if (!selftest_run(session, session->recipe.profile, session->recipe.supply, NULL, &checks,
                      error))
        return false;
    const Check *failure = checks_first_failure(&checks);
    return !failure ||
           qc_fail(error, QC_ERROR_BENCH, _("The self-test failed. %s"), failure->detail);
}
