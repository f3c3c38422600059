#include "drivers/instruments/worker.h"

#include "base/clock.h"
#include "base/paths.h"
#include "drivers/instruments/worker/protocol.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { IDLE_MS = 100, CLOSE_TIMEOUT_MS = 500, REQUEST_TIMEOUT_SECONDS = 10 };

struct Worker {
    char *name;
    QcError error_code;
    GPid pid;
    int fd;
    char *failure; /* Why the worker was killed, or NULL while it is alive. */
    WorkerIdle idle;
    EdgeSink sink;
    void *idle_data, *sink_data;
    GString *input;
    guint64 edges[EDGES_PER_BLOCK];
};

/*
 * A separate process group shields the worker from Ctrl-C. PR_SET_PDEATHSIG kills the worker when
 * the station exits.
 */
static void detach(void *unused)
{
    (void)unused;
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
}

Worker *worker_start(const char *name, QcError error_code, GError **error)
{
    g_autofree char *program = paths_installed("lib/oledqc/oledqc-worker");
    g_autoptr(GError) cause = NULL;
    int ends[2];
    GPid pid = 0;
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
        qc_set_error(error, QC_ERROR_BENCH, _("Cannot start %s: %s."), program, g_strerror(errno));
        return NULL;
    }
    bool started =
        g_spawn_async_with_fds(NULL, (char *[]){program, NULL}, NULL, G_SPAWN_DO_NOT_REAP_CHILD,
                               detach, NULL, &pid, ends[1], ends[1], -1, &cause);
    close(ends[1]);
    if (!started) {
        close(ends[0]);
        qc_set_error(error, QC_ERROR_BENCH, _("%s. Install oledqc again."), cause->message);
        return NULL;
    }
    Worker *worker = g_new0(Worker, 1);
    worker->name = g_strdup(name);
    worker->error_code = error_code;
    worker->pid = pid;
    worker->fd = ends[0];
    worker->input = g_string_new(NULL);
    return worker;
}

void worker_free(Worker *worker)
{
    if (!worker)
        return;
    if (!worker->failure) {
        shutdown(worker->fd, SHUT_WR);
        poll(&(struct pollfd){worker->fd, POLLIN, 0}, 1, CLOSE_TIMEOUT_MS);
    }
    kill(worker->pid, SIGKILL);
    while (waitpid(worker->pid, NULL, 0) < 0 && errno == EINTR)
        continue;
    close(worker->fd);
    g_string_free(worker->input, TRUE);
    g_free(worker->name);
    g_free(worker->failure);
    g_free(worker);
}

void worker_set_idle(Worker *worker, WorkerIdle idle, void *data)
{
    worker->idle = idle;
    worker->idle_data = data;
}

void worker_set_sink(Worker *worker, EdgeSink sink, void *data)
{
    worker->sink = sink;
    worker->sink_data = data;
}

bool worker_kill(Worker *worker, const char *cause, GError **error)
{
    if (!worker->failure) {
        worker->failure = g_strdup(cause);
        kill(worker->pid, SIGKILL);
    }
    if (worker->error_code != QC_ERROR_BENCH)
        return qc_fail(error, worker->error_code, "%s: %s.", worker->name, worker->failure);
    return qc_fail(
        error, QC_ERROR_BENCH,
        _("%s failed: %s. Check its power, its cable and the bench file, then try again."),
        worker->name, worker->failure);
}

bool worker_is_dead(const Worker *worker)
{
    return worker->failure != NULL;
}

/* Waits until the worker's socket is ready for @events, and kills the worker if it never is. */
static bool wait_for(Worker *worker, short events, double timeout_seconds, GError **error)
{
    double deadline = clock_real() + timeout_seconds;
    while (poll(&(struct pollfd){worker->fd, events, 0}, 1, IDLE_MS) <= 0) {
        if (worker->idle && !worker->idle(worker->idle_data, error))
            return worker_kill(worker, _("it was interrupted"), NULL);
        if (clock_real() > deadline) {
            g_autofree char *cause = g_strdup_printf(_("no answer within %g s"), timeout_seconds);
            return worker_kill(worker, cause, error);
        }
    }
    return true;
}

static void send_all(Worker *worker, const void *bytes, size_t size, double timeout_seconds)
{
    for (size_t done = 0; done < size && !worker->failure;) {
        ssize_t sent =
            send(worker->fd, (const char *)bytes + done, size - done, MSG_NOSIGNAL | MSG_DONTWAIT);
        if (sent < 0 && (errno != EAGAIN || !wait_for(worker, POLLOUT, timeout_seconds, NULL)))
            return;
        done += (size_t)MAX(sent, 0);
    }
}

void worker_send(Worker *worker, const char *const *fields)
{
    g_autofree char *line = protocol_join(fields);
    send_all(worker, line, strlen(line), REQUEST_TIMEOUT_SECONDS);
}

void worker_send_edges(Worker *worker, const guint64 *edges, size_t count, double timeout_seconds)
{
    send_all(worker, edges, count * sizeof *edges, timeout_seconds);
}

static bool read_more(Worker *worker, double timeout_seconds, GError **error)
{
    if (!wait_for(worker, POLLIN, timeout_seconds, error))
        return false;
    char bytes[sizeof worker->edges];
    ssize_t got = recv(worker->fd, bytes, sizeof bytes, 0);
    if (got <= 0)
        return worker_kill(worker, _("its driver ended without an answer"), error);
    g_string_append_len(worker->input, bytes, got);
    return true;
}

char **worker_receive(Worker *worker, double timeout_seconds, GError **error)
{
    GString *input = worker->input;
    while (!worker->failure) {
        char *end = memchr(input->str, '\n', input->len);
        if (!end) {
            read_more(worker, timeout_seconds, error);
            continue;
        }
        *end = '\0';
        g_auto(GStrv) fields = protocol_split(input->str);
        g_string_erase(input, 0, end - input->str + 1);
        if (g_strcmp0(fields[0], "ok") == 0)
            return g_strdupv(fields + 1);
        if (g_strcmp0(fields[0], "edges") != 0 || !fields[1]) {
            worker_kill(worker, fields[0] && fields[1] ? fields[1] : "?", error);
            break;
        }
        size_t count = MIN(g_ascii_strtoull(fields[1], NULL, 10), (guint64)EDGES_PER_BLOCK);
        size_t size = count * sizeof(guint64);
        while (input->len < size)
            if (!read_more(worker, timeout_seconds, error))
                return NULL;
        memcpy(worker->edges, input->str, size);
        g_string_erase(input, 0, (gssize)size);
        if (worker->sink)
            worker->sink(worker->sink_data, worker->edges, count);
    }
    worker_kill(worker, NULL, error);
    return NULL;
}
