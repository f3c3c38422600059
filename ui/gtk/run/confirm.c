/*
 * The question that comes before a finding is overruled or taken back. Its Yes has a key and a
 * place that nothing else uses, so no key or click that is repeated can both open it and answer it.
 */
#include "ui/gtk/frame/keyboard.h"
#include "ui/gtk/run/prompts.h"

static void (*confirmed)(void); /* NULL while the question is closed. */

bool confirm_is_open(void)
{
    return confirmed != NULL;
}

static void show(void (*action)(void))
{
    confirmed = action;
    ui_show("confirm", confirm_is_open());
    ui_enable("answers", !confirm_is_open());
    window_refresh();
}

void confirm_ask(const char *question, void (*action)(void))
{
    ui_set("confirm-text", question);
    window_notice(NULL);
    keyboard_forget();
    show(action);
}

void confirm_close(void)
{
    if (confirm_is_open())
        show(NULL);
}

void confirm_accept(void)
{
    void (*action)(void) = confirmed;
    confirm_close();
    if (action && link_question())
        action();
}

void confirm_build(void)
{
    ui_on("confirm-yes", "clicked", confirm_accept);
    ui_on("confirm-no", "clicked", confirm_close);
}
