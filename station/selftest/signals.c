/* Checks that each signal reaches its analyzer probe. */
#include "drivers/instruments/worker/protocol.h"
#include "station/selftest/checks.h"

bool check_signals(Session *session, const Profile *profile, Rows *checks, GError **error)
{
    const Bench *bench = session->bench;
    g_auto(Capture) capture = {0};
    if (!fixture_probe_signals(session->fixture, profile, &capture, error))
        return false;
    int falls[SIGNAL_COUNT] = {0};
    for (guint i = 1; i < capture.edges->len; i++) {
        const guint64 *edge = &g_array_index(capture.edges, guint64, i);
        for (int signal = 0; signal < SIGNAL_COUNT; signal++)
            falls[signal] += (int)((EDGE_LEVELS(edge[-1]) & ~EDGE_LEVELS(edge[0])) >> signal & 1);
    }
    bool parallel = bench_has_control(bench, CONTROL_PARALLEL_MODE);
    int good = 0;
    for (int signal = 0; signal <= SIGNAL_RD; signal++) {
        int pin = bench->signal_pin[signal];
        if (!bench->probe[signal] || pin < 0 ||
            (!parallel && signal >= SIGNAL_D2 && signal <= SIGNAL_D7))
            continue;
        g_autofree char *name = g_strconcat("signal-", signal_names[signal], NULL);
        if (falls[signal] == signal + 1)
            good++;
        else
            check_add(
                checks, name, false,
                _("%s pulsed %d times, and the analyzer saw %d. Check the wire from A%c%d, its "
                  "shifter, and the probe %s."),
                signal_names[signal], signal + 1, falls[signal], pin < 8 ? 'D' : 'C', pin % 8,
                bench->probe[signal]);
    }
    check_add(checks, "signals", good > 0, _("%d signals toggle at the analyzer."), good);
    return true;
}
