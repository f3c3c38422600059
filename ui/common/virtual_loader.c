#include "ui/common/virtual_loader.h"

#include "ui/common/simulated_operator.h"

static void seat(VirtualLoader *loader, GError **error)
{
    const Seating *seating = &loader->seating;
    virtual_load(loader->bench, loader->profile, seating->number, seating->supply, seating->bus,
                 error);
}

static bool moves_light(const Prompt *prompt)
{
    return prompt->action == OPERATOR_HOLD_FLAT_LIGHT ||
           prompt->action == OPERATOR_REMOVE_FLAT_LIGHT;
}

static void perform_action(VirtualLoader *loader, const Prompt *prompt, Answer *answer)
{
    if (prompt->action == OPERATOR_EMPTY_SOCKET) {
        virtual_unload(loader->bench, false);
        if (prompt->profile)
            virtual_load(loader->bench, prompt->profile, 0, prompt->seating.supply, BUS_SPI4, NULL);
    } else if (moves_light(prompt)) {
        virtual_flat_light(loader->bench, prompt->action == OPERATOR_HOLD_FLAT_LIGHT);
    } else if (prompt->manual_action) {
        virtual_do_manual_action(loader->bench, prompt->manual_action);
    } else if (prompt->action == OPERATOR_CHANGE_ADAPTER) {
        loader->seating.supply = prompt->seating.supply;
        seat(loader, &answer->failure);
    } else if (prompt->kind == PROMPT_LOAD) {
        seat(loader, &answer->failure);
    }
}

/* On a production line the prompt gets no answer: the station sees the lid open and close. */
static void load_using_lid(VirtualLoader *loader, const Prompt *prompt, Answer *answer)
{
    prompt->ready(prompt->data);
    seat(loader, &answer->failure);
    answer->kind = !answer->failure && prompt->ready(prompt->data) ? ANSWER_YES : ANSWER_STOP;
}

static void ask(void *data, const Prompt *prompt, Answer *answer)
{
    VirtualLoader *loader = data;
    if (loader->instruments_only && !prompt->manual_action && !moves_light(prompt)) {
        loader->person.ask(loader->person.data, prompt, answer);
        return;
    }
    if (prompt->kind == PROMPT_LOAD) {
        loader->profile = prompt->profile;
        loader->seating = prompt->seating;
        virtual_unload(loader->bench, true);
        /* Lets the station see the open lid, as it always would with a real operator. */
        prompt->idle(prompt->data);
    }
    if (loader->answers && prompt->ready) {
        load_using_lid(loader, prompt, answer);
        return;
    }
    if (loader->answers)
        simulated_operator_answer(loader->bench, prompt, answer);
    else
        loader->person.ask(loader->person.data, prompt, answer);
    if (answer->kind == ANSWER_YES)
        perform_action(loader, prompt, answer);
}

static void tell(void *data, const Notice *notice)
{
    VirtualLoader *loader = data;
    loader->person.tell(loader->person.listener, notice);
    if (notice->kind == NOTICE_LID_OPEN && !loader->instruments_only)
        seat(loader, NULL);
}

Operator virtual_loader_operator(VirtualLoader *loader)
{
    return (Operator){.ask = ask,
                      .data = loader,
                      .tell = tell,
                      .listener = loader,
                      .is_machine = loader->person.is_machine,
                      .is_piped = loader->person.is_piped && !loader->answers,
                      .has_no_scanner = loader->answers};
}
