/* The engineer's page: the instruments, the self-test, and manual control. */
#include "base/stop.h"
#include "station/selftest/selftest.h"
#include "station/setup/abilities.h"
#include "ui/gtk/app.h"
#include "ui/gtk/bench/manual_page.h"
#include "ui/gtk/frame/restart.h"
#include "ui/gtk/parts/drawing.h"
#include "ui/gtk/parts/readings.h"

enum { CURRENTS_HEIGHT = 64, MODULE_CHARS = 24 };

static ManualSettings settings;
static bool powered;

typedef struct {
    Task task;
    bool self_test;
} BenchTask;

static void show_controls(void)
{
    static const char *const fixed[] = {"connect", "selftest", "bench-other"};
    for (size_t i = 0; i < G_N_ELEMENTS(fixed); i++)
        ui_enable(fixed[i], !app.busy);
    manual_page_show_controls("manual");
    ui_enable("manual-contrast", manual_page_unit().profile != NULL);
    gtk_widget_queue_draw(ui("manual-glass"));
}

typedef struct {
    Task task;
    const char *models[BENCH_INSTRUMENTS_MAX];
} InstrumentStatusTask;

static void show_instruments(Task *task)
{
    const Bench *bench = app.session->bench;
    ui_empty("instruments");
    table_add("instruments", "muted", "%s", _("Instrument\tState\tCalibration due"));
    for (int i = 0; i < bench->instrument_count; i++) {
        const BenchInstrument *listed = &bench->instruments[i];
        const char *model = task ? ((InstrumentStatusTask *)task)->models[i] : NULL;
        table_add("instruments", model ? "good" : NULL, "%s\t%s%s\t%s", _(listed->section),
                  model ? "✓ " : "", model ? model : _("not connected"),
                  *listed->calibration_due ? listed->calibration_due : "–");
    }
    for (Role role = 0; role < ROLE_COUNT; role++)
        if (!bench_has(bench, role))
            table_add("instruments", NULL, "%s\t%s\t–", _(role_names[role]), _("not fitted"));
}

void bench_post_instruments(void)
{
    const Bench *bench = app.session->bench;
    InstrumentStatusTask *status = TASK_NEW(InstrumentStatusTask, NULL, show_instruments);
    for (int i = 0; i < bench->instrument_count; i++) {
        const Instrument *instrument =
            fixture_instrument(app.session->fixture, &bench->instruments[i]);
        status->models[i] = instrument ? task_keep(&status->task, instrument->model) : NULL;
    }
    task_post(&status->task);
}

static void check_bench(Task *task)
{
    task->rows = rows_new(&check_layout);
    if (((BenchTask *)task)->self_test)
        selftest_run(app.session, NULL, SUPPLY_EXTERNAL, NULL, &task->rows, &task->error);
    else
        fixture_connect(app.session->fixture, ~0U, &task->error);
    bench_post_instruments();
}

static void show_verdict(const char *text, const char *style)
{
    ui_set_or_hide("selftest-verdict", text);
    ui_style(ui("selftest-verdict"), "good", g_strcmp0(style, "good") == 0);
    ui_style(ui("selftest-verdict"), "bad", g_strcmp0(style, "bad") == 0);
    if (window_is_on(&page_bench))
        window_new_question(text);
}

static void checked(Task *task)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    g_autoptr(GString) passes = g_string_new(NULL);
    app.bench_seen = true;
    link_bench_task_done(task);
    ROWS_EACH (Check, check, &task->rows) {
        g_string_append_printf(check->passed ? passes : lines, "%s %s\n", check->passed ? "✓" : "✕",
                               check->detail);
        app.bench_failed |= !check->passed;
    }
    /* Failures come first, because the end of the list may be off screen. */
    g_string_append(lines, passes->str);
    if (((BenchTask *)task)->self_test)
        show_verdict(task->error        ? _("▲ The self-test did not finish")
                     : app.bench_failed ? _("✕ The self-test failed")
                                        : _("✓ The self-test passed"),
                     task->error || app.bench_failed ? "bad" : "good");
    if (lines->len)
        ui_set("checks", lines->str);
    window_refresh();
}

static void on_check(GtkWidget *button)
{
    BenchTask *job = TASK_NEW(BenchTask, check_bench, checked);
    job->self_test = button == ui("selftest");
    if (job->self_test) {
        show_verdict(_("The self-test is running. It may take a minute."), NULL);
        ui_set("checks", NULL);
    }
    link_start_bench_task(&job->task);
}

void bench_selftest(void)
{
    on_check(ui("selftest"));
}

static void choose_another(void)
{
    restart_on_bench(NULL, "welcome");
}

static void run_manual_control(Task *task)
{
    ManualTask *job = (ManualTask *)task;
    if (manual_page_seat_unit(job))
        manual_run(app.session, &job->unit, &settings, &task->error);
}

static void powered_down(Task *task)
{
    powered = false;
    manual_page_released(task);
    readings_set(NULL);
}

