#include "ui/common/simulated_operator.h"

static void look(VirtualBench *bench, const Prompt *prompt, Answer *answer)
{
    Picture expected;
    pattern_draw(prompt->pattern, &prompt->profile->glass, &expected);
    g_autoptr(GArray) seen_defects =
        virtual_look(bench, &expected, (unsigned)pattern_reveals(prompt->pattern));
    for (guint i = 0; i < seen_defects->len; i++) {
        const SeenDefect *seen = &g_array_index(seen_defects, SeenDefect, i);
        answer_add_defect(answer, (DefectCode)seen->code, seen->x, seen->y);
    }
    if (!seen_defects->len && prompt->overrules)
        answer->kind = ANSWER_OVERRULE;
}

static double gauge(VirtualBench *bench, const Prompt *prompt)
{
    /* The virtual room's conditions are in the middle of the datasheet's range. */
    if (prompt->optional)
        return (prompt->limits.min + prompt->limits.max) / 2;
    return virtual_gauge(bench, prompt->name);
}

void simulated_operator_answer(VirtualBench *bench, const Prompt *prompt, Answer *answer)
{
    bool yes = true;
    answer->kind = ANSWER_YES;
    if (prompt->kind == PROMPT_OCCUPIED) {
        yes = virtual_is_occupied(bench);
    } else if (prompt->kind == PROMPT_RETRY) {
        yes = prompt->attempt < 2;
    } else if (prompt->kind == PROMPT_COSMETIC) {
        g_auto(GStrv) flaws = virtual_flaws(bench);
        for (char **flaw = flaws; *flaw; flaw++) {
            g_auto(GStrv) words = g_strsplit(*flaw, " ", -1);
            g_free(*flaw);
            *flaw = g_strjoinv("", words);
        }
        answer->text = g_strjoinv(" ", flaws);
    } else if (prompt->kind == PROMPT_PATTERN) {
        look(bench, prompt, answer);
    } else if (prompt->kind == PROMPT_VALUE) {
        answer->value = gauge(bench, prompt);
        answer->kind = isnan(answer->value) ? ANSWER_STOP : ANSWER_YES;
    } else if (prompt->kind == PROMPT_CHECK) {
        yes = virtual_gauge(bench, prompt->name) != 0;
    }
    if (!yes)
        answer->kind = ANSWER_NO;
}
