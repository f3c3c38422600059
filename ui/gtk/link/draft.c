#include "ui/gtk/link/draft.h"

#include "ui/gtk/link/link.h"

static GMutex lock;
static Answer draft;

static void swap_draft(Answer *other)
{
    g_autoptr(GMutexLocker) locked = g_mutex_locker_new(&lock);
    Answer earlier = draft;
    draft = *other;
    *other = earlier;
}

void draft_set(Answer *findings)
{
    swap_draft(findings);
    answer_clear(findings);
}

void draft_ask(void *data, const Prompt *prompt, Answer *answer)
{
    draft_set(&(Answer){0});
    questions_ask(data, prompt, answer);
    if (answer->kind != ANSWER_STOP)
        return;
    swap_draft(answer);
    answer->kind = ANSWER_STOP;
}
