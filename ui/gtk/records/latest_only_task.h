/* A records task for a query that may change with each keypress. Only the latest task is used. */
#pragma once

#include "ui/gtk/link/tasks.h"

#include <stdatomic.h>

/* The first member of such a task's struct. */
typedef struct {
    Task task;
    const atomic_int *latest;
    int number;
    void (*work)(Task *task), (*done)(Task *task);
} LatestOnlyTask;

/*
 * Creates a task and increments @latest. Once @latest is incremented again, for example by the next
 * task, this task's @work and @done are skipped if they have not started.
 */
void *latest_only_task_new(size_t size, atomic_int *latest, void (*work)(Task *task),
                           void (*done)(Task *task));
#define LATEST_ONLY_TASK_NEW(type, latest, work, done)                                             \
    ((type *)latest_only_task_new(sizeof(type), latest, work, done))
