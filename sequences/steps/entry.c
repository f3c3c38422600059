/* Measurements and checks that the operator makes by hand and types in. */
#include "sequences/steps/colorimeter.h"
#include "sequences/steps/typed_values.h"

enum { TRIES_MAX = 3 };
#define DARKEST_CANDELAS 1e-6 /* Keeps a ratio finite, whatever uncertainty a sequence claims. */

/* One kind of manual entry. */
typedef struct {
    const char *name, *title;
    const char *unit; /* NULL for a yes-or-no question. */
    StepNeeds needs;
    DefectSet (*finds)(const StepSetting *setting);
    bool (*enter)(Run *run, GError **error);
    /* A colorimeter step replaces this entry if the bench has a colorimeter. */
    bool by_colorimeter;
} Entry;

typedef struct {
    const Entry *entry;
    const char *instrument;
    double uncertainty;
    bool if_classed; /* Run only if the profile gives a class to the entry's defects. */
    bool if_limited; /* Run only if the profile has a limit for the entry. */
    /*
     * Skip if answers are piped, because the program that sends them may not expect this question.
     */
    bool unless_piped;
} Options;

static const Options *options_of(const Run *run)
{
    return run->step->options;
}

static TypedValues *typed_of(Run *run)
{
    return run_state(run, run->step->kind);
}

static bool ask_showing(Run *run, Pattern pattern, const char *name, const char *title,
                        const char *unit, Range limits, double *value, GError **error)
{
    Prompt prompt = {.kind = PROMPT_VALUE,
                     .name = name,
                     .title = title,
                     .unit = unit,
                     .limits = limits,
                     .text = _("Measure it, and type the value."),
                     .pattern = pattern};
    return typed_values_next(typed_of(run), run, prompt, value, error);
}

static bool ask_value(Run *run, const char *name, const char *title, const char *unit, Range limits,
                      double *value, GError **error)
{
    return ask_showing(run, PATTERN_ALL_ON, name, title, unit, limits, value, error);
}

static bool record_entry(Run *run, const char *name, double value, Range limits, DefectCode code,
                         GError **error)
{
    const Options *options = options_of(run);
    if (typed_of(run)->repeats)
        return true;
    double span = isnan(limits.max) ? limits.min : (limits.max - limits.min) / 2;
    if (options->uncertainty > span / 4)
        return qc_fail(
            error, QC_ERROR_BENCH,
            "The %s may not judge %s: its uncertainty is over a quarter of the limit. Use "
            "a finer one, and say so in the sequence.",
            options->instrument, name);
    g_autofree char *conditions = run->step->needs == NEEDS_LIGHT
                                      ? run_conditions(run, "all pixels on")
                                      : g_strdup("unpowered");
    run_measurement(run,
                    (Measurement){.name = (char *)name,
                                  .value = value,
                                  .unit = (char *)options->entry->unit,
                                  .min = limits.min,
                                  .max = limits.max,
                                  .uncertainty = options->uncertainty,
                                  .conditions = conditions,
                                  .instrument = (char *)options->instrument},
                    code);
    return true;
}

static bool enter(Run *run, const char *name, const char *title, Range limits, DefectCode code,
                  GError **error)
{
    double value = 0;
    limits = limits_if_judged(run, limits);
    return ask_value(run, name, title, options_of(run)->entry->unit, limits, &value, error) &&
           record_entry(run, name, value, limits, code, error);
}

static bool enter_luminance(Run *run, GError **error)
{
    Range limits = {run->profile->optics.luminance_min[run->power.supply], NAN};
    return enter(run, "luminance", _("Luminance"), limits, DEFECT_LUMINANCE, error);
}

static bool enter_colour(Run *run, GError **error)
{
    const Profile *profile = run->profile;
    for (int i = 0; i < 2 * profile->optics.area_count; i++) {
        const ColourArea *area = &profile->optics.areas[i / 2];
        g_autofree char *name = colour_measurement_name(&profile->optics, area, "xy"[i % 2]);
        g_autofree char *title =
            g_strdup_printf(_("CIE %c of the %s area"), "xy"[i % 2], _(area->name));
        if (!enter(run, name, title, i % 2 ? area->cie_y : area->cie_x, DEFECT_COLOUR, error))
            return false;
    }
    return true;
}

