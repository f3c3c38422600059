/* Starts test runs on the station thread: a lot, or units outside any lot. */
#include "base/stop.h"
#include "base/text.h"
#include "station/runs/inspect.h"
#include "ui/common/station_options.h"
#include "ui/gtk/app.h"

typedef struct {
    Task task;
    LotRequest request;
    InspectOptions options;
    int i2c_address;
} RunTask;

LotRequest request_keep(Task *task, const LotRequest *request)
{
    LotRequest copy = *request;
    const char **texts[] = {&copy.name, &copy.label,     &copy.module,    &copy.supplier,
                            &copy.po,   &copy.date_code, &copy.inspector, &copy.sequence};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        *texts[i] = task_keep(task, *texts[i]);
    return copy;
}

static void show_unit(Task *task)
{
    const Unit *unit = task->units->pdata[0];
    if (task->lot)
        sidebar_set_lot(g_steal_pointer(&task->lot));
    sidebar_add_unit(unit);
    run_show_progress(NULL);
    (app.lot && lot_kind(app.lot)->continuous ? line_show_unit : run_show_unit)(unit);
}

void runs_on_unit(const Unit *unit, const Lot *lot)
{
    Task *task = TASK_NEW(Task, NULL, show_unit);
    task->lot = lot ? lot_copy(lot, false) : NULL;
    g_ptr_array_add(task->units, unit_copy(unit));
    task_post(task);
}

static void show_beginning(void)
{
    run_show_progress(NULL);
    run_show_unit(NULL);
    run_show_step(_("Connecting to the bench"));
    window_go_to_lot();
}

static void lot_began(Task *task)
{
    sidebar_set_lot(g_steal_pointer(&task->lot));
    sidebar_clear_units();
    for (guint i = 0; i < task->units->len; i++)
        sidebar_add_unit(task->units->pdata[i]);
    line_begin();
    show_beginning();
}

static void apply_session_options(const RunTask *job)
{
    text_set(&station.session.inspector, job->request.inspector);
    station.session.i2c_address = job->i2c_address;
}

static void run_lot(Task *task)
{
    const RunTask *job = (RunTask *)task;
    Session *session = app.session;
    apply_session_options(job);
    g_autoptr(Lot) lot = lot_prepare(session->db, &job->request, &task->error);
    if (!lot || !workplace_check_module(app.workplace, lot->profile, &task->error))
        return;
    /* A resumed inspection keeps its original I2C address. */
    if (lot->inspection.id && lot->inspection.i2c_address)
        station.session.i2c_address = 0;
    Task *began = TASK_NEW(Task, NULL, lot_began);
    began->lot = lot_copy(lot, true);
    each_recent_unit(session->db, lot->inspection.id, SIDEBAR_UNITS, collect_unit, began->units);
    task_post(began);
    if (job->options.retest_position)
        inspect_lot(session, lot, &job->options, &task->error);
    else
        lot_kind(lot)->test_remaining(session, lot, &task->error);
    lot_refresh(session->db, lot);
    task->lot = lot_copy(lot, false);
    session->recipe = (Recipe){0};
}

static void run_singles(Task *task)
{
    const LotRequest *request = &((RunTask *)task)->request;
    Session *session = app.session;
    GError **error = &task->error;
    apply_session_options((RunTask *)task);
    g_autoptr(Profile) profile = profile_load(request->module, error);
    g_autoptr(Sequence) sequence = profile ? sequence_load(request->sequence, error) : NULL;
    bool ready =
        sequence && workplace_check_module(app.workplace, profile, error) &&
        session_choose(session, profile, sequence,
                       default_bus(profile, request->bus, request->wired_buses),
                       default_supply(profile, request->supply, request->self_powered), error) &&
        session_connect(session, error);
    while (ready && !stop_requested()) {
        g_autoptr(Unit) unit = session_test_single(session, NULL, error);
        ready = unit != NULL;
    }
    if (qc_error_is(*error, QC_ERROR_ABORTED)) /* A stop request is the normal end of this run. */
        g_clear_error(error);
    session->recipe = (Recipe){0};
}

static void ended(Task *task)
{
    link_bench_task_done(task);
    if (task->lot)
        sidebar_set_lot(g_steal_pointer(&task->lot));
    if (window_is_on(&page_run) || window_is_on(&page_line))
        window_go_to_lot();
}

static RunTask *run_task_new(void (*work)(Task *task), const LotRequest *request)
{
    RunTask *job = TASK_NEW(RunTask, work, ended);
    job->request = request_keep(&job->task, request);
    job->i2c_address = I2C_ADDRESS + MAX(ui_choice("address"), 0);
    app.testing = true;
    return job;
}

void link_run_lot(const LotRequest *request, int retest, const char *reason)
{
    if (app.busy)
        return;
    RunTask *job = run_task_new(run_lot, request);
    job->options = (InspectOptions){NAN, NAN, retest, task_keep(&job->task, reason), NULL};
    link_start_bench_task(&job->task);
}

void link_run_singles(const LotRequest *request)
{
    Profile *profile = app.busy ? NULL : profile_load(request->module, NULL);
    if (!profile)
        return;
    sidebar_set_single(profile);
    link_start_bench_task(&run_task_new(run_singles, request)->task);
    show_beginning();
}

LotRequest link_resume_request(void)
{
    LotRequest request = app.blank_request;
    request.kind = app.lot->inspection.kind;
    request.name = app.lot->receipt.name;
    request.delivery = app.lot->receipt.delivery;
    request.inspector = app_inspector();
    request.bus = -1;
    return request;
}
