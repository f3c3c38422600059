/* Passes prompts from the station thread to the GTK thread, and passes the answers back. */
#include "base/clock.h"
#include "base/text.h"
#include "ui/gtk/app.h"

#include <stdatomic.h>

enum { IDLE_US = 50000 };
/* A serial that changed this recently may still be arriving from the scanner. */
#define SCAN_SECONDS 0.3

typedef struct {
    int number;
    Answer answer;
} Reply;

static GAsyncQueue *replies;
static atomic_bool is_unanswerable;

/* The GTK thread's copy of the current prompt. */
static struct {
    int number; /* 0 if there is none. */
    Prompt prompt;
    Rows hints, closeups;
    GStringChunk *strings;
} question;

typedef struct {
    Task task;
    int number;
    Prompt prompt;
    Rows closeups;
} QuestionTask;

static void clear_question_task(Task *task)
{
    rows_clear(&((QuestionTask *)task)->closeups);
}

static void show_question(Task *task)
{
    QuestionTask *job = (QuestionTask *)task;
    if (!job->number && !question.number)
        return;
    /* The previous question's strings and rows are swapped into the task, which frees them. */
    GStringChunk *strings = question.strings;
    Rows hints = question.hints;
    question.number = job->number;
    question.prompt = job->prompt;
    question.strings = task->strings;
    question.hints = task->rows;
    question.prompt.hints = &question.hints;
    Rows closeups = question.closeups;
    question.closeups = job->closeups;
    job->closeups = closeups;
    question.prompt.closeups = &question.closeups;
    task->strings = strings;
    task->rows = hints;
    if (job->number && job->prompt.kind == PROMPT_RETRY)
        app.bench_failed = true;
    if (window_is_on(&page_run) || window_is_on(&page_line))
        window_go_to_lot();
    window_refresh();
}

static void post_question(int number, const Prompt *prompt)
{
    QuestionTask *job = TASK_NEW(QuestionTask, NULL, show_question);
    Task *task = &job->task;
    task->clear = clear_question_task;
    job->number = number;
    job->prompt = *prompt;
    job->prompt.name = task_keep(task, prompt->name);
    job->prompt.title = task_keep(task, prompt->title);
    job->prompt.place = task_keep(task, prompt->place);
    job->prompt.text = task_keep(task, prompt->text);
    job->prompt.unit = g_string_chunk_insert(task->strings, prompt->unit ? prompt->unit : "");
    job->prompt.profile = NULL;
    if (prompt->closeups)
        job->closeups = rows_copy(prompt->closeups);
    task->rows = rows_new(&unit_part_layouts[PART_DEFECTS]);
    for (int i = 0; prompt->hints && i < rows_count(prompt->hints); i++)
        rows_add(&task->rows, rows_at(prompt->hints, i));
    task_post(task);
}

static struct {
    GMutex lock;
    char *text;
    double changed_at;
} serial;

void link_serial_typed(GtkEntry *entry)
{
    g_autoptr(GMutexLocker) locked = g_mutex_locker_new(&serial.lock);
    text_set(&serial.text, gtk_entry_get_text(entry));
    serial.changed_at = clock_real();
}

static void clear_serial(Task *task)
{
    (void)task;
    ui_set("line-serial", NULL);
    ui_set("typed", NULL);
}

static bool answer_by_lid(Answer *answer)
{
    g_autoptr(GMutexLocker) locked = g_mutex_locker_new(&serial.lock);
    if (serial.text && *serial.text && clock_real() - serial.changed_at < SCAN_SECONDS)
        return false;
    answer->kind = ANSWER_YES;
    answer->text = g_steal_pointer(&serial.text);
    task_post(TASK_NEW(Task, NULL, clear_serial));
    return true;
}

void questions_ask(void *unused, const Prompt *prompt, Answer *answer)
{
    (void)unused;
    static int number;
    answer->kind = ANSWER_STOP;
    post_question(++number, prompt);
    while (prompt->idle(prompt->data) && !is_unanswerable) {
        g_autofree Reply *reply = g_async_queue_timeout_pop(replies, IDLE_US);
        if (reply && reply->number == number) {
            *answer = reply->answer;
            return;
        }
        if (reply)
            answer_clear(&reply->answer);
        if (prompt->ready && prompt->ready(prompt->data) && answer_by_lid(answer))
            break;
    }
    post_question(0, prompt);
}

const Prompt *link_question(void)
{
    return question.number ? &question.prompt : NULL;
}

void link_answer(Answer *answer)
{
    g_async_queue_push(replies, g_memdup2(&(Reply){question.number, *answer}, sizeof(Reply)));
    *answer = (Answer){0};
    question.number = 0;
    if (app.testing)
        window_go_to_lot();
    else
        window_refresh();
}

void questions_drop(void)
{
    question.number = 0;
}

void questions_set_unanswerable(bool unanswerable)
{
    is_unanswerable = unanswerable;
}

void questions_start(void)
{
    replies = g_async_queue_new();
    question.strings = g_string_chunk_new(64);
}
