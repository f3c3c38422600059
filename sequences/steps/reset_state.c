/* Checks that a reset restores the default settings, for the settings that affect the current. */
#include "sequences/steps/light.h"

#define LEAST_CHANGE 0.03 /* A fraction of the all-on current minus the black current. */

enum { READINGS_TO_CONFIRM = 8, TRIES = 2 };

/*
 * The change that shows a setting to be wrong, as a fraction of the probe picture's lit current. It
 * is large where a wrong setting darkens the glass, because those pictures make the current ripple.
 */
static const double significant_change[RESET_SETTING_COUNT] = {
    [RESET_ALL_ON] = 0.7,         [RESET_INVERTED] = 0.7,   [RESET_CONTRAST] = 0.1,
    [RESET_MULTIPLEX] = 0.7,      [RESET_START_LINE] = 0.7, [RESET_SCAN_DIRECTION] = 0.7,
    [RESET_SEGMENT_ORDER] = 0.25, [RESET_COLUMN] = 0.25,
};

/* A setting counts as wrong only if every try finds it wrong. */
static bool probe(Run *run, const Light *light, ResetSetting setting, bool *wrong, GError **error)
{
    double least = LEAST_CHANGE * light->net;
    int count = 0;
    if (!light_readings_for(light, least / (SIGMAS * G_SQRT2), &count, error))
        return false;
    *wrong = true;
    for (int tries = 0; *wrong && tries < TRIES; tries++) {
        double as_reset = 0;
        double as_commanded = 0;
        run->record.patterns += 2;
        if (!fixture_probe_reset(run->fixture, setting, error) ||
            !run_read_panel(run, count, &as_reset, error) ||
            !fixture_finish_reset(run->fixture, setting, error) ||
            !run_read_panel(run, count, &as_commanded, error))
            return false;
        double lit = MAX(as_reset, as_commanded) - light->black;
        *wrong = fabs(as_commanded - as_reset) > MAX(least, significant_change[setting] * lit);
        count = MAX(count, READINGS_TO_CONFIRM);
    }
    return true;
}

static bool run_reset_state(Run *run, const Step *step, GError **error)
{
    (void)step;
    const Light *light = light_measure(run, error);
    if (!light || run->dark)
        return run->dark;
    ResetSubject subject = profile_reset_subject(run->profile, run->power.supply);
    g_autoptr(GPtrArray) kept = g_ptr_array_new_with_free_func(g_free);
    bool any_restored = false;
    for (ResetSetting setting = 0; setting < RESET_SETTING_COUNT; setting++) {
        bool wrong = false;
        if (!reset_can_show(&subject, setting))
            continue;
        if (!probe(run, light, setting, &wrong, error))
            return false;
        if (wrong)
            g_ptr_array_add(kept, wording_new(FINDING_NAME, reset_setting_names[setting]));
        any_restored |= !wrong;
    }
    if (!any_restored)
        run_defect(run, DEFECT_RESET, -1, -1, FINDING_RESTORES_NOTHING);
    else if (kept->len)
        run_defect(run, DEFECT_RESET_STATE, -1, -1, FINDING_NOT_RESTORED, kept);
    return fixture_reinitialise(run->fixture, error);
}

static bool applies(const Step *step, const StepSetting *setting)
{
    (void)step;
    return setting->profile->buses[setting->bus].has_reset;
}

/* This test cannot work if the panel's current does not respond to its settings. */
static bool should_skip(const Run *run)
{
    return run->dark || unit_has_defect(run->unit, DEFECT_NO_DISPLAY) ||
           unit_has_defect(run->unit, DEFECT_CONTRAST);
}

const StepKind step_reset_state = {
    .name = "reset-state",
    .title = N_("Checking the state after a reset"),
    .needs = NEEDS_LIGHT,
    .roles = 1U << ROLE_METER,
    .judges = true,
    .applies = applies,
    .always_finds = DEFECT_BIT(DEFECT_NO_DISPLAY) | DEFECT_BIT(DEFECT_RESET_STATE),
    .should_skip = should_skip,
    .run = run_reset_state,
};
