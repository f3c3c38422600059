/* The operator compares the display with the expected pattern. */
#include "base/text.h"
#include "sequences/audit/words.h"
#include "sequences/findings.h"

typedef struct {
    Pattern pattern;
} Options;

static void read_pattern(Ini *ini, Step *step)
{
    Pattern pattern = (Pattern)ini_choice(ini, "show", pattern_names);
    ((Options *)step->options)->pattern = pattern;
    step->asks_about = PATTERN_BIT(pattern);
}

static const char *title_of(const Step *step)
{
    return pattern_title(((const Options *)step->options)->pattern);
}

static DefectSet finds(const Step *step, const StepSetting *setting)
{
    (void)setting;
    return pattern_reveals(((const Options *)step->options)->pattern);
}

/* If only the meter found the panel dark, the operator still looks at the pattern. */
static bool should_skip(const Run *run)
{
    return unit_has_defect(run->unit, DEFECT_NO_DISPLAY) ||
           unit_has_defect(run->unit, DEFECT_WRONG_DISPLAY);
}

/*
 * If the display was blanked when the operator answered, ignores the answer, shows the picture and
 * asks again.
 */
static bool ask_about_glass(Run *run, const Picture *picture, const Prompt *prompt, Answer *answer,
                            GError **error)
{
    do {
        if (!fixture_show(run->fixture, picture, error) || !fixture_wait_lit(run->fixture, error) ||
            !run_ask(run, *prompt, answer, error))
            return false;
    } while (fixture_is_blanked(run->fixture));
    return true;
}

static bool is_valid_answer(const Answer *answer, const Prompt *prompt)
{
    return rows_count(&answer->defects) || (answer->kind == ANSWER_BACK && prompt->can_go_back) ||
           answer->kind == (prompt->overrules ? ANSWER_OVERRULE : ANSWER_YES);
}

/*
 * Shows the prompt's pattern, with the flaw of @audit unless that is NULL, and asks until the
 * answer is valid.
 */
static bool ask_until_valid(Run *run, const Prompt *prompt, const OperatorAudit *audit,
                            Answer *answer, GError **error)
{
    Picture picture;
    pattern_draw(prompt->pattern, &run->profile->glass, &picture);
    if (audit)
        audit_draw_flaw(audit, &picture);
    do {
        if (!ask_about_glass(run, &picture, prompt, answer, error))
            return false;
    } while (!is_valid_answer(answer, prompt));
    return true;
}

/*
 * Whether to audit now: only on the first visit to the step, and only if the unit has no findings.
 */
static bool take_audit(Run *run)
{
    if (run->recipe->audit.step != run->step || run->audit_step_reached)
        return false;
    run->audit_step_reached = true;
    return !run->dark && !rows_count(&run->hints) && !rows_count(&run->unit->defects) &&
           !rows_count(&run->unit->set_aside);
}

/*
 * Tells the operator about the audit. The flaw stays on the display, so that the operator can find
 * it.
 */
static bool disclose(Run *run, const OperatorAudit *audit, GError **error)
{
    g_autofree char *text = audit_disclosure(audit);
    g_auto(Answer) answer = {0};
    g_auto(Rows) drawn = rows_new(&unit_part_layouts[PART_DEFECTS]);
    Defect flaw = audit_flaw(audit);
    rows_add(&drawn, &flaw);
    Prompt prompt = {.kind = PROMPT_AUDIT,
                     .title = audit_title(audit),
                     .text = text,
                     .pattern = audit->pattern,
                     .hints = &drawn};
    return run_ask(run, prompt, &answer, error);
}

/*
 * Shows the pattern with a drawn flaw, using the normal @prompt. The operator is always told
 * afterwards, even after going back or stopping, so that the flaw is not reported as a real defect.
 */
static bool audit_operator(Run *run, const Prompt *prompt, Answer *answer, GError **error)
{
    OperatorAudit *audit = &run->unit->audit;
    *audit = run->recipe->audit.audit;
    run->unit->was_audited = true;
    bool answered = ask_until_valid(run, prompt, audit, answer, error);
    if (answered && answer->kind != ANSWER_BACK)
        audit_score(audit, &run->profile->glass, &answer->defects);
    if (answered && disclose(run, audit, error))
        return true;
    g_autofree char *text = audit_disclosure(audit);
    operator_tell(run->operator, NOTICE_WARNING, text);
    run->unit->audit_is_undisclosed = true;
    return false;
}

/*
 * Runs the audit, and then asks about the real pattern. If the operator goes back during the audit,
 * the real pattern is shown when the step runs again. Defects that were marked on the audit's
 * picture are never left in @answer.
 */
static bool ask_with_audit(Run *run, Prompt prompt, Answer *answer, GError **error)
{
    g_auto(Answer) audited = {0};
    if (!audit_operator(run, &prompt, &audited, error))
        return false;
    if (audited.kind == ANSWER_BACK) {
        answer->kind = ANSWER_BACK;
        return true;
    }
    g_autofree char *advice =
        audit_advice_after(&run->unit->audit, &run->profile->glass, &audited.defects);
    prompt.text = advice;
    return ask_until_valid(run, &prompt, NULL, answer, error);
}

static bool run_pattern(Run *run, const Step *step, GError **error)
{
    static const char *const words[] = {[ANSWER_YES] = "pass",
                                        [ANSWER_NO] = "fail",
                                        [ANSWER_BACK] = "back",
                                        [ANSWER_OVERRULE] = "overrule"};
    Pattern pattern = ((const Options *)step->options)->pattern;
    DefectSet due = findings_undecided(run);
    if (!run->is_last_hint_step)
        due &= pattern_reveals(pattern);
    g_auto(Answer) answer = {0};
    Prompt prompt = {.kind = PROMPT_PATTERN,
                     .title = pattern_title(pattern),
                     .text = pattern_advice(pattern),
                     .pattern = pattern,
                     .hints = &run->hints,
                     .closeups = &run->unit->attachments,
                     .overrules = due != 0,
                     .can_go_back = run->can_go_back,
                     .back_withdraws = run->back_withdraws};
    bool answered = take_audit(run) ? ask_with_audit(run, prompt, &answer, error)
                                    : ask_until_valid(run, &prompt, NULL, &answer, error);
    if (!answered && !rows_count(&answer.defects))
        return false;
    run->went_back = answer.kind == ANSWER_BACK;
    if (answer.kind == ANSWER_OVERRULE)
        run->overruled |= due;
    run_answer(run, pattern_names[pattern], words[answered ? answer.kind : ANSWER_NO]);
    ROWS_EACH (Defect, defect, &answer.defects)
        run_defect(run, (DefectCode)text_index(defect_codes, defect->code), defect->column,
                   defect->row, FINDING_NOTHING);
    return answered;
}

const StepKind step_pattern = {
    .name = "pattern",
    .title = N_("Pattern check"),
    .needs = NEEDS_LIGHT,
    .judges = true,
    .asks = true,
    .by_eye = true,
    .shows_hints = true,
    .repeatable = true,
    .options_size = sizeof(Options),
    .read = read_pattern,
    .title_of = title_of,
    .finds = finds,
    .should_skip = should_skip,
    .run = run_pattern,
};
