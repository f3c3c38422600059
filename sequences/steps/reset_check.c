#include "sequences/steps/light.h"

/*
 * Gets the sleep current. Sleep leakage also flows after a reset, but another step reports that
 * defect.
 */
static bool read_asleep(Run *run, int count, double *amps, GError **error)
{
    Current current = current_on_supply(CURRENT_ICC_SLEEP, run->power.supply);
    const Measurement *known = unit_measurement(run->unit, current_names[current]);
    if (known)
        *amps = known->value;
    return known ||
           (fixture_sleep(run->fixture, NULL, error) && run_read_panel(run, count, amps, error));
}

/* A reset turns the display off, so the current must fall far below even a black screen's. */
static bool run_reset_check(Run *run, const Step *step, GError **error)
{
    (void)step;
    const Light *light = light_measure(run, error);
    if (!light || run->dark)
        return run->dark;
    int count = 0;
    double amps = 0;
    double asleep = 0;
    run->record.patterns++;
    if (!light_readings_for(light, light->black / (2 * SIGMAS), &count, error) ||
        !read_asleep(run, count, &asleep, error) || !run_show_lit(run, PATTERN_ALL_OFF, error) ||
        !fixture_pulse_reset(run->fixture, error) || !run_read_panel(run, count, &amps, error))
        return false;
    if (amps > light->black / 2 + asleep)
        run_defect(run, DEFECT_RESET, -1, -1, FINDING_STAYS_ON);
    return true;
}

static bool applies(const Step *step, const StepSetting *setting)
{
    (void)step;
    return setting->profile->buses[setting->bus].has_reset;
}

const StepKind step_reset_check = {
    .name = "reset-check",
    .title = N_("Checking the reset pin"),
    .needs = NEEDS_LIGHT,
    .leaves = LEAVES_UNUSABLE,
    .roles = 1U << ROLE_METER,
    .judges = true,
    .applies = applies,
    .always_finds = DEFECT_BIT(DEFECT_NO_DISPLAY) | DEFECT_BIT(DEFECT_RESET),
    .run = run_reset_check,
};
