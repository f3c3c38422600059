/* Powers the unit up, and checks its contact. */
#include "sequences/steps/power_up.h"

#include "sequences/steps/pin_walk.h"

typedef struct {
    double volts[RAIL_COUNT]; /* NAN to use the corner's voltage. */
} Options;

typedef struct {
    bool panel_checked;
} State;

/* The result of a contact check, and the rail that was checked. */
typedef struct {
    Contact contact;
    Rail rail;
} ContactResult;

extern const StepKind step_power_up;

static bool check_panel(Run *run, ContactResult *result, GError **error)
{
    Picture picture;
    pattern_draw(PATTERN_ALL_ON, &run->profile->glass, &picture);
    ((State *)run_state(run, &step_power_up))->panel_checked = true;
    result->rail = supply_rail(run->power.supply);
    return fixture_check_panel(run->fixture, &picture, &result->contact, error);
}

/* Powers up, but stops at the first rail that has no contact. */
static bool power_up(Run *run, bool with_panel_check, ContactResult *result, GError **error)
{
    run_begin_power_up(run);
    ((State *)run_state(run, &step_power_up))->panel_checked = false;
    if (!fixture_logic_on(run->fixture, run->profile, &run->power, error))
        return false;
    *result =
        (ContactResult){fixture_logic_contact(run->fixture), supply_logic_rail(run->power.supply)};
    /*
     * Test the pins first, because a faulty pin would turn the initialisation into other commands.
     * An open D0 also makes the contact check fail.
     */
    if (bus_is_parallel(run->power.bus) && result->contact != CONTACT_NO_CURRENT &&
        !pin_walk(run, result->contact == CONTACT_MADE, error))
        return false;
    if (run->halted)
        result->contact = CONTACT_MADE;
    if (run->halted || result->contact != CONTACT_MADE)
        return true;
    return fixture_panel_on(run->fixture, error) &&
           (!with_panel_check || check_panel(run, result, error));
}

/*
 * A unit with no contact would pass every maximum current limit. Ask the operator to reseat it
 * before failing it as dead.
 */
static bool seat_again(Run *run, GError **error)
{
    ContactResult result;
    run_answer(run, "seat again", "done");
    if (!run_power_down(run, error) || !fixture_confirm_supply(run->fixture, error) ||
        !operator_request(run->operator, run->fixture, OPERATOR_RESEAT, _("No contact"),
                          _("The unit does not answer. Seat it again and close the lid."), error) ||
        !power_up(run, true, &result, error))
        return false;
    if (result.contact == CONTACT_MADE)
        return true;
    const char *rail = rail_titles[result.rail];
    bool may_be_empty = result.contact == CONTACT_NO_CURRENT &&
                        !bench_has_control(fixture_bench(run->fixture), CONTROL_TEST_LOAD);
    g_auto(Answer) answer = {0};
    Prompt prompt = {.kind = PROMPT_OCCUPIED,
                     .title = _("Still no contact"),
                     .text = may_be_empty
                                 ? _("A blown fuse in the meter or a loose lead would look the "
                                     "same. Are they sound, and is a unit properly seated?")
                                 : _("Is a unit in the socket, and properly seated?")};
    if (!fixture_confirm_rail(run->fixture, result.rail, result.contact, error) ||
        !run_power_down(run, error) ||
        !operator_ask(run->operator, run->fixture, &prompt, &answer, error))
        return false;
    if (answer.kind != ANSWER_YES)
        return qc_fail(error, QC_ERROR_BENCH,
                       _("Nothing draws current on %s: the socket is empty, or the unit is not "
                         "seated. Seat it and test it again."),
                       rail);
    run_answer(run, "seated", "yes");
    run_defect(run, DEFECT_NO_DISPLAY, -1, -1,
               result.contact == CONTACT_NO_CURRENT ? FINDING_NO_CURRENT : FINDING_INERT, rail);
    run->halted = true;
    return true;
}

bool power_up_check_panel_contact(Run *run, GError **error)
{
    ContactResult result;
    return ((State *)run_state(run, &step_power_up))->panel_checked ||
           (check_panel(run, &result, error) &&
            (result.contact == CONTACT_MADE || seat_again(run, error)));
}

static void read_power_up(Ini *ini, Step *step)
{
    Options *options = step->options;
    for (int rail = 0; rail < RAIL_COUNT; rail++)
        options->volts[rail] = ini_quantity_or(ini, rail_names[rail], "V", NAN);
}

static bool check_volts(const Step *step, const StepSetting *setting, GError **error)
{
    const Options *options = step->options;
    const Rail rails[] = {supply_logic_rail(setting->supply), supply_rail(setting->supply)};
    for (size_t i = 0; i < G_N_ELEMENTS(rails); i++) {
        Rail rail = rails[i];
        if (isnan(options->volts[rail]))
            continue;
        if (!setting->bench->switches_power)
            return qc_fail(error, QC_ERROR_INPUT,
                           "%s: [step %s] sets a voltage, which needs a supply.", setting->file,
                           step->name);
        if (!profile_check_volts(setting->profile, rail, options->volts[rail], error) ||
            (i == 0 &&
             !bench_check_levels(setting->bench, setting->profile, options->volts[rail], error))) {
            g_prefix_error(error, "%s: [step %s] %s: ", setting->file, step->name,
                           rail_names[rail]);
            return false;
        }
    }
    return true;
}

static DefectSet finds(const Step *step, const StepSetting *setting)
{
    (void)step;
    DefectSet pins = DEFECT_BIT(DEFECT_OPEN_PIN) | DEFECT_BIT(DEFECT_SHORTED_PINS);
    return bus_is_parallel(setting->bus) ? pins : 0;
}

static void adjust_power(const Step *step, PowerSetup *power)
{
    const double *volts = ((const Options *)step->options)->volts;
    if (!isnan(volts[supply_logic_rail(power->supply)]))
        power->vdd = volts[supply_logic_rail(power->supply)];
    if (!isnan(volts[supply_rail(power->supply)]))
        power->panel_volts = volts[supply_rail(power->supply)];
}

static bool run_power_up(Run *run, const Step *step, GError **error)
{
    run->power = run->corner;
    adjust_power(step, &run->power);
    ContactResult result;
    if (run->recipe->sequence->corners || run->recipe->sequence->every_bus) {
        g_autofree char *conditions = run_conditions(run, NULL);
        run_note(run, "%s", conditions);
    }
    /*
     * The logic rail's contact must be checked now. A board's contact can be detected only by
     * lighting its panel.
     */
    return power_up(run, profile_is_board(run->profile), &result, error) &&
           (result.contact == CONTACT_MADE || seat_again(run, error));
}

const StepKind step_power_up = {
    .name = "power-up",
    .title = N_("Powering up"),
    .needs = NEEDS_OFF,
    .leaves = LEAVES_ON,
    .options_size = sizeof(Options),
    .state_size = sizeof(State),
    .read = read_power_up,
    .adjust_power = adjust_power,
    .check = check_volts,
    .finds = finds,
    .run = run_power_up,
};
