#include "sequences/operator.h"

#include "base/clock.h"
#include "base/text.h"

void answer_clear(Answer *answer)
{
    g_free(answer->text);
    rows_clear(&answer->defects);
    g_clear_error(&answer->failure);
    *answer = (Answer){0};
}

void answer_add_defect(Answer *answer, DefectCode code, int column, int row)
{
    if (!answer->defects.array)
        answer->defects = rows_new(&unit_part_layouts[PART_DEFECTS]);
    rows_add(&answer->defects,
             &(Defect){.code = (char *)defect_codes[code], .row = row, .column = column});
    answer->kind = ANSWER_NO;
}

void answer_add_hinted_defect(Answer *answer, DefectCode code, const Rows *hints)
{
    int before = rows_count(&answer->defects);
    ROWS_EACH (Defect, hint, hints)
        if (g_str_equal(hint->code, defect_codes[code]))
            answer_add_defect(answer, code, hint->column, hint->row);
    if (rows_count(&answer->defects) == before)
        answer_add_defect(answer, code, -1, -1);
}

bool answer_take_value(Answer *answer, const Prompt *prompt, const char *text, GError **error)
{
    g_autofree char *typed = text_trim(text);
    answer->kind = ANSWER_NO;
    if (!*typed && prompt->optional)
        return true;
    if (!quantity_parse(typed, prompt->unit, &answer->value, NULL) &&
        !quantity_parse_number(typed, &answer->value, error))
        return false;
    Range possible = g_str_equal(prompt->unit, "C")     ? (Range){-60, 100}
                     : g_str_equal(prompt->unit, "%")   ? (Range){0, 100}
                     : g_str_equal(prompt->unit, "deg") ? (Range){0, VIEWING_DEGREES_MAX}
                                                        : (Range){0, *prompt->unit ? 1e5 : 1};
    if (answer->value < possible.min || answer->value > possible.max)
        return qc_fail(error, QC_ERROR_INPUT, _("%s cannot be right. Type a value from %s to %s."),
                       QUANTITY(answer->value, prompt->unit), QUANTITY(possible.min, prompt->unit),
                       QUANTITY(possible.max, prompt->unit));
    answer->kind = ANSWER_YES;
    return true;
}

char *answer_warn_if_value_fails(const Answer *answer, const Prompt *prompt)
{
    if (answer->kind != ANSWER_YES || prompt->optional ||
        !(answer->value < prompt->limits.min || answer->value > prompt->limits.max))
        return NULL;
    return g_strdup_printf(
        _("%s fails the unit. Type it again if it is right, or type the right value."),
        QUANTITY(answer->value, prompt->unit));
}

typedef struct {
    Fixture *fixture;
    const Prompt *prompt;
    double bench_time, real_time;
    GError *error;
} Waiting;

static bool keep_alive(void *data)
{
    Waiting *waiting = data;
    /* Waiting for a person takes real time, even on a bench whose clock can skip ahead. */
    clock_wait_until(waiting->bench_time + clock_real() - waiting->real_time);
    return fixture_idle(waiting->fixture, &waiting->error);
}

static bool is_ready(void *data)
{
    const Prompt *prompt = ((Waiting *)data)->prompt;
    return prompt->ready(prompt->data);
}

bool operator_ask(const Operator *operator, Fixture * fixture, const Prompt *prompt, Answer *answer,
                  GError **error)
{
    Waiting waiting = {fixture, prompt, clock_now(), clock_real(), NULL};
    Prompt watched = *prompt;
    watched.idle = keep_alive;
    watched.ready = prompt->ready ? is_ready : NULL;
    watched.data = &waiting;
    answer_clear(answer);
    operator->ask(operator->data, &watched, answer);
    if (waiting.error || answer->failure) {
        g_propagate_error(error, waiting.error ? waiting.error : g_steal_pointer(&answer->failure));
        return false;
    }
    /*
     * An answer is valid only if the power stayed on the whole time that the operator was looking.
     */
    if (answer->kind != ANSWER_STOP)
        return !fixture_is_powered(fixture) || fixture_wait(fixture, 0, error);
    return qc_fail(error, QC_ERROR_ABORTED, "%s", _("Stopped by the operator."));
}

bool operator_request(const Operator *operator, Fixture * fixture, OperatorAction action,
                      const char *title, const char *text, GError **error)
{
    g_auto(Answer) answer = {0};
    Prompt prompt = {.kind = PROMPT_DO, .action = action, .title = title, .text = text};
    return operator_ask(operator, fixture, &prompt, &answer, error);
}

void operator_tell(const Operator *operator, NoticeKind kind, const char *text)
{
    operator->tell(operator->listener, &(Notice){.kind = kind, .text = text});
}

bool hints_from_camera(const Rows *hints)
{
    ROWS_EACH (Defect, hint, hints)
        if (hint->source == SOURCE_CAMERA)
            return true;
    return false;
}
