#include "base/stop.h"

#include <signal.h>
#include <stdatomic.h>

static atomic_bool requested;
static atomic_bool signalled;

static void on_signal(int number)
{
    (void)number;
    signalled = true;
}

void stop_catch_signals(void)
{
    struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    const int caught[] = {SIGINT,  SIGTERM, SIGHUP,  SIGQUIT, SIGUSR1,
                          SIGUSR2, SIGALRM, SIGXCPU, SIGPWR};
    for (size_t i = 0; i < G_N_ELEMENTS(caught); i++)
        sigaction(caught[i], &action, NULL);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGTSTP, SIG_IGN);
}

void stop_request(void)
{
    requested = true;
}

void stop_clear(void)
{
    requested = false;
}

bool stop_requested(void)
{
    return requested || signalled;
}

bool stop_was_signalled(void)
{
    return signalled;
}

bool stop_check(GError **error)
{
    return !stop_requested() || qc_fail(error, QC_ERROR_ABORTED, "%s", _("Stopped on request."));
}
