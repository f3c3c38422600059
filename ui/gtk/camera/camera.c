/* The camera's page: a live picture of a lit unit, and the calibration. */
#include "base/stop.h"
#include "station/runs/aiming.h"
#include "station/session/camera_calibration.h"
#include "ui/gtk/app.h"
#include "ui/gtk/bench/manual_page.h"
#include "ui/gtk/camera/aids.h"
#include "ui/gtk/camera/viewfinder.h"

#include <stdatomic.h>

enum { AIDS_WIDTH = 420 };

static ManualSettings settings = {.pattern = PATTERN_ALL_ON, .contrast = -1};
static bool powered, calibrating;
static Focus focus;
static atomic_bool frame_is_waiting;

static bool shows_figure(void)
{
    return settings.pattern == PATTERN_FIGURE;
}

static void advise(const char *word, const char *text, const char *colour)
{
    bool has_changed = !g_str_equal(gtk_label_get_text(ui("camera-state-word")), word);
    banner("camera-state", colour, word, text);
    if (has_changed && window_is_on(&page_camera)) {
        g_autofree char *title = g_strdup_printf(_("Camera: %s"), word);
        window_new_question(title);
    }
}

static void show_no_frame(void)
{
    aids_show(NULL, FOCUS_UNKNOWN);
    if (calibrating) {
        viewfinder_show(NULL, _("Calibrating the camera"));
        advise(_("Calibrating"), _("Keep the light still until you are asked to take it away."),
               "grey");
        return;
    }
    viewfinder_show(NULL, powered    ? _("Waiting for the camera…")
                          : app.busy ? _("The bench is busy.")
                          : manual_page_unit().profile
                              ? _("Power up to see the live picture.")
                              : _("Choose the module that is in the socket."));
    advise(
        _("No picture"),
        app.busy && !powered
            ? _("The bench is at work for another page. Stop that first.")
            : _("Put a good unit in the socket, close the lid, and power up. Then set the camera's "
                "distance, aperture and focus by these figures."),
        "grey");
}

static void show_controls(void)
{
    manual_page_show_controls("camera");
    ui_enable("camera-calibrate", !app.busy);
    ui_enable("camera-pattern", powered);
    ui_enable("camera-forget", powered);
    ui_set("camera-pattern",
           shows_figure() ? _("Light all pixels  [F6]") : _("Show the figure  [F6]"));
    if (!powered)
        show_no_frame();
}

static void show_aim(const Aim *aim)
{
    static const char *const colours[] = {
        [AIM_UNFIT] = "red", [AIM_USABLE] = "amber", [AIM_GOOD] = "green"};
    focus_follow(&focus, aim->sharpness);
    AimAdvice advice = aim_advise(aim, focus);
    advise(advice.word, advice.text, colours[advice.grade]);
}

typedef struct {
    Task task;
    LiveFrame live;
} FrameTask;

static void show_frame(Task *task)
{
    const LiveFrame *live = &((FrameTask *)task)->live;
    frame_is_waiting = false;
    if (!window_is_on(&page_camera))
        return;
    if (live->is_measured)
        show_aim(&live->aim);
    else if (manual_page_key_unblanks(GDK_KEY_space))
        advise(_("Blanked"), _("Space lights the glass again."), "grey");
    else
        advise(_("Is it upright?"),
               _("If the figure lies on its side or upside down, turn the camera."), "grey");
    aids_show(live->is_measured ? &live->aim : NULL, focus);
    viewfinder_show(&live->frame, NULL);
}

static void clear_frame_task(Task *task)
{
    image_clear(&((FrameTask *)task)->live.frame);
}

/* Drops the frame if the previous frame is not yet shown, so a slow window delays nothing. */
static void post_frame(LiveFrame *live)
{
    if (atomic_exchange(&frame_is_waiting, true))
        return;
    FrameTask *job = TASK_NEW(FrameTask, NULL, show_frame);
    job->task.clear = clear_frame_task;
    job->live = *live;
    live->frame = (Image){0};
    task_post(&job->task);
}

static void aim(Task *task)
{
    ManualTask *job = (ManualTask *)task;
    if (manual_page_seat_unit(job))
        aiming_run(app.session, &job->unit, &settings, post_frame, &task->error);
}

static void powered_down(Task *task)
{
    powered = false;
    settings.pattern = PATTERN_ALL_ON;
    manual_page_released(task);
}

static void forget_best(void)
{
    focus = FOCUS_UNKNOWN;
}

static void toggle_power(void)
{
    if (manual_page_is_powered()) {
        stop_request();
        return;
    }
    powered = true;
    forget_best();
    show_no_frame();
    manual_page_power_up(aim, powered_down);
}

static void toggle_pattern(void)
{
    settings.pattern = shows_figure() ? PATTERN_ALL_ON : PATTERN_FIGURE;
    show_controls();
}

typedef struct {
    Task task;
    CalibrationState state;
} CalibrationStateTask;

static void find_state(Task *task)
{
    ((CalibrationStateTask *)task)->state = camera_calibration_state(task->db, app.session);
}

static void show_state(Task *task)
{
    const CalibrationState *state = &((CalibrationStateTask *)task)->state;
    if (!window_check(task))
        return;
    ui_style(ui("camera-calibration"), "good", state->exists);
    ui_style(ui("camera-calibration"), "bad", !state->exists);
    if (!state->exists)
        ui_set("camera-calibration", _("✕ Not calibrated for this bench file"));
    else if (state->age_days < 0)
        ui_set("camera-calibration", _("✓ Calibrated"));
    else
        ui_printf("camera-calibration", _("✓ Calibrated on %s. Age in days: %d"), state->made_on,
                  state->age_days);
}

static void ask_state(void)
{
    task_for_records(&TASK_NEW(CalibrationStateTask, find_state, show_state)->task);
}

static void calibrate(Task *task)
{
    camera_recalibrate(app.session, &task->error);
    bench_post_instruments();
}

static void calibrated(Task *task)
{
    calibrating = false;
    app.bench_seen = true;
    link_bench_task_done(task);
    ask_state();
}

static void on_calibrate(void)
{
    calibrating = true;
    link_start_bench_task(TASK_NEW(Task, calibrate, calibrated));
}

static void unblank(unsigned key)
{
    (void)key;
    settings.unblank_count++;
}

static void build(void)
{
    manual_page_fill_unit_choices("camera");
    manual_page_on_change(show_controls);
    viewfinder_build();
    aids_build();
    ui_size(ui("camera-aids"), AIDS_WIDTH, -1);
    ui_on("camera-power", "clicked", toggle_power);
    ui_on("camera-pattern", "clicked", toggle_pattern);
    ui_on("camera-forget", "clicked", forget_best);
    ui_on("camera-calibrate", "clicked", on_calibrate);
}

static void enter(void)
{
    ui_set("camera-state-word", NULL);
    show_no_frame();
    show_controls();
    ask_state();
    ui_focus("camera-module");
}

const Page page_camera = {
    "camera",
    "camera",
    N_("Camera"),
    "go-bench",
    .needs_bench = true,
    .shortcuts = SHORTCUTS({GDK_KEY_F5, "camera-power"}, {GDK_KEY_F6, "camera-pattern"},
                           {GDK_KEY_BackSpace, "camera-forget"},
                           {GDK_KEY_k | WITH_CTRL, "camera-calibrate"}),
    .build = build,
    .enter = enter,
    .is_answer_key = manual_page_key_unblanks,
    .answer = unblank,
    .key = viewfinder_key,
};
