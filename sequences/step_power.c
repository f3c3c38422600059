/* Power-up, the contact check, and power-down. */
#include "sequences/steps.h"

static bool draws_nothing(const Run *run, double amps)
{
    return amps < fixture_bench(run->fixture)->contact_amps;
}

/* Powers up as far as the unit makes contact. @silent gets the rail that drew nothing, or -1. */
static bool power_up(Run *run, int *silent, GError **error)
{
    double amps = NAN;
    run->light = (Light){0};
    *silent = RAIL_VDD;
    if (!fixture_logic_on(run->fixture, run->profile, &run->power, &amps, error))
        return false;
    if (draws_nothing(run, amps))
        return true;
    *silent = -1;
    /* Through a faulty pin the initialisation would arrive as other commands. */
    if (bus_is_parallel(run->power.bus) && !run_walk_bits(run, error))
        return false;
    if (run->halted)
        return true;
    if (!fixture_panel_on(run->fixture, &run->panel_contact_amps, error))
        return false;
    if (draws_nothing(run, run->panel_contact_amps))
        *silent = (int)supply_rail(run->power.supply);
    return true;
}

/* Nothing drawing current passes every maximum, and nobody calls a unit dead before reseating it.
 */
static bool seat_again(Run *run, GError **error)
{
    int silent = -1;
    run_answer(run, "seat again", "done");
    if (!run_power_down(run, error) || !fixture_confirm_supply(run->fixture, error) ||
        !operator_request(run->operator, run->fixture, "reseat", _("No contact"),
                          _("The unit draws no current. Seat it again and close the lid."),
                          error) ||
        !power_up(run, &silent, error))
        return false;
    if (silent < 0)
        return true;
    g_auto(Answer) answer = {0};
    Prompt prompt = {.kind = PROMPT_OCCUPIED,
                     .name = "occupied",
                     .title = _("Still no contact"),
                     .text = _("Is a unit in the socket, and properly seated?")};
    if (!fixture_confirm_rail(run->fixture, (Rail)silent, error) || !run_power_down(run, error) ||
        !operator_ask(run->operator, run->fixture, &prompt, &answer, error))
        return false;
    if (answer.kind != ANSWER_YES)
        return qc_fail(error, QC_ERROR_BENCH,
                       _("Nothing draws current on %s: the socket is empty, or the unit is not "
                         "seated. Seat it and test it again."),
                       rail_titles[silent]);
    run_answer(run, "seated", "yes");
    run_defect(run, DEFECT_NO_DISPLAY, -1, -1, "no current on %s, seated twice",
               rail_titles[silent]);
    run->halted = true;
    return true;
}

static void read_power_up(Ini *ini, Step *step)
{
    for (int rail = 0; rail < RAIL_COUNT; rail++)
        step->volts[rail] = ini_quantity_or(ini, rail_names[rail], "V", NAN);
}

static bool run_power_up(Run *run, const Step *step, GError **error)
{
    double panel_volts = step->volts[supply_rail(run->corner.supply)];
    run->power = run->corner;
    run->power.vdd = isnan(step->volts[RAIL_VDD]) ? run->corner.vdd : step->volts[RAIL_VDD];
    run->power.panel_volts = isnan(panel_volts) ? run->corner.panel_volts : panel_volts;
    int silent = -1;
    if (run->recipe->sequence->corners || run->recipe->sequence->every_bus) {
        g_autofree char *conditions = run_conditions(run, NULL);
        run_note(run, "%s", conditions);
    }
    /* Without VDD the panel is never powered, so this much cannot wait for a contact step. */
    return power_up(run, &silent, error) && (silent != RAIL_VDD || seat_again(run, error));
}

static bool run_contact(Run *run, const Step *step, GError **error)
{
    (void)step;
    return !draws_nothing(run, run->panel_contact_amps) || seat_again(run, error);
}

static bool run_power_off(Run *run, const Step *step, GError **error)
{
    (void)step;
    return run_power_down(run, error);
}

const StepKind step_power_up = {"power-up", N_("Powering up"), NEEDS_OFF, .read = read_power_up,
                                .run = run_power_up};
const StepKind step_contact = {"contact", N_("Checking contact"), NEEDS_POWER, 1U << ROLE_METER,
                               .run = run_contact};
const StepKind step_power_down = {"power-down", N_("Powering down"), NEEDS_EITHER,
                                  .run = run_power_off};
