/* The lit current must follow the contrast setting. */
#include "sequences/steps/light.h"

static bool run_contrast(Run *run, const Step *step, GError **error)
{
    (void)step;
    const Light *light = light_measure(run, error);
    if (!light || run->dark)
        return run->dark;
    Controller initialised;
    profile_initialised(run->profile, run->power.supply, &initialised);
    int contrast = initialised.reg.contrast;
    double least_drop = run->profile->thresholds.contrast_drop; /* A good unit drops by half. */
    int count = 0;
    double dimmed = 0;
    run->record.patterns++;
    if (!light_readings_for(light, least_drop * light->net / SIGMAS, &count, error) ||
        !run_show(run, PATTERN_ALL_ON, error) ||
        !light_read_at(run, OP_CONTRAST, contrast / 2, 0, count, &dimmed, error))
        return false;
    double drop = 1 - (dimmed - light->black) / light->net;
    run_learn(run, "contrast-drop", drop);
    if (drop < least_drop)
        run_defect(run, DEFECT_CONTRAST, -1, -1, FINDING_NO_DIMMING, 100 * (1 - drop));
    return fixture_adjust(run->fixture, OP_CONTRAST, contrast, error);
}

const StepKind step_contrast = {
    .name = "contrast",
    .title = N_("Checking contrast"),
    .needs = NEEDS_LIGHT,
    .roles = 1U << ROLE_METER,
    .judges = true,
    .always_finds = DEFECT_BIT(DEFECT_NO_DISPLAY) | DEFECT_BIT(DEFECT_CONTRAST),
    .run = run_contrast,
};
