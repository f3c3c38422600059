/* Reading the records for a page whose question may change at each key: only the last counts. */
#pragma once

#include "ui/gtk/link/tasks.h"

#include <stdatomic.h>

/* The first member of whatever such a task needs. */
typedef struct {
    Task task;
    const atomic_int *latest;
    int number;
    void (*work)(Task *task), (*done)(Task *task);
} LatestOnlyTask;

/* Once @latest has been raised again, as by the next of these, neither @work nor @done begins. */
void *latest_only_task_new(size_t size, atomic_int *latest, void (*work)(Task *task),
                           void (*done)(Task *task));
#define LATEST_ONLY_TASK_NEW(type, latest, work, done)                                             \
    ((type *)latest_only_task_new(sizeof(type), latest, work, done))
