#include "ui/gtk/bench/manual_page.h"

#include "base/paths.h"
#include "base/stop.h"
#include "ui/gtk/app.h"
#include "ui/gtk/parts/drawing.h"

enum { HINT_SIZE = 16 };
enum { MODULE, BUS, SUPPLY, CHOICES };
static const char *const choice_names[CHOICES] = {"module", "bus", "supply"};

/* The first page's combo boxes. Those of the other page are bound to them. */
static GtkComboBox *choices[CHOICES];
static Profile *profile;
static bool is_powered; /* Either page has powered a unit. */

static void choose_module(void)
{
    g_autoptr(GError) error = NULL;
    profile_free(profile);
    profile = profile_load(gtk_combo_box_get_active_id(choices[MODULE]), &error);
    window_notice(error ? error->message : NULL);
}

void manual_page_fill_unit_choices(const char *page)
{
    g_auto(GStrv) modules = paths_list("modules");
    const char *const *offers[CHOICES] = {(const char *const *)modules, bus_names, supply_names};
    const int usual[CHOICES] = {-1, g_bit_nth_lsf(app.session->bench->buses, -1), 0};
    for (int i = 0; i < CHOICES; i++) {
        g_autofree char *id = g_strdup_printf("%s-%s", page, choice_names[i]);
        ui_fill(id, offers[i]);
        gtk_combo_box_set_active(ui(id), usual[i]);
        if (choices[i]) {
            g_object_bind_property(choices[i], "active", ui(id), "active", G_BINDING_BIDIRECTIONAL);
            continue;
        }
        choices[i] = ui(id);
        if (i == MODULE)
            ui_on(id, "changed", choose_module);
    }
}

ManualUnit manual_page_unit(void)
{
    int supply = gtk_combo_box_get_active(choices[SUPPLY]);
    return (ManualUnit){profile, (BusKind)gtk_combo_box_get_active(choices[BUS]),
                        profile ? default_supply(profile, supply, false) : (Supply)supply};
}

void manual_page_on_change(void (*handler)(void))
{
    g_signal_connect(choices[MODULE], "changed", handler, NULL);
    /* Stop is enabled exactly while the bench is busy, whichever page started the work. */
    ui_on("stop", "notify::sensitive", handler);
}

bool manual_page_is_powered(void)
{
    return is_powered;
}

void manual_page_show_controls(const char *page)
{
    for (int i = 0; i < CHOICES; i++) {
        g_autofree char *id = g_strdup_printf("%s-%s", page, choice_names[i]);
        ui_enable(id, !app.busy);
    }
    g_autofree char *power = g_strdup_printf("%s-power", page);
    ui_enable(power, is_powered || (profile && !app.busy));
    ui_set(power, is_powered ? _("Power down  [F5]") : _("Power up  [F5]"));
    ui_style(ui(power), "danger", is_powered);
}

void manual_page_power_up(void (*work)(Task *task), void (*done)(Task *task))
{
    ManualTask *job = TASK_NEW(ManualTask, work, done);
    job->unit = manual_page_unit();
    is_powered = true;
    link_start_bench_task(&job->task);
}

bool manual_page_seat_unit(ManualTask *order)
{
    const ManualUnit *unit = &order->unit;
    return workplace_seat_unit(app.workplace, unit->profile, unit->bus, unit->supply,
                               &order->task.error);
}

void manual_page_released(Task *task)
{
    is_powered = false;
    if (qc_error_is(task->error, QC_ERROR_ABORTED) && stop_requested())
        g_clear_error(&task->error);
    link_bench_task_done(task);
}

bool manual_page_key_unblanks(unsigned key)
{
    return key == GDK_KEY_space && !app.testing && gtk_widget_get_visible(ui("blanked"));
}

void manual_page_draw_no_picture(GtkWidget *widget, cairo_t *cairo, const char *text)
{
    Canvas area = drawing_canvas(widget, cairo);
    canvas_box(&area, 0, 0, area.width, area.height, INK);
    if (text)
        canvas_text(&area, area.width / 2, area.height / 2, 0.5, HINT_SIZE, RULE, text);
}
