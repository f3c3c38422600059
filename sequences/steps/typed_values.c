#include "sequences/steps/typed_values.h"

static void take_back(TypedValues *typed, Run *run, const char *name)
{
    run_answer(run, name, "back");
    typed->taken_back = true;
    run->went_back = typed->count == 0;
    if (run->went_back)
        return;
    findings_roll_back(run, typed->before[--typed->count]);
    if (typed->before[typed->count].defects == typed->before[0].defects)
        run->record.outcome = OUTCOME_PASS;
}

bool typed_values_next(TypedValues *typed, Run *run, Prompt prompt, double *value, GError **error)
{
    typed->repeats = typed->given < typed->count;
    if (typed->repeats) {
        *value = typed->values[typed->given++];
        return true;
    }
    g_auto(Answer) answer = {0};
    g_assert(typed->count < TYPED_VALUES_MAX);
    prompt.can_go_back = !run->operator->is_piped &&(typed->count > 0 || run->can_go_back);
    prompt.back_withdraws =
        typed->count > 0 ? rows_count(&run->unit->defects) > typed->before[typed->count - 1].defects
                         : run->back_withdraws;
    /* A value is accepted even if the display blanked after the operator measured it. */
    bool lit = run->step->needs == NEEDS_LIGHT;
    do {
        if ((lit && !run_show_lit(run, prompt.pattern, error)) ||
            !run_ask(run, prompt, &answer, error))
            return false;
        if (answer.kind == ANSWER_BACK && prompt.can_go_back) {
            take_back(typed, run, prompt.name);
            return false;
        }
    } while (answer.kind != ANSWER_YES || !(answer.value >= 0));
    typed->before[typed->count] = findings_record_size(run);
    *value = typed->values[typed->count++] = answer.value;
    typed->given++;
    run_answer(run, prompt.name, QUANTITY(answer.value, prompt.unit));
    return true;
}

bool typed_values_run(TypedValues *typed, Run *run, bool (*pass)(Run *run, GError **error),
                      GError **error)
{
    *typed = (TypedValues){0};
    while (!pass(run, error)) {
        if (!typed->taken_back || run->went_back)
            return run->went_back;
        typed->taken_back = false;
        typed->given = 0;
    }
    return true;
}
