/* The quality engineer's page: several views of either the real lots or the simulated lots. */
#include "ui/gtk/quality/view.h"

static const QualityView *const views[] = {&view_approvals, &view_scorecards, &view_control,
                                           &view_inspectors};
static const QualityView *chosen = &view_approvals;

static void *button_of(const QualityView *view)
{
    g_autofree char *id = g_strconcat("view-", view->name, NULL);
    return ui(id);
}

bool quality_is_simulated(void)
{
    return ui_ticked("quality-simulated");
}

void quality_show(const QualityView *view, const char *summary, const char *focus)
{
    if (view != chosen)
        return;
    bool appears = !gtk_widget_get_visible(ui("quality-views"));
    ui_show("quality-nothing", false);
    ui_show("quality-views", true);
    ui_set("quality-summary", summary);
    browse_retitle(&page_quality, summary);
    if (appears && window_is_on(&page_quality))
        ui_focus(focus);
}

static void hide_views(const char *title, const char *text)
{
    ui_show("quality-views", false);
    ui_show("quality-nothing", true);
    ui_set("quality-summary", NULL);
    ui_set("quality-nothing-title", title);
    ui_set("quality-nothing-text", text);
}

void quality_show_nothing(const QualityView *view, const char *title, const char *text)
{
    if (view != chosen)
        return;
    g_autofree char *whole =
        g_strjoin("\n\n", text,
                  quality_is_simulated() ? _("Real lots are kept apart. F6 shows them.")
                                         : _("Simulated lots are kept apart. F6 shows them."),
                  NULL);
    hide_views(title, whole);
    browse_retitle(&page_quality, title);
}

/*
 * Hides the view until it has reloaded, because its old contents may be simulated lots when real
 * lots are wanted, or the reverse.
 */
static void enter(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(views); i++)
        ui_style(button_of(views[i]), "primary", views[i] == chosen);
    gtk_window_set_focus(ui("window"), NULL);
    hide_views(NULL, _("Reading the records…"));
    browse_retitle(&page_quality, _("Reading the records…"));
    ui_show("quality-mark", quality_is_simulated());
    gtk_stack_set_visible_child_name(ui("quality-views"), chosen->name);
    chosen->load();
}

static void choose(GtkWidget *button, const QualityView *view)
{
    (void)button;
    chosen = view;
    window_notice(NULL);
    enter();
}

static bool take_key(unsigned key)
{
    return browse_scroll(chosen->text, key);
}

static void build(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(views); i++) {
        gtk_stack_add_named(ui("quality-views"), ui_load("quality", views[i]->name),
                            views[i]->name);
        views[i]->build();
        g_signal_connect(button_of(views[i]), "clicked", G_CALLBACK(choose), (void *)views[i]);
    }
    gtk_toggle_button_set_active(ui("quality-simulated"), app.session && app.session->simulated);
    ui_on("quality-simulated", "toggled", enter);
}

const Page page_quality = {
    "quality",
    "quality",
    N_("Quality"),
    "go-quality",
    .shortcuts = SHORTCUTS(
        {WITH_CTRL | GDK_KEY_1, "view-approvals"}, {WITH_CTRL | GDK_KEY_2, "view-scorecards"},
        {WITH_CTRL | GDK_KEY_3, "view-control"}, {WITH_CTRL | GDK_KEY_4, "view-inspectors"},
        {GDK_KEY_F6, "quality-simulated"}, {GDK_KEY_F5, "pending-record"},
        {GDK_KEY_F5, "score-lots"}, {GDK_KEY_F5, "control-show"},
        {WITH_CTRL | GDK_KEY_g, "pending-show"}),
    .build = build,
    .enter = enter,
    .key = take_key,
};
