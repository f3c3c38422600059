/* The operator compares the glass with a picture. */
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

/* A panel that only the meter calls dark still goes before the operator. */
static bool should_skip(const Run *run)
{
    return unit_has_defect(run->unit, DEFECT_NO_DISPLAY) ||
           unit_has_defect(run->unit, DEFECT_WRONG_DISPLAY);
}

/* An answer given to a blanked glass only lights it again. */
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

static bool settles(const Answer *answer, const Prompt *prompt)
{
    return rows_count(&answer->defects) || (answer->kind == ANSWER_BACK && prompt->can_go_back) ||
           answer->kind == (prompt->overrules ? ANSWER_OVERRULE : ANSWER_YES);
}

/* Shows the prompt's pattern, with the flaw of @audit unless that is NULL. */
static bool ask_until_settled(Run *run, const Prompt *prompt, const EyeAudit *audit, Answer *answer,
                              GError **error)
{
    Picture picture;
    pattern_draw(prompt->pattern, &run->profile->glass, &picture);
    if (audit)
        audit_draw_flaw(audit, &picture);
    do {
        if (!ask_about_glass(run, &picture, prompt, answer, error))
            return false;
    } while (!settles(answer, prompt));
    return true;
}

/* Only on the first look, and only if nothing has spoken against the unit. */
static bool take_audit(Run *run)
{
    if (run->recipe->audit.step != run->step || run->audit_is_past)
        return false;
    run->audit_is_past = true;
    return !run->dark && !rows_count(&run->hints) && !rows_count(&run->unit->defects) &&
           !rows_count(&run->unit->set_aside);
}

/* The flaw stays on the glass meanwhile, so that it can be looked for. */
static bool disclose(Run *run, const EyeAudit *audit, GError **error)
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
 * Asks the very same @prompt about a flawed picture. However that ends, the operator is told: one
 * who went back or stopped might else hold the flaw against the unit.
 */
static bool audit_eye(Run *run, const Prompt *prompt, Answer *answer, GError **error)
{
    EyeAudit *audit = &run->unit->audit;
    *audit = run->recipe->audit.audit;
    run->unit->was_audited = true;
    bool answered = ask_until_settled(run, prompt, audit, answer, error);
    if (answered && answer->kind != ANSWER_BACK)
        audit_score(audit, &run->profile->glass, &answer->defects);
    if (answered && disclose(run, audit, error))
        return true;
    g_autofree char *text = audit_disclosure(audit);
    operator_tell(run->operator, NOTICE_WARNING, text);
    run->unit->audit_is_undisclosed = true;
    return false;
}

/* Gives the answer to the true picture, or a step back, from which that picture comes again. */
static bool ask_with_audit(Run *run, Prompt prompt, Answer *answer, GError **error)
{
    if (!audit_eye(run, &prompt, answer, error))
        return false;
    if (answer->kind == ANSWER_BACK)
        return true;
    g_autofree char *advice =
        audit_advice_after(&run->unit->audit, &run->profile->glass, &answer->defects);
    prompt.text = advice;
    return ask_until_settled(run, &prompt, NULL, answer, error);
}

static bool run_pattern(Run *run, const Step *step, GError **error)
{
    static const char *const words[] = {[ANSWER_YES] = "pass",
                                        [ANSWER_NO] = "fail",
                                        [ANSWER_BACK] = "back",
                                        [ANSWER_OVERRULE] = "overrule"};
    Pattern pattern = ((const Options *)step->options)->pattern;
    DefectSet due = findings_undecided(run);
    if (!run->is_last_look)
        due &= pattern_reveals(pattern);
    g_auto(Answer) answer = {0};
    Prompt prompt = {.kind = PROMPT_PATTERN,
                     .title = pattern_title(pattern),
                     .text = pattern_advice(pattern),
                     .pattern = pattern,
                     .hints = &run->hints,
                     .closeups = &run->unit->attachments,
                     .overrules = due != 0,
                     .can_go_back = run->can_go_back};
    if (!(take_audit(run) ? ask_with_audit(run, prompt, &answer, error)
                          : ask_until_settled(run, &prompt, NULL, &answer, error)))
        return false;
    run->went_back = answer.kind == ANSWER_BACK;
    if (answer.kind == ANSWER_OVERRULE)
        run->overruled |= due;
    run_answer(run, pattern_names[pattern], words[answer.kind]);
    ROWS_EACH (Defect, defect, &answer.defects)
        run_defect(run, (DefectCode)text_index(defect_codes, defect->code), defect->column,
                   defect->row, FINDING_NOTHING);
    return true;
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
