/* The bench set-up page, which runs the "oledqc setup" interview on the station thread. */
#include "base/config_file.h"
#include "base/paths.h"
#include "base/stop.h"
#include "station/setup/interview.h"
#include "ui/gtk/app.h"
#include "ui/gtk/frame/restart.h"

enum { IDLE_US = 50000 };

static GAsyncQueue *answers;
static bool is_asking, is_cancelled;

typedef struct {
    Task task;
    const char *text, *usual;
} MessageTask;

static void add_to_log(const char *text, const char *style)
{
    gtk_container_add(ui("setup-log"), ui_new_paragraph(text, style));
}

static void show_asking(bool asking)
{
    is_asking = asking;
    ui_enable("setup-next", asking || !app.busy);
    ui_show("setup-answer", app.busy);
    ui_set("setup-next", app.busy ? _("Next  [Enter]") : _("Look again  [F5]"));
}

static void show_message(Task *task)
{
    add_to_log(((MessageTask *)task)->text, NULL);
}

static void show_question(Task *task)
{
    const MessageTask *message = (MessageTask *)task;
    ui_set("setup-question", message->text);
    ui_set("setup-answer", message->usual);
    show_asking(true);
    if (!window_is_on(&page_setup))
        return;
    window_new_question(message->text);
    ui_focus("setup-answer");
}

static void post(void (*show)(Task *task), const char *text, const char *usual)
{
    MessageTask *message = TASK_NEW(MessageTask, NULL, show);
    message->text = task_keep(&message->task, text);
    message->usual = task_keep(&message->task, usual);
    task_post(&message->task);
}

static void tell(void *unused, const char *text)
{
    (void)unused;
    post(show_message, text, NULL);
}

static char *ask(void *unused, const char *question, const char *usual)
{
    (void)unused;
    char *answer = NULL;
    post(show_question, question, usual);
    while (!answer && !stop_requested())
        answer = g_async_queue_timeout_pop(answers, IDLE_US);
    return answer;
}

static void interview(Task *task)
{
    g_autofree char *path = paths_configured_bench();
    g_autofree char *text = config_file_write(path, NULL, &task->error)
                                ? interview_bench(&(Interviewer){ask, tell, NULL}, &task->error)
                                : NULL;
    if (text && config_file_keep_old(path, &task->error))
        config_file_write(path, text, &task->error);
}

static void interviewed(Task *task)
{
    link_bench_task_done(task);
    show_asking(false);
    if (!task->error) {
        restart_on_bench(NULL, "selftest");
        return;
    }
    ui_set("setup-question", task->error->message);
    if (!window_is_on(&page_setup))
        return;
    if (is_cancelled) {
        window_go(&page_welcome);
        return;
    }
    window_notice(NULL);
    window_new_question(task->error->message);
}

static void begin(void)
{
    is_cancelled = false;
    ui_empty("setup-log");
    ui_set("setup-question", _("Looking for the bridge…"));
    for (char *stale; (stale = g_async_queue_try_pop(answers));)
        g_free(stale);
    link_start_bench_task(TASK_NEW(Task, interview, interviewed));
    show_asking(false);
}

static void next(void)
{
    if (!app.busy)
        begin();
    if (!is_asking)
        return;
    g_autofree char *said =
        g_strdup_printf("%s  %s", gtk_label_get_text(ui("setup-question")), ui_get("setup-answer"));
    add_to_log(said, "strong");
    g_async_queue_push(answers, g_strdup(ui_get("setup-answer")));
    ui_set("setup-question", _("Trying it…"));
    window_new_question(_("Trying it…"));
    show_asking(false);
}

static void cancel(void)
{
    is_cancelled = true;
    if (app.busy)
        stop_request();
    else
        window_go(&page_welcome);
}

static void scroll_to_end(GtkAdjustment *scroll)
{
    gtk_adjustment_set_value(scroll, gtk_adjustment_get_upper(scroll));
}

static void build(void)
{
    answers = g_async_queue_new_full(g_free);
    ui_on("setup-next", "clicked", next);
    ui_on("setup-answer", "activate", next);
    ui_on("setup-cancel", "clicked", cancel);
    g_signal_connect(gtk_scrolled_window_get_vadjustment(ui("setup-scroll")), "changed",
                     G_CALLBACK(scroll_to_end), NULL);
}

static void enter(void)
{
    if (!app.busy)
        begin();
    ui_focus("setup-answer");
}

const Page page_setup = {
    "first_day",
    "setup",
    N_("Set up a real bench"),
    "go-bench",
    .shortcuts = SHORTCUTS({GDK_KEY_Escape, "setup-cancel"}, {GDK_KEY_F5, "setup-next"}),
    .build = build,
    .enter = enter,
};
