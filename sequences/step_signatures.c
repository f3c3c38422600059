/* Faults that show in the panel's current, judged against the same unit's other readings. */
#include "base/clock.h"
#include "sequences/steps.h"

#include "base/running.h"

enum { NOISE_READINGS = 4, NOISE_READINGS_IF_IT_MATTERS = 16, BLACK_READINGS_MAX = 64 };
#define DARK_BELOW 0.05       /* Lit current, as a share of the black screen's. */
#define BLACK_PRECISION 0.006 /* Of one segment line's current. */
#define SIGMAS 6.0
#define CONTRAST_DROP 0.2 /* The least fall in lit current at half contrast; 0.5 is due. */
#define VCOMH_SETTLE_SECONDS 0.01
#define FRESH_SECONDS 0.5 /* The panel warms, so an older reading is no reference. */

void step_read_decider(Ini *ini, Step *step)
{
    static const char *const deciders[] = {"station", "operator", NULL};
    step->operator_decides = ini_choice_or(ini, "decide", deciders, 0) == 1;
}

static bool measure_black(Run *run, double all_on, GError **error)
{
    Light *light = &run->light;
    Running black = {0};
    int wanted = NOISE_READINGS;
    run->record.patterns++;
    if (!run_show(run, PATTERN_ALL_OFF, error))
        return false;
    while (black.count < wanted) {
        double amps = 0;
        if (!run_read_panel(run, 1, &amps, error))
            return false;
        running_add(&black, amps);
        /* A few readings can agree by chance. No meter is steadier than a part in 10,000. */
        *light = (Light){.measured = true,
                         .black = black.mean,
                         .net = all_on - black.mean,
                         .noise = MAX(running_deviation(&black), 1e-4 * fabs(black.mean))};
        double precision = BLACK_PRECISION * light->net / glass_segments(&run->profile->glass);
        double needed = pow(light->noise / precision, 2);
        bool clearly_dark = light->net + SIGMAS * light->noise < DARK_BELOW * light->black;
        if (needed > 2 * NOISE_READINGS && !clearly_dark)
            wanted =
                MAX(wanted, (int)CLAMP(needed, NOISE_READINGS_IF_IT_MATTERS, BLACK_READINGS_MAX));
    }
    return true;
}

bool run_measure_light(Run *run, GError **error)
{
    Light *light = &run->light;
    double all_on = light->all_on;
    if (light->measured)
        return true;
    run->record.patterns++;
    bool fresh = all_on > 0 && clock_now() - light->all_on_at < FRESH_SECONDS;
    if ((!fresh &&
         (!run_show(run, PATTERN_ALL_ON, error) || !run_read_panel(run, 2, &all_on, error))) ||
        !measure_black(run, all_on, error))
        return false;
    double margin = light->net - DARK_BELOW * light->black;
    bool unpowered = all_on < fixture_bench(run->fixture)->contact_amps && light->noise < 1e-8;
    if (!unpowered && fabs(margin) < SIGMAS * light->noise)
        return qc_fail(error, QC_ERROR_BENCH,
                       _("The meter is too noisy to tell whether the panel lights: its readings "
                         "scatter by %s. Lengthen its integration time, or check the wiring."),
                       QUANTITY(light->noise, "A"));
    light->dark = unpowered || margin < 0;
    if (light->dark)
        run_finding(run, DEFECT_NO_DISPLAY, -1, -1);
    return true;
}

static bool run_light(Run *run, const Step *step, GError **error)
{
    (void)step;
    return run_measure_light(run, error);
}

static bool read_at(Run *run, int opcode, int argument, double settle, int count, double *amps,
                    GError **error)
{
    return fixture_adjust(run->fixture, opcode, argument, error) &&
           fixture_wait(run->fixture, settle, error) && run_read_panel(run, count, amps, error);
}

/*
 * A good unit's black current varies more than a short adds, so it is no yardstick. But a short
 * has VCOMH across it: its current follows that setting, and nothing else in a black screen does.
 */
