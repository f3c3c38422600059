#include "base/stop.h"
#include "ui/common/station_options.h"
#include "ui/gtk/app.h"
#include "ui/gtk/link/draft.h"
#include "ui/gtk/parts/readings.h"

#include <stdatomic.h>

enum { GLASS_US = 40000 };

static GThread *viewer;
static atomic_bool viewing;

Operator link_operator(void)
{
    return (Operator){.ask = draft_ask, .tell = notices_tell};
}

void link_start_bench_task(Task *task)
{
    app.busy = true;
    if (!tasks_are_refused())
        stop_clear();
    readings_set(NULL);
    window_notice(NULL);
    window_refresh();
    task_for_station(task);
}

void link_bench_task_done(const Task *task)
{
    app.busy = app.testing = false;
    app.bench_failed = qc_error_is(task->error, QC_ERROR_BENCH);
    questions_drop();
    window_check(task);
    window_refresh();
}

typedef struct {
    Task task;
    Picture light;
} GlassTask;

static void show_glass(Task *task)
{
    app.glass = ((GlassTask *)task)->light;
    gtk_widget_queue_draw(ui("glass"));
    gtk_widget_queue_draw(ui("manual-glass"));
}

static void *watch_glass(void *virtual)
{
    Picture last = {0};
    for (; viewing; g_usleep(GLASS_US)) {
        Picture light;
        virtual_glass(virtual, &light);
        if (memcmp(&light, &last, sizeof light) == 0)
            continue;
        GlassTask *job = TASK_NEW(GlassTask, NULL, show_glass);
        job->light = last = light;
        task_post(&job->task);
    }
    return NULL;
}

void link_start(void)
{
    questions_start();
    app.readings = rows_new(&unit_part_layouts[PART_MEASUREMENTS]);
    tasks_start(station.session.db_path);
    if (!app.session)
        return;
    app.session->on_unit = runs_on_unit;
    viewing = true;
    viewer = app.workplace->virtual ? g_thread_new("glass", watch_glass, app.workplace->virtual)
                                    : NULL;
}

typedef struct {
    Task task;
    GError **still_live;
} CloseTask;

static void close_bench(Task *task)
{
    if (app.session && !fixture_close(app.session->fixture, &task->error) &&
        fixture_is_powered(app.session->fixture))
        *((CloseTask *)task)->still_live = g_steal_pointer(&task->error);
}

void link_close_bench(GError **still_live)
{
    CloseTask *job = TASK_NEW(CloseTask, close_bench, NULL);
    job->still_live = still_live;
    tasks_refuse_more();
    questions_set_unanswerable(true);
    stop_request();
    tasks_finish(&job->task);
    viewing = false;
    if (viewer)
        g_thread_join(viewer);
}
