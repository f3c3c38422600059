/* Finds shorted pixels from the current of a black screen. */
#include "sequences/steps/light.h"

#define VCOMH_SETTLE_SECONDS 0.01

/*
 * The black current varies more between good units than a short adds, so a fixed limit cannot work.
 * But a short has VCOMH across it, so its current follows the VCOMH setting. No other current in a
 * black screen does.
 */
static bool run_shorts(Run *run, const Step *step, GError **error)
{
    (void)step;
    const Profile *profile = run->profile;
    const ControllerModel *model = profile->controller;
    const Light *light = light_measure(run, error);
    if (!light || run->dark)
        return run->dark;
    bool pumped = run->power.supply != SUPPLY_EXTERNAL;
    double vcc =
        pumped ? (profile->pump_volts.min + profile->pump_volts.max) / 2 : run->power.panel_volts;
    double threshold = vcc * (model->vcomh_high_ratio - model->vcomh_low_ratio) /
                       profile->thresholds.short_ohms * vcc / run->power.panel_volts;
    int count = 0;
    if (!light_readings_for(light, threshold / (SIGMAS * G_SQRT2), &count, error) ||
        !run_show(run, PATTERN_ALL_OFF, error))
        return false;
    Controller initialised;
    profile_initialised(profile, run->power.supply, &initialised);
    double rise = 0;
    run->record.patterns += 2;
    for (int i = 0; i < count; i++) { /* Alternate high and low, so that drift cancels. */
        double low = 0;
        double high = 0;
        bool is_high = i == 0 && initialised.reg.vcomh == model->vcomh_high;
        if (!light_read_at(run, OP_VCOMH, model->vcomh_high, is_high ? 0 : VCOMH_SETTLE_SECONDS, 1,
                           &high, error) ||
            !light_read_at(run, OP_VCOMH, 0, VCOMH_SETTLE_SECONDS, 1, &low, error))
            return false;
        rise += (high - low) / count;
    }
    run_note(run, "black current rises %s with VCOMH; a short gives over %s", QUANTITY(rise, "A"),
             QUANTITY(threshold, "A"));
    if (rise > threshold)
        run_finding(run, DEFECT_PIXEL_SHORT, -1, -1);
    return fixture_adjust(run->fixture, OP_VCOMH, initialised.reg.vcomh, error);
}

const StepKind step_shorts = {
    .name = "shorts",
    .title = N_("Looking for shorts"),
    .needs = NEEDS_LIGHT,
    .roles = 1U << ROLE_METER,
    .judges = true,
    .read = step_read_decider,
    .always_finds = DEFECT_BIT(DEFECT_NO_DISPLAY) | DEFECT_BIT(DEFECT_PIXEL_SHORT),
    .run = run_shorts,
};
