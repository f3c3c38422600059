/*
 * Runs work off the GTK thread. The station thread owns the bench, and the records thread does
 * everything else, so that a lot in progress never delays a search or a report.
 */
#pragma once

#include "station/lots/lot.h"

typedef struct Task Task;

/* The first member of every task's struct. Everything that a Task holds is freed after @done. */
struct Task {
    void (*work)(Task *task); /* Runs on the station or records thread. */
    /* Runs afterwards on the GTK thread, unless the window is closing. */
    void (*done)(Task *task);
    void (*clear)(Task *task); /* Frees the enclosing struct's other members. May be NULL. */
    Db *db;                    /* Open only during @work on the records thread. */
    bool is_for_records;
    GError *error;
    Lot *lot;
    GPtrArray *units, *lots;
    Rows rows;
    GStringChunk *strings;
};

void *task_new(size_t size, void (*work)(Task *task), void (*done)(Task *task));
#define TASK_NEW(type, work, done) ((type *)task_new(sizeof(type), work, done))
/* Returns a copy of @text that lives as long as @task, or NULL if @text is NULL or empty. */
const char *task_keep(Task *task, const char *text);

void tasks_start(const char *db_path);
/* From now on, a new task is freed without being run, and no task's @done is called. */
void tasks_refuse_more(void);
bool tasks_are_refused(void);
/* Call after tasks_refuse_more(). Runs @last on the station thread, and waits for both threads. */
void tasks_finish(Task *last);

void task_for_station(Task *task);
void task_for_records(Task *task);
/* Runs only the task's @done, on the GTK thread. May be called from any thread. */
void task_post(Task *task);
/* Returns whether a task of the records thread has yet to reach the end of its done(). */
bool tasks_are_outstanding(void);

/* Replaces the task's copy of a lot with the lot as now stored. Call this on the records thread. */
bool task_reload_lot(Task *task);