static void adjust(void)
{
    settings.pattern = (Pattern)MAX(ui_choice("manual-pattern"), 0);
    settings.contrast = (int)gtk_range_get_value(ui("manual-contrast"));
    gtk_widget_queue_draw(ui("manual-glass"));
}

static void toggle_power(void)
{
    if (manual_page_is_powered()) {
        stop_request();
        return;
    }
    powered = true;
    manual_page_power_up(run_manual_control, powered_down);
}

static void unblank(unsigned key)
{
    (void)key;
    settings.unblank_count++;
}

static void use_module_contrast(void)
{
    const Profile *profile = manual_page_unit().profile;
    if (!profile)
        return;
    Controller initialised;
    profile_initialised(profile, default_supply(profile, -1, false), &initialised);
    gtk_range_set_value(ui("manual-contrast"), initialised.reg.contrast);
}

/* Draws what the virtual module displays, or on a real bench the picture being sent. */
static gboolean draw_glass(GtkWidget *widget, cairo_t *cairo)
{
    const Profile *profile = manual_page_unit().profile;
    Picture sent;
    if (!powered) {
        manual_page_draw_no_picture(widget, cairo,
                                    manual_page_is_powered()
                                        ? _("The camera's page has the unit lit.")
                                    : app.busy ? _("The bench is busy.")
                                    : profile  ? _("Power up to show the pattern.")
                                               : _("Choose the module that is in the socket."));
        return TRUE;
    }
    pattern_draw(settings.pattern, &profile->glass, &sent);
    draw_picture(widget, cairo, app.workplace->virtual ? &app.glass : &sent, profile);
    return TRUE;
}

static void find_abilities(Task *task)
{
    task->rows = rows_new(&ability_layout);
    bench_abilities(app.session->bench, &task->rows);
}

static void show_abilities(Task *task)
{
    ui_empty("bench-abilities");
    table_add("bench-abilities", "muted", "%s", _("Module\tSequences that this bench can run"));
    for (int i = 0; i < rows_count(&task->rows); i++) {
        const Ability *ability = rows_at(&task->rows, i);
        GtkWidget *module = ui_new_label(ability->module, "small");
        g_object_set(module, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, "max-width-chars", MODULE_CHARS,
                     "width-chars", MODULE_CHARS, "yalign", 0.0, NULL);
        gtk_grid_attach(ui("bench-abilities"), module, 0, i + 1, 1, 1);
        gtk_grid_attach(ui("bench-abilities"),
                        ui_new_paragraph(ability->sequences ? ability->sequences : "–", "small"), 1,
                        i + 1, 1, 1);
    }
}

static void build(void)
{
    bool has_camera = bench_has(app.session->bench, ROLE_CAMERA);
    manual_page_fill_unit_choices("manual");
    manual_page_on_change(show_controls);
    for (Pattern pattern = 0; pattern < PATTERN_COUNT; pattern++)
        gtk_combo_box_text_append_text(ui("manual-pattern"), pattern_title(pattern));
    gtk_combo_box_set_active(ui("manual-pattern"), PATTERN_FIGURE);
    gtk_range_set_range(ui("manual-contrast"), 0, 255);
    gtk_range_set_increments(ui("manual-contrast"), 1, 16);
    ui_set("bench-name", app.session->bench->name);
    if (!app.workplace->virtual)
        ui_printf("bench-file", _("Its file is %s."), ini_name(app.session->bench->ini));
    ui_show("bench-file", !app.workplace->virtual);
    ui_on("connect", "clicked", G_CALLBACK(on_check));
    ui_on("selftest", "clicked", G_CALLBACK(on_check));
    ui_on("manual-module", "changed", use_module_contrast);
    ui_on("manual-pattern", "changed", adjust);
    ui_on("manual-contrast", "value-changed", adjust);
    ui_on("manual-power", "clicked", toggle_power);
    ui_on("manual-glass", "draw", G_CALLBACK(draw_glass));
    ui_on("bench-other", "clicked", choose_another);
    window_link("bench-camera", &page_camera);
    ui_enable("bench-camera", has_camera);
    ui_show("bench-no-camera", !has_camera);
    ui_size(ui("manual-currents"), -1, CURRENTS_HEIGHT);
    readings_show_in("manual-currents", true);
    show_instruments(NULL);
    adjust();
}

static void enter(void)
{
    if (!gtk_grid_get_child_at(ui("bench-abilities"), 0, 0))
        task_for_records(TASK_NEW(Task, find_abilities, show_abilities));
    show_controls();
    gtk_widget_grab_focus(ui(app.busy ? "manual-pattern" : "manual-module"));
}

const Page page_bench = {
    "bench",
    "bench",
    N_("Bench"),
    "go-bench",
    .needs_bench = true,
    .shortcuts = SHORTCUTS({GDK_KEY_F5, "manual-power"}, {GDK_KEY_F6, "selftest"},
                           {GDK_KEY_m | WITH_CTRL, "bench-camera"}),
    .build = build,
    .enter = enter,
    .is_answer_key = manual_page_key_unblanks,
    .answer = unblank,
};