/* Uniformity is the lower of two luminance ratios: darkest / normal, and normal / brightest. */
static bool enter_uniformity(Run *run, GError **error)
{
    const Range none = {NAN, NAN};
    double normal = 0;
    double darkest = 0;
    double brightest = 0;
    for (int tries = 1;; tries++) {
        if (!ask_value(run, "luminance-normal", _("Luminance of a normal spot"), "cd/m2", none,
                       &normal, error) ||
            !ask_value(run, "luminance-darkest", _("Luminance of the darkest spot"), "cd/m2", none,
                       &darkest, error) ||
            !ask_value(run, "luminance-brightest", _("Luminance of the brightest spot"), "cd/m2",
                       none, &brightest, error))
            return false;
        if (darkest <= normal && normal <= brightest)
            break;
        const char *mistake = _("The normal spot must lie between the darkest and the brightest. "
                                "Measure all three again.");
        if (tries == TRIES_MAX)
            return qc_fail(error, QC_ERROR_BENCH, "%s", mistake);
        if (!typed_of(run)->repeats)
            operator_tell(run->operator, NOTICE_REFUSAL, mistake);
    }
    double worst = normal > 0 && brightest > 0 ? MIN(darkest / normal, normal / brightest) : 0;
    return record_entry(run, "uniformity", round(worst * 1e8) / 1e6,
                        limits_if_judged(run, (Range){run->profile->optics.uniformity_min, NAN}),
                        DEFECT_UN_UNIFORM, error);
}

/*
 * The contrast ratio is all-on luminance / all-off luminance. The step's uncertainty applies to the
 * dark reading. A dark reading below the uncertainty is raised to it, so the ratio is a lower
 * bound.
 */
static bool enter_contrast_ratio(Run *run, GError **error)
{
    const Options *options = options_of(run);
    const Range none = {NAN, NAN};
    double on = 0;
    double off = 0;
    if (!ask_value(run, "luminance-on", _("Luminance in the dark, all pixels on"), "cd/m2", none,
                   &on, error) ||
        !ask_showing(run, PATTERN_ALL_OFF, "luminance-off",
                     _("Luminance in the dark, all pixels off"), "cd/m2", none, &off, error))
        return false;
    double meter_uncertainty = options->uncertainty;
    double least = limits_if_judged(run, (Range){run->profile->optics.contrast_ratio_min, NAN}).min;
    if (meter_uncertainty > off / 4 && on / (off + meter_uncertainty) < least) {
        /*
         * A unit that is too dim for the meter has already failed on luminance. That is not a bench
         * error.
         */
        if (unit_has_defect(run->unit, DEFECT_LUMINANCE))
            return true;
        return qc_fail(error, QC_ERROR_BENCH,
                       "The %s may not judge contrast-ratio: its uncertainty is over a quarter of "
                       "the dark reading. Use a finer one, and say so in the sequence.",
                       options->instrument);
    }
    double dark = fmax(off, fmax(meter_uncertainty, DARKEST_CANDELAS));
    double ratio = round(on / dark * 1e6) / 1e6;
    /* Use the downward uncertainty, because the limit is a minimum. */
    double uncertainty = ratio - on / (dark + meter_uncertainty);
    g_autofree char *conditions = run_conditions(run, "all pixels on over all off, in the dark");
    run_measurement(run,
                    (Measurement){.name = "contrast-ratio",
                                  .value = ratio,
                                  .unit = "",
                                  .min = least,
                                  .max = NAN,
                                  .uncertainty = uncertainty,
                                  .conditions = conditions,
                                  .instrument = (char *)options->instrument},
                    DEFECT_CONTRAST_RATIO);
    return true;
}

static bool enter_viewing_angle(Run *run, GError **error)
{
    Range limits = {run->profile->optics.viewing_degrees_min, NAN};
    return enter(run, "viewing-angle-h",
                 _("Horizontal angle between the directions of half luminance"), limits,
                 DEFECT_VIEWING_ANGLE, error) &&
           enter(run, "viewing-angle-v",
                 _("Vertical angle between the directions of half luminance"), limits,
                 DEFECT_VIEWING_ANGLE, error);
}

static bool has_outline(const Profile *profile)
{
    const double *mm = profile->outline.mm;
    return !isnan(fmax(mm[0], fmax(mm[1], mm[2])));
}

