#include "ui/gtk/link/tasks.h"

#include <stdatomic.h>

static GThreadPool *station_thread, *records_thread;
static atomic_bool finishing;
static GMutex pushing; /* Held from the check of @finishing until a task is in its pool. */
static atomic_int outstanding_records_tasks;

void *task_new(size_t size, void (*work)(Task *task), void (*done)(Task *task))
{
    Task *task = g_malloc0(size);
    task->work = work;
    task->done = done;
    task->units = g_ptr_array_new_with_free_func((GDestroyNotify)unit_free);
    task->lots = g_ptr_array_new_with_free_func((GDestroyNotify)lot_free);
    task->strings = g_string_chunk_new(256);
    return task;
}

const char *task_keep(Task *task, const char *text)
{
    return text && *text ? g_string_chunk_insert(task->strings, text) : NULL;
}

static gboolean finish(void *data)
{
    Task *task = data;
    if (task->done && !finishing)
        task->done(task);
    outstanding_records_tasks -= task->is_for_records;
    if (task->clear)
        task->clear(task);
    g_clear_error(&task->error);
    lot_free(task->lot);
    g_ptr_array_unref(task->units);
    g_ptr_array_unref(task->lots);
    rows_clear(&task->rows);
    g_string_chunk_free(task->strings);
    g_free(task);
    return G_SOURCE_REMOVE;
}

void task_post(Task *task)
{
    g_idle_add_full(G_PRIORITY_DEFAULT, finish, task, NULL);
}

static void work_at_station(void *task, void *unused)
{
    (void)unused;
    ((Task *)task)->work(task);
    task_post(task);
}

/* The database is opened for each task, because the file may not have existed earlier. */
static void work_on_records(void *data, void *db_path)
{
    Task *task = data;
    task->db = db_open(db_path, &task->error);
    if (task->db) {
        task->work(task);
        db_ok(task->db, &task->error);
    }
    g_clear_pointer(&task->db, db_close);
    task_post(task);
}

void tasks_start(const char *db_path)
{
    /*
     * The pools have exclusive threads, because an instrument's worker is killed when the thread
     * that started it exits.
     */
    station_thread = g_thread_pool_new(work_at_station, NULL, 1, TRUE, NULL);
    records_thread = g_thread_pool_new(work_on_records, (void *)db_path, 1, TRUE, NULL);
}

void tasks_refuse_more(void)
{
    g_autoptr(GMutexLocker) locked = g_mutex_locker_new(&pushing);
    finishing = true;
}

bool tasks_are_refused(void)
{
    return finishing;
}

void tasks_finish(Task *last)
{
    g_thread_pool_push(station_thread, last, NULL);
    g_thread_pool_free(station_thread, FALSE, TRUE);
    g_thread_pool_free(records_thread, FALSE, TRUE);
}

static void push(GThreadPool *thread, Task *task)
{
    g_autoptr(GMutexLocker) locked = g_mutex_locker_new(&pushing);
    if (finishing)
        task_post(task);
    else
        g_thread_pool_push(thread, task, NULL);
}

void task_for_station(Task *task)
{
    push(station_thread, task);
}

void task_for_records(Task *task)
{
    task->is_for_records = true;
    outstanding_records_tasks++;
    push(records_thread, task);
}

bool tasks_are_outstanding(void)
{
    return outstanding_records_tasks > 0;
}

bool task_reload_lot(Task *task)
{
    g_autoptr(Lot) copy = task->lot;
    task->lot = lot_load(task->db, &copy->receipt, copy->inspection.attempt);
    return lot_load_documents(task->db, task->lot, &task->error);
}
