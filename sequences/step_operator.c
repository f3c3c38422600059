/* The checks that a person makes: cosmetics, patterns, and typed measurements. */
#include "sequences/steps.h"

#include "base/text.h"

static bool ask(Run *run, Prompt *prompt, Answer *answer, GError **error)
{
    prompt->profile = run->profile;
    return operator_ask(run->operator, run->fixture, prompt, answer, error);
}

/* An answer given to a blanked glass only lights it again. */
static bool ask_about_glass(Run *run, Prompt *prompt, Answer *answer, GError **error)
{
    do {
        if (!run_show(run, prompt->pattern, error) || !fixture_wait_lit(run->fixture, error) ||
            !ask(run, prompt, answer, error))
            return false;
    } while (fixture_is_blanked(run->fixture));
    return true;
}

static bool run_cosmetic(Run *run, const Step *step, GError **error)
{
    Prompt prompt = {
        .kind = PROMPT_COSMETIC,
        .name = step->name,
        .title = _("Cosmetic check"),
        .text = _("With the display off, look over the glass, the polarizer and the film.")};
    for (;;) {
        g_auto(Answer) answer = {0};
        if (!ask(run, &prompt, &answer, error))
            return false;
        g_auto(GStrv) flaws = text_split(answer.text, " \n");
        g_auto(Rows) defects = rows_new(&unit_part_layouts[PART_DEFECTS]);
        g_autoptr(GError) mistake = NULL;
        if (!run->recipe->grade(run->profile, flaws, &defects, &mistake)) {
            operator_tell(run->operator, NOTICE_REFUSAL, mistake->message);
            continue;
        }
        g_autofree char *typed = g_strjoinv(" ", flaws);
        run_answer(run, "flaws", *flaws ? typed : "none");
        ROWS_EACH (Defect, defect, &defects) {
            text_set(&defect->step, step->name);
            unit_add_defect(run->unit, defect);
            run->record.outcome = OUTCOME_FAIL;
        }
        return true;
    }
}

static void read_pattern(Ini *ini, Step *step)
{
    step->pattern = (Pattern)ini_choice(ini, "show", pattern_names);
}

static bool run_pattern(Run *run, const Step *step, GError **error)
{
    g_auto(Answer) answer = {0};
    Prompt prompt = {.kind = PROMPT_PATTERN,
                     .name = step->name,
                     .title = pattern_title(step->pattern),
                     .text = pattern_advice(step->pattern),
                     .pattern = step->pattern,
                     .hints = &run->hints,
                     .can_go_back = run->can_go_back};
    do {
        if (!ask_about_glass(run, &prompt, &answer, error))
            return false;
        run->went_back = answer.kind == ANSWER_BACK && run->can_go_back;
    } while (!run->went_back && answer.kind != ANSWER_YES && !rows_count(&answer.defects));
    run_answer(run, pattern_names[step->pattern],
               run->went_back              ? "back"
               : answer.kind == ANSWER_YES ? "pass"
                                           : "fail");
    ROWS_EACH (Defect, defect, &answer.defects)
        run_defect(run, (DefectCode)text_index(defect_codes, defect->code), defect->column,
                   defect->row, NULL);
    return true;
}

static const char *const entry_units[] = {"cd/m2", "", "%", "mm", NULL};

static void read_entry(Ini *ini, Step *step)
{
    static const char *const names[] = {"luminance", "colour",  "uniformity",
                                        "outline",   "packing", NULL};
    step->entry = (Entry)ini_choice(ini, "enter", names);
    if (step->entry == ENTRY_PACKING)
        return;
    step->judge = ini_flag_or(ini, "judge", true);
    step->instrument = ini_text(ini, "instrument");
    step->uncertainty = ini_quantity(ini, "uncertainty", entry_units[step->entry]);
}

static bool ask_value(Run *run, const char *name, const char *title, const char *unit, Range limits,
                      double *value, GError **error)
{
    g_auto(Answer) answer = {0};
    Prompt prompt = {.kind = PROMPT_VALUE,
                     .name = name,
                     .title = title,
                     .unit = unit,
                     .limits = limits,
                     .text = _("Measure it, and type the value."),
                     .pattern = PATTERN_ALL_ON};
    /* A value read before the glass blanked stands. */
    bool lit = step_needs(run->step) == NEEDS_LIGHT;
    do {
        if ((lit &&
             (!run_show(run, PATTERN_ALL_ON, error) || !fixture_wait_lit(run->fixture, error))) ||
            !ask(run, &prompt, &answer, error))
            return false;
    } while (answer.kind != ANSWER_YES || !(answer.value >= 0));
    *value = answer.value;
    run_answer(run, name, QUANTITY(answer.value, unit));
    return true;
}

static Range judged(const Run *run, Range limits)
{
    return run->step->judge && run->at_test_voltages ? limits : (Range){NAN, NAN};
}

