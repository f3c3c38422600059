/*
 * A worker is a child process that runs libsigrok for one instrument or one file. A hang, deadlock
 * or SIGPIPE in the worker costs the station only a timeout. worker/protocol.h lists the requests.
 */
#pragma once

#include "base/error.h"

typedef struct Worker Worker;

/* Called periodically while waiting for a worker. Return false and set @error to abort the wait. */
typedef bool (*WorkerIdle)(void *data, GError **error);

typedef void (*EdgeSink)(void *data, const guint64 *edges, size_t count);

/* @name starts every error message, as in "The meter at ...". Errors have the code @error_code. */
Worker *worker_start(const char *name, QcError error_code, GError **error);
/* Gives a healthy worker time to close its instrument, then kills the process. */
void worker_free(Worker *worker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Worker, worker_free)

void worker_set_idle(Worker *worker, WorkerIdle idle, void *data);
void worker_set_sink(Worker *worker, EdgeSink sink, void *data);

/* Sends a request of NULL-terminated fields. worker_receive() reports any failure. */
void worker_send(Worker *worker, const char *const *fields);
/* Kills the worker if it takes no data for @timeout_seconds. */
void worker_send_edges(Worker *worker, const guint64 *edges, size_t count, double timeout_seconds);
/* Returns the next reply's fields, which the caller frees. After a failure, every call fails. */
char **worker_receive(Worker *worker, double timeout_seconds, GError **error);

/* Kills the worker, for example after an impossible reply, and reports @cause. Returns false. */
bool worker_kill(Worker *worker, const char *cause, GError **error);
bool worker_is_dead(const Worker *worker);
