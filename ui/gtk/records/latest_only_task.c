#include "ui/gtk/records/latest_only_task.h"

static void work_if_wanted(Task *task)
{
    const LatestOnlyTask *latest_only = (LatestOnlyTask *)task;
    if (latest_only->number == *latest_only->latest)
        latest_only->work(task);
}

static void show_if_wanted(Task *task)
{
    const LatestOnlyTask *latest_only = (LatestOnlyTask *)task;
    if (latest_only->number == *latest_only->latest)
        latest_only->done(task);
}

void *latest_only_task_new(size_t size, atomic_int *latest, void (*work)(Task *task),
                           void (*done)(Task *task))
{
    LatestOnlyTask *latest_only = task_new(size, work_if_wanted, show_if_wanted);
    latest_only->latest = latest;
    latest_only->number = ++*latest;
    latest_only->work = work;
    latest_only->done = done;
    return latest_only;
}
