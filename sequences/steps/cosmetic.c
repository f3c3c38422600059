/* The operator lists the cosmetic flaws, and the profile's rules classify them. */
#include "base/text.h"
#include "sequences/run.h"

static bool run_cosmetic(Run *run, const Step *step, GError **error)
{
    Prompt prompt = {
        .kind = PROMPT_COSMETIC,
        .title = _("Cosmetic check"),
        .text = _("With the display off, look over the glass, the polarizer and the film.")};
    for (;;) {
        g_auto(Answer) answer = {0};
        bool answered = run_ask(run, prompt, &answer, error);
        if (!answered && !answer.text)
            return false;
        g_auto(GStrv) flaws = text_split(answer.text, " \n");
        g_auto(Rows) defects = rows_new(&unit_part_layouts[PART_DEFECTS]);
        g_autoptr(GError) mistake = NULL;
        if (!run->recipe->grade(run->profile, flaws, &defects, &mistake)) {
            operator_tell(run->operator, NOTICE_REFUSAL, mistake->message);
            if (answered)
                continue;
            return false;
        }
        g_autofree char *typed = g_strjoinv(" ", flaws);
        run_answer(run, "flaws", *flaws ? typed : "none");
        ROWS_EACH (Defect, defect, &defects) {
            text_set(&defect->step, step->name);
            unit_add_defect(run->unit, defect);
            run->record.outcome = OUTCOME_FAIL;
        }
        return answered;
    }
}

const StepKind step_cosmetic = {
    .name = "cosmetic",
    .title = N_("Cosmetic check"),
    .needs = NEEDS_OFF,
    .judges = true,
    .asks = true,
    .by_eye = true,
    .always_finds = COSMETIC_FLAWS,
    .run = run_cosmetic,
};
