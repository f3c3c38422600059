#include "sequences/steps/light.h"

#include "base/clock.h"
#include "base/running_stats.h"
#include "sequences/steps/power_up.h"

enum { NOISE_READINGS = 4, NOISE_READINGS_IF_IT_MATTERS = 16, READINGS_MAX = 64 };
#define BLACK_PRECISION 0.006 /* A fraction of one segment line's current. */
#define FRESH_SECONDS 0.5 /* The panel warms up, so an older reading is not a valid reference. */

extern const StepKind step_light;

static bool measure_black(Run *run, Light *light, double all_on, GError **error)
{
    RunningStats black = {0};
    /* Differences between consecutive readings, so that steady drift does not count as noise. */
    RunningStats steps = {0};
    double last = 0;
    int wanted = NOISE_READINGS;
    run->record.patterns++;
    if (!run_show(run, PATTERN_ALL_OFF, error))
        return false;
    while (black.count < wanted) {
        double amps = 0;
        if (!run_read_panel(run, 1, &amps, error))
            return false;
        if (black.count)
            running_stats_add(&steps, amps - last);
        last = amps;
        running_stats_add(&black, amps);
        /* A few readings can agree by chance, so assume noise of at least 1 part in 10,000. */
        *light = (Light){
            .measured = true,
            .black = black.mean,
            .net = all_on - black.mean,
            .noise = MAX(running_stats_deviation(&steps) / G_SQRT2, 1e-4 * fabs(black.mean))};
        double precision = BLACK_PRECISION * light->net / glass_segments(&run->profile->glass);
        double needed = pow(light->noise / precision, 2);
        bool clearly_dark =
            light->net + SIGMAS * light->noise < run->profile->thresholds.dark_below * light->black;
        if (needed > 2 * NOISE_READINGS && !clearly_dark)
            wanted = MAX(wanted, (int)CLAMP(needed, NOISE_READINGS_IF_IT_MATTERS, READINGS_MAX));
    }
    return true;
}

static bool measure(Run *run, Light *light, GError **error)
{
    double all_on = light->all_on;
    run->record.patterns++;
    bool fresh = all_on > 0 && clock_now() - light->all_on_at < FRESH_SECONDS;
    if ((!fresh &&
         (!run_show(run, PATTERN_ALL_ON, error) || !run_read_panel(run, 2, &all_on, error))) ||
        !measure_black(run, light, all_on, error))
        return false;
    double margin = light->net - run->profile->thresholds.dark_below * light->black;
    if (fabs(margin) < SIGMAS * light->noise)
        return qc_fail(error, QC_ERROR_BENCH,
                       _("The meter is too noisy to tell whether the panel lights: its readings "
                         "scatter by %s. Lengthen its integration time, or check the wiring."),
                       QUANTITY(light->noise, "A"));
    run->dark = margin < 0;
    run_learn(run, "lit-over-black", light->net / light->black);
    if (run->dark)
        run_finding(run, DEFECT_NO_DISPLAY, -1, -1);
    return true;
}

Light *light_measure(Run *run, GError **error)
{
    /* Check contact first, because reseating the unit frees the Light state. */
    if (!power_up_check_panel_contact(run, error))
        return NULL;
    Light *light = run_state(run, &step_light);
    run->dark |= run->halted;
    return run->halted || light->measured || measure(run, light, error) ? light : NULL;
}

void light_note_all_on(Run *run, double amps)
{
    Light *light = run_state(run, &step_light);
    light->all_on = amps;
    light->all_on_at = clock_now();
}

bool light_readings_for(const Light *light, double amps, int *count, GError **error)
{
    double needed = ceil(pow(light->noise / amps, 2));
    *count = (int)CLAMP(needed, 1, READINGS_MAX);
    return needed <= READINGS_MAX ||
           qc_fail(error, QC_ERROR_BENCH,
                   _("The meter is too noisy to decide: its readings scatter by %s, and this check "
                     "needs under %s. Lengthen its integration time, or check the wiring."),
                   QUANTITY(light->noise, "A"), QUANTITY(amps * sqrt(READINGS_MAX), "A"));
}

bool light_read_at(Run *run, Operation operation, int value, double settle, int count, double *amps,
                   GError **error)
{
    return fixture_adjust(run->fixture, operation, value, error) &&
           fixture_wait(run->fixture, settle, error) && run_read_panel(run, count, amps, error);
}

static bool run_light(Run *run, const Step *step, GError **error)
{
    (void)step;
    return light_measure(run, error) != NULL;
}

const StepKind step_light = {
    .name = "light",
    .title = N_("Checking that the panel lights"),
    .needs = NEEDS_LIGHT,
    .roles = 1U << ROLE_METER,
    .judges = true,
    .state_size = sizeof(Light),
    .state_ends_with_power_up = true,
    .read = step_read_decider,
    .always_finds = DEFECT_BIT(DEFECT_NO_DISPLAY),
    .run = run_light,
};
