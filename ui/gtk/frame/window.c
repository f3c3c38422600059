#include "base/stop.h"
#include "ui/gtk/app.h"
#include "ui/gtk/flaws/panel.h"
#include "ui/gtk/frame/closing.h"
#include "ui/gtk/frame/keyboard.h"
#include "ui/gtk/frame/settle.h"
#include "ui/gtk/frame/style.h"

static const Page *const pages[] = {&page_welcome, &page_setup,   &page_help,  &page_start,
                                    &page_import,  &page_run,     &page_line,  &page_failed_unit,
                                    &page_result,  &page_correct, &page_amend, &page_history,
                                    &page_unit,    &page_quality, &page_bench, &page_camera};
static const Page *shown = &page_welcome;
static const Page *before = &page_start; /* The last page shown that was not a form. */

const Page *window_page(void)
{
    return shown;
}

bool window_is_on(const Page *page)
{
    return shown == page;
}

static bool is_simulated(void)
{
    return app.session && app.session->simulated;
}

void window_new_question(const char *title)
{
    g_autofree char *whole = g_strdup_printf("%s – oledqc%s%s", title, is_simulated() ? " – " : "",
                                             is_simulated() ? _("SIMULATED") : "");
    gtk_window_set_title(ui("window"), whole);
    keyboard_forget();
}

static bool is_form(const Page *page)
{
    return page != &page_run && page->shortcuts && page->shortcuts[0].key == GDK_KEY_Escape;
}

void window_go(const Page *page)
{
    static const char *const tabs[] = {"go-start", "go-lot",     "go-history",
                                       "go-bench", "go-quality", "go-help"};
    /* With no bench, a busy station thread can only be running the bench set-up. */
    shown = app.session || !page->needs_bench ? page : app.busy ? &page_setup : &page_welcome;
    before = is_form(shown) ? before : shown;
    for (size_t i = 0; i < G_N_ELEMENTS(tabs); i++)
        ui_style(ui(tabs[i]), "here", g_str_equal(tabs[i], shown->tab));
    flaw_panel_close();
    gtk_stack_set_visible_child_name(ui("pages"), shown->name);
    gtk_window_set_focus(ui("window"), NULL);
    ui_show("side", shown->with_sidebar);
    window_new_question(_(shown->title));
    if (shown->enter)
        shown->enter();
    window_refresh();
}

void window_go_to_lot(void)
{
    const Prompt *question = link_question();
    bool on_line = app.lot && lot_kind(app.lot)->continuous &&
                   (question ? question->kind == PROMPT_LOAD : !run_has_asked());
    if (app.testing && app_profile())
        window_go(on_line ? &page_line : &page_run);
    else if (failed_unit_take_unseen())
        window_go(&page_failed_unit);
    else
        window_go(app.lot ? &page_result : &page_start);
}

void window_go_back(void)
{
    if (before == &page_welcome)
        window_go(&page_start);
    else if (g_str_equal(before->tab, "go-lot"))
        window_go_to_lot();
    else
        window_go(before);
}

void window_notice(const char *text)
{
    ui_set_or_hide("notice", text);
}

/* The station's messages name command-line options. This substitutes the window's field names. */
static char *replace_option_names(const char *message)
{
    GString *text = g_string_new(message);
    g_string_replace(text, "--approved-by", _("the field \"Approver\""), 0);
    return g_string_free(text, FALSE);
}

bool window_check(const Task *task)
{
    g_autofree char *text = task->error ? replace_option_names(task->error->message) : NULL;
    if (text)
        window_notice(text);
    return !text;
}

void window_socket(SocketState state)
{
    ui_set("socket", state == SOCKET_SAFE ? _("✓ Safe to touch") : _("⚡ LIVE: do not touch"));
    ui_style(ui("socket"), "green", state == SOCKET_SAFE);
    ui_style(ui("socket"), "live", state != SOCKET_SAFE);
    ui_show("blanked", state == SOCKET_BLANKED);
    /* A warning or an alarm stays up until the next unit is powered. */
    if (state == SOCKET_LIVE)
        window_notice(NULL);
}

/*
 * Outside a test, the station prompts only for manual actions. The prompt appears on the current
 * page.
 */
static void show_action(void)
{
    const Prompt *action = app.testing ? NULL : link_question();
    ui_show("action", action != NULL);
    ui_set("action-title", action ? action->title : NULL);
    ui_set("action-text", action ? action->text : NULL);
}

static void on_action_done(void)
{
    link_answer(&(Answer){.kind = ANSWER_YES});
}

void window_refresh(void)
{
    bool shows_lot = app.lot && g_str_equal(shown->tab, "go-lot");
    ui_set("bench-state", !app.session       ? _("No bench")
                          : app.bench_failed ? _("▲ Bench failed")
                          : app.bench_seen   ? _("Bench connected")
                                             : _("Bench idle"));
    ui_show("socket", app.session != NULL);
    ui_show("simulated", is_simulated() || (shows_lot && app.lot->receipt.simulated));
    ui_set("stop", keyboard_escape_cancels() ? _("■ Stop  [F12]") : _("■ Stop  [Esc]"));
    ui_enable("stop", app.busy);
    ui_enable("help-language", !app.busy);
    ui_enable("go-start", !app.testing);
    ui_enable("go-lot", app.lot || app.testing);
    ui_enable("go-correct", app.lot && lot_kind(app.lot)->draws_sample && app.lot->tally.tested &&
                                !app.lot->receipt.is_void);
    show_action();
    sidebar_refresh();
}

static void navigate(GtkWidget *button, void *page)
{
    (void)button;
    window_notice(NULL);
    if (page)
        window_go(page);
    else
        window_go_to_lot();
}

void window_link(const char *button, const Page *page)
{
    g_signal_connect(ui(button), "clicked", G_CALLBACK(navigate), (void *)page);
}

static void stop(void)
{
    if (app.busy)
        stop_request();
}

static gboolean on_close(void)
{
    closing_request();
    return TRUE;
}

void window_build(void)
{
    style_apply();
    ui_load("frame", "window");
    flaw_panel_build();
    sidebar_build();
    for (size_t i = 0; i < G_N_ELEMENTS(pages); i++)
        gtk_stack_add_named(ui("pages"), ui_load(pages[i]->folder, pages[i]->name), pages[i]->name);
    for (size_t i = 0; i < G_N_ELEMENTS(pages); i++)
        if (app.session || !pages[i]->needs_bench)
            pages[i]->build();
    keyboard_build();
    settle_build();
    window_link("go-start", &page_start);
    window_link("go-lot", NULL);
    window_link("go-history", &page_history);
    window_link("go-bench", &page_bench);
    window_link("go-quality", &page_quality);
    window_link("go-help", &page_help);
    window_link("go-correct", &page_correct);
    ui_on("stop", "clicked", stop);
    ui_on("action-done", "clicked", on_action_done);
    ui_on("window", "delete-event", G_CALLBACK(on_close));
    ui_on("window", "destroy", G_CALLBACK(on_close));
    window_socket(SOCKET_SAFE);
}

void window_show(void)
{
    GdkRectangle area = style_work_area();
    gtk_window_set_default_size(ui("window"), area.width, area.height);
    gtk_window_maximize(ui("window"));
    gtk_widget_show(ui("window"));
}
