/*
 * Connects the window to the station thread, which runs the same test loops as the command line,
 * with the window as its Operator.
 */
#pragma once

#include "sequences/progress.h"
#include "ui/common/workplace.h"
#include "ui/gtk/link/tasks.h"

#include <gtk/gtk.h>

/* link.c */
Operator link_operator(void);
void link_start(void);
/*
 * Stops the test, closes the bench, and waits until every record is written. This needs nothing
 * from the GTK thread. Sets @still_live if the socket could not be switched off.
 */
void link_close_bench(GError **still_live);
/*
 * Marks the bench busy and runs @task on the station thread. The task's done() must call
 * link_bench_task_done() first.
 */
void link_start_bench_task(Task *task);
void link_bench_task_done(const Task *task);

/* questions.c */
void questions_start(void);
void questions_ask(void *unused, const Prompt *prompt, Answer *answer);
void questions_drop(void);
/* While this is set, every prompt is answered with a stop. May be called from any thread. */
void questions_set_unanswerable(bool unanswerable);
/* Returns the prompt that is waiting for an answer, or NULL. */
const Prompt *link_question(void);
/* Stores the serial typed so far, for use if closing the lid answers the prompt to load a unit. */
void link_serial_typed(GtkEntry *entry);
/* Answers the current prompt. Takes ownership of the contents of @answer. */
void link_answer(Answer *answer);

/* notices.c */
void notices_tell(void *unused, const Notice *notice);

/* runs.c */
void runs_on_unit(const Unit *unit, const Lot *lot);
/* Starts or resumes a lot. If @retest is a position in the sample, that unit is retested first. */
void link_run_lot(const LotRequest *request, int retest, const char *reason);
/* Tests units of @request's module outside any lot, until a stop is requested. */
void link_run_singles(const LotRequest *request);
/* Returns a request that resumes the current lot. */
LotRequest link_resume_request(void);
/* Returns a copy of @request whose strings live as long as @task. */
LotRequest request_keep(Task *task, const LotRequest *request);
