/* Passes the station's notices from the station thread to the GTK thread. */
#include "ui/gtk/app.h"
#include "ui/gtk/parts/readings.h"

typedef struct {
    Task task;
    Notice notice;
    Progress *progress;
} NoticeTask;

static void show_notice(Task *task)
{
    NoticeTask *job = (NoticeTask *)task;
    const Notice *notice = &job->notice;
    if (notice->kind == NOTICE_STEP || notice->kind == NOTICE_LID_OPEN) {
        run_show_step(notice->text);
    } else if (notice->kind == NOTICE_PROGRESS) {
        readings_set(&job->progress->unit->measurements);
        run_show_progress(g_steal_pointer(&job->progress));
    } else if (notice->kind == NOTICE_SOCKET) {
        app.bench_seen = true;
        app.bench_failed &= notice->socket != SOCKET_LIVE;
        window_socket(notice->socket);
        window_refresh();
    } else if (notice->kind == NOTICE_MEASUREMENT) {
        readings_add(rows_at(&task->rows, 0), app.testing);
    } else {
        window_notice(notice->text);
        if (notice->kind == NOTICE_REFUSAL)
            line_show_refusal();
    }
}

static void clear_notice_task(Task *task)
{
    progress_free(((NoticeTask *)task)->progress);
}

void notices_tell(void *unused, const Notice *notice)
{
    (void)unused;
    NoticeTask *job = TASK_NEW(NoticeTask, NULL, show_notice);
    job->task.clear = clear_notice_task;
    job->notice = (Notice){.kind = notice->kind,
                           .text = task_keep(&job->task, notice->text),
                           .socket = notice->socket};
    job->progress = notice->run ? progress_of(notice->run) : NULL;
    job->task.rows = rows_new(&unit_part_layouts[PART_MEASUREMENTS]);
    if (notice->measurement)
        rows_add(&job->task.rows, notice->measurement);
    task_post(&job->task);
    if (notice->kind == NOTICE_SOCKET)
        bench_post_instruments();
}