static bool enter_outline(Run *run, GError **error)
{
    static const char *const titles[] = {N_("Width"), N_("Height"), N_("Thickness")};
    double tolerance = run->profile->outline.tolerance_mm;
    for (int side = 0; side < OUTLINE_SIDES; side++) {
        /* The limits are rounded, so that a size typed exactly at a limit passes. */
        double nominal = run->profile->outline.mm[side];
        if (isnan(nominal))
            continue;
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
    bool answered = run_ask(run, prompt, &answer, error);
    if (!answered && !rows_count(&answer.defects))
        return false;
    run_answer(run, prompt.name, answer.kind == ANSWER_YES ? "pass" : "fail");
    if (answer.kind != ANSWER_YES)
        run_defect(run, code, -1, -1, FINDING_NOTHING);
    return answered;
}

static bool enter_packing(Run *run, GError **error)
{
    return check_packing(
               run, DEFECT_LABEL,
               _("Do the outer and inner labels give the part, the lot and the quantity?"),
               error) &&
           check_packing(run, DEFECT_MIXED_LOT,
                         _("Does the box hold only this part, in the quantity on the label?"),
                         error);
}

static DefectSet if_limited(double limit, DefectCode code)
{
    return isnan(limit) ? 0 : DEFECT_BIT(code);
}

static DefectSet luminance_finds(const StepSetting *setting)
{
    return if_limited(setting->profile->optics.luminance_min[setting->supply], DEFECT_LUMINANCE);
}

static DefectSet colour_finds(const StepSetting *setting)
{
    const Optics *optics = &setting->profile->optics;
    return optics->area_count ? if_limited(optics->areas[0].cie_x.max, DEFECT_COLOUR) : 0;
}

static DefectSet uniformity_finds(const StepSetting *setting)
{
    return if_limited(setting->profile->optics.uniformity_min, DEFECT_UN_UNIFORM);
}

static DefectSet contrast_ratio_finds(const StepSetting *setting)
{
    return if_limited(setting->profile->optics.contrast_ratio_min, DEFECT_CONTRAST_RATIO);
}

static DefectSet viewing_angle_finds(const StepSetting *setting)
{
    return if_limited(setting->profile->optics.viewing_degrees_min, DEFECT_VIEWING_ANGLE);
}

static DefectSet outline_finds(const StepSetting *setting)
{
    return if_limited(setting->profile->outline.tolerance_mm, DEFECT_DIMENSION);
}

static DefectSet packing_finds(const StepSetting *setting)
{
    (void)setting;
    return DEFECT_BIT(DEFECT_LABEL) | DEFECT_BIT(DEFECT_MIXED_LOT);
}

static const Entry entries[] = {
    {"luminance", N_("Luminance"), "cd/m2", NEEDS_LIGHT, luminance_finds, enter_luminance, true},
    {"colour", N_("Colour"), "", NEEDS_LIGHT, colour_finds, enter_colour, true},
    {"uniformity", N_("Uniformity"), "%", NEEDS_LIGHT, uniformity_finds, enter_uniformity, false},
    {"contrast-ratio", N_("Contrast ratio"), "cd/m2", NEEDS_LIGHT, contrast_ratio_finds,
     enter_contrast_ratio, false},
    {"viewing-angle", N_("Viewing angle"), "deg", NEEDS_LIGHT, viewing_angle_finds,
     enter_viewing_angle, false},
    {"outline", N_("Outline"), "mm", NEEDS_OFF, outline_finds, enter_outline, false},
    {"packing", N_("Packing and label"), NULL, NEEDS_OFF, packing_finds, enter_packing, false},
};

static void read_entry(Ini *ini, Step *step)
{
    Options *options = step->options;
    const char *names[G_N_ELEMENTS(entries) + 1] = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(entries); i++)
        names[i] = entries[i].name;
    options->entry = &entries[ini_choice(ini, "enter", names)];
    step->needs = options->entry->needs;
    options->if_classed = ini_flag_or(ini, "if-classed", false);
    options->if_limited = ini_flag_or(ini, "if-limited", false);
    options->unless_piped = ini_flag_or(ini, "unless-piped", false);
    if (!options->entry->unit)
        return;
    step->judges = ini_flag_or(ini, "judge", true);
    options->instrument = ini_text(ini, "instrument");
    options->uncertainty = ini_quantity(ini, "uncertainty", options->entry->unit);
}

static const char *title_of(const Step *step)
{
    return _(((const Options *)step->options)->entry->title);
}

static bool applies(const Step *step, const StepSetting *setting)
{
    const Options *options = step->options;
    if (options->entry->by_colorimeter && colorimeter_replaces(step, setting))
        return false;
    /* A board's profile may give no outline. */
    if (options->entry->enter == enter_outline && !has_outline(setting->profile))
        return false;
    if (options->if_limited && !options->entry->finds(setting))
        return false;
    return !options->if_classed || options->entry->finds(setting) & setting->profile->classed;
}

static DefectSet finds(const Step *step, const StepSetting *setting)
{
    return step->judges && setting->at_test_voltages
               ? ((const Options *)step->options)->entry->finds(setting)
               : 0;
}

static bool run_entry(Run *run, const Step *step, GError **error)
{
    const Options *options = step->options;
    if (options->unless_piped && run->operator->is_piped) {
        run->record.caveat = CAVEAT_UNRESOLVED;
        run_note(run, "unresolved: not asked, as the answers are piped (unless-piped)");
        return true;
    }
    return typed_values_run(typed_of(run), run, options->entry->enter, error);
}

const StepKind step_entry = {
    .name = "entry",
    .title = N_("Typed measurement"),
    .judges = true,
    .asks = true,
    .repeatable = true,
    .options_size = sizeof(Options),
    .state_size = sizeof(TypedValues),
    .read = read_entry,
    .title_of = title_of,
    .applies = applies,
    .finds = finds,
    .run = run_entry,
};
