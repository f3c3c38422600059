/* The page that is shown while no bench is open. */
#include "base/paths.h"
#include "ui/gtk/app.h"
#include "ui/gtk/frame/restart.h"

static const struct {
    const char *name, *title;
} virtual_benches[] = {
    {"virtual", N_("The reference fixture, for bare modules")},
    {"virtual-camera", N_("The reference fixture, with a camera")},
    {"virtual-lab", N_("A lab bench, for bare modules")},
    {"virtual-desk", N_("A desk bench, for powered boards")},
    {"virtual-breakout", N_("A breakout, with no instruments")},
};

void welcome_show_failure(const char *message)
{
    ui_show("welcome-error", true);
    ui_set("welcome-failure", message);
    /* After a real bench fails to open, F5 must not open the virtual bench by mistake. */
    ui_set("welcome-virtual", _("Open the virtual bench"));
}

static void open_virtual(void)
{
    restart_on_bench(ui_get("welcome-virtual-copy"), NULL);
}

static void open_configured(void)
{
    restart_on_bench(NULL, NULL);
}

static void set_up(void)
{
    restart_on_bench(NULL, "setup");
}

static void change_language(void)
{
    restart_in_other_language(gtk_widget_get_visible(ui("welcome-error")) ? "start" : "welcome");
}

static void build(void)
{
    g_autofree char *path = paths_configured_bench();
    for (size_t i = 0; i < G_N_ELEMENTS(virtual_benches); i++)
        gtk_combo_box_text_append(ui("welcome-virtual-copy"), virtual_benches[i].name,
                                  _(virtual_benches[i].title));
    gtk_combo_box_set_active(ui("welcome-virtual-copy"), 0);
    ui_show("welcome-configured", !bench_name_is_virtual(NULL));
    ui_printf("welcome-path", _("Its file is %s."), path);
    ui_on("welcome-virtual", "clicked", open_virtual);
    ui_on("welcome-configured", "clicked", open_configured);
    ui_on("welcome-setup", "clicked", set_up);
    ui_on("welcome-again", "clicked", restart_as_before);
    ui_on("welcome-language", "clicked", change_language);
    window_link("welcome-import", &page_import);
}

static void enter(void)
{
    if (gtk_widget_get_visible(ui("welcome-error")))
        window_new_question(_("The bench did not open"));
    ui_focus("welcome-virtual-copy");
}

const Page page_welcome = {
    "first_day",
    "welcome",
    N_("Choose a bench"),
    "go-start",
    .shortcuts = SHORTCUTS({GDK_KEY_F5, "welcome-again"}, {GDK_KEY_F5, "welcome-virtual"},
                           {GDK_KEY_F6, "welcome-setup"}, {WITH_CTRL | GDK_KEY_o, "welcome-import"},
                           {WITH_CTRL | GDK_KEY_l, "welcome-language"}),
    .build = build,
    .enter = enter,
};