static bool run_shorts(Run *run, const Step *step, GError **error)
{
    (void)step;
    const Profile *profile = run->profile;
    const ControllerModel *model = &controller_models[profile->controller];
    if (!run_measure_light(run, error) || run->light.dark)
        return run->light.dark;
    bool pumped = run->power.supply == SUPPLY_PUMP;
    double vcc =
        pumped ? (profile->pump_volts.min + profile->pump_volts.max) / 2 : run->power.panel_volts;
    double threshold = vcc * (model->vcomh_high_ratio - model->vcomh_low_ratio) /
                       profile->short_ohms * vcc / run->power.panel_volts;
    int count = 0;
    if (!run_readings_for(run, threshold / (SIGMAS * G_SQRT2), &count, error) ||
        !run_show(run, PATTERN_ALL_OFF, error))
        return false;
    Controller initialised;
    profile_initialised(profile, run->power.supply, &initialised);
    double rise = 0;
    run->record.patterns += 2;
    for (int i = 0; i < count; i++) { /* In turn, so that drift cancels. */
        double low = 0;
        double high = 0;
        bool is_high = i == 0 && initialised.reg.vcomh == model->vcomh_high;
        if (!read_at(run, CMD_VCOMH, model->vcomh_high, is_high ? 0 : VCOMH_SETTLE_SECONDS, 1,
                     &high, error) ||
            !read_at(run, CMD_VCOMH, 0, VCOMH_SETTLE_SECONDS, 1, &low, error))
            return false;
        rise += (high - low) / count;
    }
    run_note(run, "black current rises %s with VCOMH; a short gives over %s", QUANTITY(rise, "A"),
             QUANTITY(threshold, "A"));
    if (rise > threshold)
        run_finding(run, DEFECT_PIXEL_SHORT, -1, -1);
    return fixture_adjust(run->fixture, CMD_VCOMH, initialised.reg.vcomh, error);
}

static bool run_contrast(Run *run, const Step *step, GError **error)
{
    (void)step;
    if (!run_measure_light(run, error) || run->light.dark)
        return run->light.dark;
    Controller initialised;
    profile_initialised(run->profile, run->power.supply, &initialised);
    int contrast = initialised.reg.contrast;
    int count = 0;
    double dimmed = 0;
    run->record.patterns++;
    if (!run_readings_for(run, CONTRAST_DROP * run->light.net / SIGMAS, &count, error) ||
        !run_show(run, PATTERN_ALL_ON, error) ||
        !read_at(run, CMD_CONTRAST, contrast / 2, 0, count, &dimmed, error))
        return false;
    double drop = 1 - (dimmed - run->light.black) / run->light.net;
    if (drop < CONTRAST_DROP)
        run_defect(run, DEFECT_CONTRAST, -1, -1,
                   "half the contrast still draws %.0f%% of the lit current; suspect IREF",
                   100 * (1 - drop));
    return fixture_adjust(run->fixture, CMD_CONTRAST, contrast, error);
}

/* A reset turns the display off, so the current must fall far below even a black screen's. */
static bool run_reset_check(Run *run, const Step *step, GError **error)
{
    (void)step;
    if (!run_measure_light(run, error) || run->light.dark)
        return run->light.dark;
    int count = 0;
    double amps = 0;
    run->record.patterns++;
    if (!run_readings_for(run, run->light.black / (2 * SIGMAS), &count, error) ||
        !run_show(run, PATTERN_ALL_OFF, error) || !fixture_wait_lit(run->fixture, error) ||
        !fixture_pulse_reset(run->fixture, error) || !run_read_panel(run, count, &amps, error))
        return false;
    /* A leaky sleep draws too, and is another step's to report. */
    const Measurement *sleep = unit_measurement(
        run->unit,
        current_names[run->power.supply == SUPPLY_PUMP ? CURRENT_IBAT_SLEEP : CURRENT_ICC_SLEEP]);
    if (amps > run->light.black / 2 + (sleep ? sleep->value : 0))
        run_defect(run, DEFECT_RESET, -1, -1, "the display stays on through a pulse on RES#");
    return true;
}

#define SIGNATURE NEEDS_LIGHT, 1U << ROLE_METER, .judges = true

const StepKind step_light = {"light", N_("Checking that the panel lights"), SIGNATURE,
                             .read = step_read_decider, .run = run_light};
const StepKind step_shorts = {"shorts", N_("Looking for shorts"), SIGNATURE,
                              .read = step_read_decider, .run = run_shorts};
const StepKind step_contrast = {"contrast", N_("Checking contrast"), SIGNATURE,
                                .run = run_contrast};
const StepKind step_reset_check = {"reset-check", N_("Checking the reset pin"), SIGNATURE,
                                   .run = run_reset_check};
