/* Checks that the rail switches work, and measures the empty adapter's leakage. */
#include "station/inspections/lot_open.h"
#include "station/selftest/checks.h"

#include <math.h>

/* With no sleep limit, the leakage limit is this many times the contact current. */
#define LEAK_CONTACTS 25
#define LOAD_TOLERANCE 0.03 /* The test load's 1%, the supply's error and the meter's burden. */

/*
 * Reads the test load's current. If the rail is shorted, it is switched off and @amps is the
 * overload current.
 */
static bool probe(Session *session, const Profile *profile, Rail rail, bool closed, double *amps,
                  GError **error)
{
    Fixture *fixture = session->fixture;
    g_autoptr(GError) cause = NULL;
    bool read = (fixture_probe_rail(fixture, profile, rail, closed, true, &cause) &&
                 fixture_read_settled(fixture, rail, amps, &cause)) ||
                fixture_overload(fixture, &rail, amps);
    if (!read)
        g_propagate_error(error, g_steal_pointer(&cause));
    return fixture_power_down(fixture, error) && read;
}

static bool check_switch(Session *session, const Profile *profile, Rail rail, Rows *checks,
                         GError **error)
{
    const char *title = rail_titles[rail];
    g_autofree char *name = g_strconcat(rail_names[rail], "-switch", NULL);
    double expected = profile->rails[rail].test / session->bench->test_load_ohms;
    double open = 0;
    double closed = 0;
    if (!probe(session, profile, rail, false, &open, error) ||
        !probe(session, profile, rail, true, &closed, error))
        return false;
    if (open > 0.01 * expected)
        check_add(
            checks, name, false,
            _("%s is live with its switch open (%s in the test load). Load no module. Check the %s "
              "switch and its control wire."),
            title, QUANTITY(open, "A"), title);
    else if (closed < 0.1 * expected)
        check_add(
            checks, name, false,
            _("No current flows on %s with its switch closed. Check the %s switch, its meter relay "
              "and the supply's lead."),
            title, title);
    else if (fabs(closed / expected - 1) > LOAD_TOLERANCE)
        check_add(
            checks, name, false,
            _("The test load on %s reads %s, not %s. Check the meter's calibration and leads."),
            title, QUANTITY(closed, "A"), QUANTITY(expected, "A"));
    else
        check_add(checks, name, true, _("%s switches, and the test load reads %s."), title,
                  QUANTITY(closed, "A"));
    return true;
}

/* The times after power-on, in seconds, cover the range in which sequences read sleep currents. */
static bool read_baseline(Fixture *fixture, const Profile *profile, Baseline *baseline,
                          GError **error)
{
    static const double ages[] = {0.5, 1.5, 4};
    BaselinePoint points[G_N_ELEMENTS(ages)] = {0};
    Rail rail = baseline->rail;
    if (!fixture_probe_rail(fixture, profile, rail, true, false, error))
        return false;
    for (size_t i = 0; i < G_N_ELEMENTS(ages); i++) {
        double wait = i ? ages[i] - ages[i - 1] : ages[0] - fixture_reading_age(fixture, rail);
        if (!fixture_wait(fixture, wait, error) ||
            !fixture_read_settled(fixture, rail, &points[i].amps, error))
            return false;
        points[i].age_seconds = fixture_reading_age(fixture, rail);
    }
    baseline_fit(baseline, points, fixture_accuracy(fixture, rail, points[2].amps));
    return true;
}

static bool check_leak(Session *session, const Profile *profile, double limit_amps,
                       Baseline *baseline, Rows *checks, GError **error)
{
    Rail rail = baseline->rail;
    g_autoptr(GError) cause = NULL;
    bool read = read_baseline(session->fixture, profile, baseline, &cause) ||
                fixture_overload(session->fixture, &rail, &baseline->leak_amps);
    if (!read)
        g_propagate_error(error, g_steal_pointer(&cause));
    if (!fixture_power_down(session->fixture, error) || !read)
        return false;
    g_autofree char *name = g_strconcat(rail_names[rail], "-leak", NULL);
    if (fabs(baseline->leak_amps) <= limit_amps)
        check_add(checks, name, true,
                  _("The empty socket leaks %2$s on %1$s; up to %3$s is allowed. After a second it "
                    "also absorbs %4$s."),
                  rail_titles[rail], QUANTITY(baseline->leak_amps, "A"), QUANTITY(limit_amps, "A"),
                  QUANTITY(baseline->absorbed_coulombs, "A"));
    else
        check_add(checks, name, false,
                  _("The socket draws %2$s on %1$s, over %3$s. Take out any unit, and clean the "
                    "socket and its adapter."),
                  rail_titles[rail], QUANTITY(baseline->leak_amps, "A"), QUANTITY(limit_amps, "A"));
    return true;
}

/*
 * Detects a module whose sleep current is below the allowed leakage, by its response to the clock.
 */
static bool check_socket_is_empty(Session *session, const Profile *profile, Rows *checks,
                                  GError **error)
{
    const Bench *bench = session->bench;
    Supply supply = bench->rails[RAIL_VCC].supply ? SUPPLY_EXTERNAL : SUPPLY_PUMP;
    PowerSetup setup =
        power_setup_usual(profile, default_bus(profile, -1, bench->buses), supply, I2C_ADDRESS);
    if (bench->contact_by != CONTACT_BY_CHANGE ||
        !bench_check_wiring(bench, profile, setup.bus, supply, NULL))
        return true;
    bool powered = fixture_logic_on(session->fixture, profile, &setup, error);
    if (powered && fixture_logic_contact(session->fixture) == CONTACT_MADE)
        check_add(checks, "empty", false, "%s", _("A unit is in the socket. Take it out."));
    return fixture_power_down(session->fixture, error) && powered;
}

bool check_rails(Session *session, const Profile *profile, double sleep_limit, Rows *checks,
                 Rows *baselines, GError **error)
{
    const Bench *bench = session->bench;
    double limit_amps = isfinite(sleep_limit) ? BASELINE_LEAK_SHARE * sleep_limit
                                              : LEAK_CONTACTS * bench->contact_amps;
    for (Rail rail = 0; rail < RAIL_COUNT; rail++) {
        Baseline baseline = {
            .rail = rail, .simulated = session->simulated, .volts = profile->rails[rail].test};
        if (!profile->rails[rail].present || !bench->rails[rail].meter)
            continue;
        if (!check_leak(session, profile, limit_amps, &baseline, checks, error) ||
            (rail == RAIL_VDD && selftest_passed(checks) &&
             !check_socket_is_empty(session, profile, checks, error)))
            return false;
        rows_add(baselines, &baseline);
        if (rail == RAIL_VDD && !((Check *)rows_at(checks, rows_count(checks) - 1))->passed)
            return true; /* A module may be fitted: apply no panel voltage. */
        if (bench_has_control(bench, CONTROL_TEST_LOAD) &&
            !check_switch(session, profile, rail, checks, error))
            return false;
    }
    return true;
}
