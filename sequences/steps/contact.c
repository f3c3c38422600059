/*
 * Checks contact on the panel's rail. Without this step, the check is made before the first reading
 * of that rail.
 */
#include "sequences/steps/power_up.h"

static bool run_contact(Run *run, const Step *step, GError **error)
{
    (void)step;
    return power_up_check_panel_contact(run, error);
}

const StepKind step_contact = {
    .name = "contact",
    .title = N_("Checking contact"),
    .needs = NEEDS_POWER,
    .roles = 1U << ROLE_METER,
    .run = run_contact,
};
