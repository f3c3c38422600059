#include "ui/cli/output_watch.h"

#include "base/stop.h"
#include "ui/common/station_options.h"

#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

/* Output may be blocked for 10 s while the socket is live, and for 1 s after a signal. */
enum { POLL_US = 100000, POLLS_WHILE_LIVE = 100, POLLS_AFTER_SIGNAL = 10 };

typedef struct {
    int fd;
    int blocked_polls;
} Output;

static pthread_t station_thread;
static Output prompts, messages = {.fd = STDERR_FILENO};
static atomic_bool is_live;

/* The signal requests a stop. It also restarts a blocked write, which looks up its file again. */
static void stop_station(void)
{
    pthread_kill(station_thread, SIGHUP);
}

static void discard_output(int fd)
{
    int null = open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (null < 0)
        return;
    dup2(null, fd);
    close(null);
}

static void check(Output *output, bool needs_reader)
{
    struct pollfd state = {output->fd, POLLOUT, 0};
    bool signalled = stop_was_signalled();
    bool is_blocked = poll(&state, 1, 0) == 0;
    output->blocked_polls = is_blocked && (is_live || signalled) ? output->blocked_polls + 1 : 0;
    if (output->blocked_polls >= (signalled ? POLLS_AFTER_SIGNAL : POLLS_WHILE_LIVE)) {
        discard_output(output->fd);
        stop_station();
    } else if (needs_reader && !signalled && state.revents & (POLLERR | POLLHUP)) {
        stop_station();
    }
}

/* Runs until the program exits. */
G_NORETURN static void *watch(void *unused)
{
    (void)unused;
    for (;; g_usleep(POLL_US)) {
        check(&prompts, !station.simulated_operator);
        if (messages.fd != prompts.fd)
            check(&messages, false);
    }
}

void output_watch(int prompt_fd, SocketState socket)
{
    static GThread *watcher;
    is_live = socket != SOCKET_SAFE;
    if (watcher)
        return;
    prompts.fd = prompt_fd;
    station_thread = pthread_self();
    watcher = g_thread_new("output", watch, NULL);
}
