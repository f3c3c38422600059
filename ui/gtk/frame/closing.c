#include "ui/gtk/frame/closing.h"

#include "base/stop.h"
#include "ui/common/command.h"
#include "ui/gtk/app.h"
#include "ui/gtk/frame/display_loss.h"

#include <stdatomic.h>
#include <unistd.h>

/*
 * Times are counted in polls, so that a suspended computer is not taken for a frozen window.
 * EXIT_SECONDS is how long the GTK thread may take to end once the bench is closed.
 */
enum { POLL_MS = 20, TICK_MS = 100, FROZEN_SECONDS = 10, ALARM_SECONDS = 15, EXIT_SECONDS = 5 };
enum { POLLS_A_SECOND = 1000 / POLL_MS };

static atomic_bool requested, bench_is_closed, window_is_closed, was_frozen;
static atomic_int polls_since_tick;
/* Set before @bench_is_closed, if the socket could not be switched off. */
static GError *still_live;

static void wait_one_poll(void)
{
    g_usleep(POLL_MS * G_TIME_SPAN_MILLISECOND);
}

int closing_exit_status(void)
{
    return app.testing || still_live ? EXIT_NO_VERDICT : EXIT_DONE;
}

/* After a signal there may be nobody at the window, and the sender is waiting for the exit. */
static bool needs_alarm(void)
{
    return still_live && !stop_was_signalled();
}

static void *watch(void *unused)
{
    (void)unused;
    for (; !requested && !stop_was_signalled(); wait_one_poll()) {
        if (++polls_since_tick == FROZEN_SECONDS * POLLS_A_SECOND) {
            questions_set_unanswerable(true);
            stop_request();
            was_frozen = true;
        }
    }
    link_close_bench(&still_live);
    if (still_live)
        cli_message("oledqc: %s", still_live->message);
    bench_is_closed = true;
    for (int polls = 0; !window_is_closed; polls++) {
        if (polls > (EXIT_SECONDS + (needs_alarm() ? ALARM_SECONDS : 0)) * POLLS_A_SECOND)
            _exit(closing_exit_status());
        wait_one_poll();
    }
    return NULL;
}

static void wait_for_bench(void)
{
    requested = true;
    while (!bench_is_closed)
        wait_one_poll();
}

static void on_display_lost(void)
{
    wait_for_bench();
    cli_message("oledqc: %s", _("The display was lost, so the station has stopped."));
    _exit(EXIT_NO_VERDICT);
}

static void explain_stop(Task *task)
{
    (void)task;
    /* A warning that the socket is still live must stay up. */
    if (app.busy || !app.session || !fixture_is_powered(app.session->fixture))
        window_notice(_("The window stopped responding, so the bench was stopped."));
}

static gboolean tick(void *unused)
{
    (void)unused;
    if (stop_was_signalled()) {
        closing_request();
        return G_SOURCE_CONTINUE;
    }
    /* An idle window sends no requests, so only this round trip shows that the display is alive. */
    gdk_display_sync(gdk_display_get_default());
    polls_since_tick = 0;
    if (atomic_exchange(&was_frozen, false) && !requested) {
        questions_set_unanswerable(false);
        if (app.busy)
            task_post(TASK_NEW(Task, NULL, explain_stop));
    }
    return G_SOURCE_CONTINUE;
}

static gboolean dismiss(void *dialog)
{
    gtk_dialog_response(dialog, GTK_RESPONSE_CLOSE);
    return G_SOURCE_CONTINUE;
}

/* A window that was started from the desktop has no terminal to show the message in. */
static void show_alarm(const char *text)
{
    GtkWidget *dialog = gtk_message_dialog_new(NULL, GTK_DIALOG_MODAL, GTK_MESSAGE_ERROR,
                                               GTK_BUTTONS_CLOSE, "%s", text);
    gtk_window_set_title(GTK_WINDOW(dialog), _("The socket is live"));
    gtk_widget_hide(ui("window"));
    guint timer = g_timeout_add_seconds(ALARM_SECONDS, dismiss, dialog);
    gtk_dialog_run(GTK_DIALOG(dialog));
    g_source_remove(timer);
    gtk_widget_destroy(dialog);
}

void closing_request(void)
{
    stop_request();
    requested = true;
    gtk_main_quit();
}

void closing_run_main_loop(void)
{
    GThread *watcher = g_thread_new("closing", watch, NULL);
    display_loss_set_handler(on_display_lost);
    guint timer = g_timeout_add(TICK_MS, tick, NULL);
    gtk_main();
    g_source_remove(timer);
    wait_for_bench();
    if (needs_alarm())
        show_alarm(still_live->message);
    window_is_closed = true;
    g_thread_join(watcher);
}
