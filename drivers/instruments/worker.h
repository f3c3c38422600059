/*
 * A process that runs libsigrok for one instrument or one file, so that a hang, a deadlock or a
 * SIGPIPE in it costs a deadline and no more. worker/protocol.h has the requests.
 */
#pragma once

#include "base/error.h"

typedef struct Worker Worker;

/* Called while a worker keeps us waiting. Returning false gives up the wait with that error. */
typedef bool (*WorkerIdle)(void *data, GError **error);

typedef void (*EdgeSink)(void *data, const guint64 *edges, size_t count);

/* @name starts every message: "The meter at ...". Errors have the code @blame. */
Worker *worker_start(const char *name, QcError blame, GError **error);
/* Lets a healthy worker close its instrument, and kills any other. */
void worker_free(Worker *worker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Worker, worker_free)

void worker_set_idle(Worker *worker, WorkerIdle idle, void *data);
void worker_set_sink(Worker *worker, EdgeSink sink, void *data);

/* Sends a request of NULL-terminated fields. A failure shows at worker_receive(). */
void worker_send(Worker *worker, const char *const *fields);
void worker_send_edges(Worker *worker, const guint64 *edges, size_t count);
/* The fields of the next reply. After one failure a worker is dead, and every call fails. */
char **worker_receive(Worker *worker, double timeout_seconds, GError **error);

/* Kills the worker for an answer that cannot be true. Returns false. */
bool worker_kill(Worker *worker, const char *cause, GError **error);
bool worker_is_dead(const Worker *worker);