static bool record_entry(Run *run, const char *name, double value, Range limits, DefectCode code,
                         GError **error)
{
    const Step *step = run->step;
    double span = isnan(limits.max) ? limits.min : (limits.max - limits.min) / 2;
    if (step->uncertainty > span / 4)
        return qc_fail(
            error, QC_ERROR_BENCH,
            "The %s may not judge %s: its uncertainty is over a quarter of the limit. Use "
            "a finer one, and say so in the sequence.",
            step->instrument, name);
    g_autofree char *conditions = step_needs(step) == NEEDS_LIGHT
                                      ? run_conditions(run, "all pixels on")
                                      : g_strdup("unpowered");
    run_measurement(run,
                    (Measurement){.name = (char *)name,
                                  .value = value,
                                  .unit = (char *)entry_units[step->entry],
                                  .min = limits.min,
                                  .max = limits.max,
                                  .uncertainty = step->uncertainty,
                                  .conditions = conditions,
                                  .instrument = (char *)step->instrument},
                    code);
    return true;
}

static bool enter(Run *run, const char *name, const char *title, Range limits, DefectCode code,
                  GError **error)
{
    double value = 0;
    limits = judged(run, limits);
    return ask_value(run, name, title, entry_units[run->step->entry], limits, &value, error) &&
           record_entry(run, name, value, limits, code, error);
}

static bool enter_colour(Run *run, GError **error)
{
    const Profile *profile = run->profile;
    for (int i = 0; i < 2 * profile->area_count; i++) {
        const ColourArea *area = &profile->areas[i / 2];
        bool several = profile->area_count > 1;
        g_autofree char *name = g_strdup_printf("cie-%c%s%s", "xy"[i % 2], several ? "-" : "",
                                                several ? area->name : "");
        g_autofree char *title =
            g_strdup_printf(_("CIE %c of the %s area"), "xy"[i % 2], _(area->name));
        if (!enter(run, name, title, i % 2 ? area->cie_y : area->cie_x, DEFECT_COLOUR, error))
            return false;
    }
    return true;
}

/* The darkest spot over a normal one, and the normal one over the brightest. */
static bool enter_uniformity(Run *run, GError **error)
{
    const Range none = {NAN, NAN};
    double normal = 0;
    double darkest = 0;
    double brightest = 0;
    if (!ask_value(run, "luminance-normal", _("Luminance of a normal spot"), "cd/m2", none, &normal,
                   error) ||
        !ask_value(run, "luminance-darkest", _("Luminance of the darkest spot"), "cd/m2", none,
                   &darkest, error) ||
        !ask_value(run, "luminance-brightest", _("Luminance of the brightest spot"), "cd/m2", none,
                   &brightest, error))
        return false;
    double worst = normal > 0 && brightest > 0 ? MIN(darkest / normal, normal / brightest) : 0;
    return record_entry(run, "uniformity", round(worst * 1e8) / 1e6,
                        judged(run, (Range){run->profile->uniformity_min, NAN}), DEFECT_UN_UNIFORM,
                        error);
}

static bool enter_outline(Run *run, GError **error)
{
    static const char *const titles[] = {N_("Width"), N_("Height"), N_("Thickness")};
    double tolerance = run->profile->outline_tolerance_mm;
    for (int side = 0; side < OUTLINE_SIDES; side++) {
        /* Rounded, so that a size typed exactly at a limit is on it. */
        double nominal = run->profile->outline_mm[side];
        Range limits = {round((nominal - tolerance) * 1e6) / 1e6,
                        round((nominal + tolerance) * 1e6) / 1e6};
        if (!enter(run, outline_names[side], _(titles[side]), limits, DEFECT_DIMENSION, error))
            return false;
    }
    return true;
}

static bool check_packing(Run *run, DefectCode code, const char *text, GError **error)
{
    g_auto(Answer) answer = {0};
    Prompt prompt = {.kind = PROMPT_CHECK,
                     .name = defect_codes[code],
                     .title = _("Packing and label"),
                     .text = text};
    if (!ask(run, &prompt, &answer, error))
        return false;
    run_answer(run, prompt.name, answer.kind == ANSWER_YES ? "pass" : "fail");
    if (answer.kind != ANSWER_YES)
        run_defect(run, code, -1, -1, NULL);
    return true;
}

static bool run_entry(Run *run, const Step *step, GError **error)
{
    switch (step->entry) {
    case ENTRY_LUMINANCE:
        return enter(run, "luminance", _("Luminance"),
                     (Range){run->profile->luminance_min[run->power.supply], NAN}, DEFECT_LUMINANCE,
                     error);
    case ENTRY_COLOUR:
        return enter_colour(run, error);
    case ENTRY_UNIFORMITY:
        return enter_uniformity(run, error);
    case ENTRY_OUTLINE:
        return enter_outline(run, error);
    default:
        return check_packing(
                   run, DEFECT_LABEL,
                   _("Do the outer and inner labels give the part, the lot and the quantity?"),
                   error) &&
               check_packing(run, DEFECT_MIXED_LOT,
                             _("Does the box hold only this part, in the quantity on the label?"),
                             error);
    }
}

const StepKind step_cosmetic = {"cosmetic",   N_("Cosmetic check"), NEEDS_OFF,
                                .asks = true, .judges = true,       .run = run_cosmetic};
const StepKind step_pattern = {"pattern",         N_("Pattern check"), NEEDS_LIGHT,
                               .asks = true,      .judges = true,      .read = read_pattern,
                               .run = run_pattern};
const StepKind step_entry = {"entry",        N_("Typed measurement"), NEEDS_LIGHT,     .asks = true,
                             .judges = true, .read = read_entry,      .run = run_entry};
