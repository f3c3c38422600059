#include "sequences/recipe.h"

enum { VOLTAGES_PER_RAIL = 3 };
#define SAME_VOLTS 1e-6

GArray *recipe_corners(const Recipe *recipe)
{
    const Profile *profile = recipe->profile;
    const Sequence *sequence = recipe->sequence;
    GArray *corners = g_array_new(FALSE, FALSE, sizeof(PowerSetup));
    for (int turn = 0; turn < (sequence->every_supply ? SUPPLY_COUNT : 1); turn++) {
        Supply supply = (Supply)(((int)recipe->supply + turn) % SUPPLY_COUNT);
        const RailSpec *logic = &profile->rails[supply_logic_rail(supply)];
        const RailSpec *panel = &profile->rails[supply_rail(supply)];
        const double vdd[VOLTAGES_PER_RAIL] = {logic->test, logic->min, logic->max};
        const double volts[VOLTAGES_PER_RAIL] = {panel->test, panel->min, panel->max};
        int pairs = sequence->corners ? VOLTAGES_PER_RAIL * VOLTAGES_PER_RAIL : 1;
        for (int pair = 0; panel->present && pair < pairs; pair++)
            for (BusKind bus = 0; bus < BUS_COUNT; bus++) {
                PowerSetup corner = {bus, supply, vdd[pair / VOLTAGES_PER_RAIL],
                                     volts[pair % VOLTAGES_PER_RAIL], recipe->i2c_address};
                /* On a board, one rail supplies both the logic and the panel. */
                if (logic == panel && pair / VOLTAGES_PER_RAIL != pair % VOLTAGES_PER_RAIL)
                    continue;
                if (sequence->every_bus ? profile->buses[bus].present : bus == recipe->bus)
                    g_array_append_val(corners, corner);
            }
    }
    return corners;
}

bool recipe_is_at_test_voltages(const Recipe *recipe, const PowerSetup *power)
{
    const RailSpec *rails = recipe->profile->rails;
    return fabs(power->vdd - rails[supply_logic_rail(power->supply)].test) < SAME_VOLTS &&
           fabs(power->panel_volts - rails[supply_rail(power->supply)].test) < SAME_VOLTS;
}

StepSetting recipe_setting(const Recipe *recipe, const Bench *bench, const PowerSetup *corner)
{
    return (StepSetting){recipe->profile,
                         bench,
                         corner->bus,
                         corner->supply,
                         ini_name(recipe->sequence->ini),
                         recipe_is_at_test_voltages(recipe, corner),
                         recipe->sequence};
}

/* Reports the first missing instrument in Role order, as a meter matters more than an analyzer. */
static bool check_roles(const Sequence *sequence, const StepSetting *setting, GError **error)
{
    const Bench *bench = setting->bench;
    for (Role role = 0; role < ROLE_COUNT; role++)
        for (int i = 0; !bench_has(bench, role) && i < sequence_length(sequence); i++) {
            const Step *step = sequence_step(sequence, i);
            if (step->kind->roles >> role & 1 && step_applies(step, setting))
                return qc_fail(
                    error, QC_ERROR_INPUT,
                    _("The step \"%s\" of the sequence %s needs a%s %s, and the bench %s "
                      "has none. Add one to %s, or use a sequence without that step, "
                      "such as --sequence patterns."),
                    step->name, sequence->name, role == ROLE_ANALYZER ? "n" : "",
                    _(role_names[role]), bench->name, ini_name(bench->ini));
        }
    return true;
}

static bool check_step(const Recipe *recipe, const Step *step, const StepSetting *setting,
                       GError **error)
{
    const Bench *bench = setting->bench;
    const Rail rails[] = {supply_logic_rail(setting->supply), supply_rail(setting->supply)};
    for (size_t i = 0; step->kind->roles >> ROLE_METER & 1 && i < G_N_ELEMENTS(rails); i++)
        if (!bench->rails[rails[i]].meter)
            return qc_fail(
                error, QC_ERROR_INPUT,
                _("The step \"%s\" of the sequence %s needs a meter in %s, and the bench "
                  "%s has none there. Add one to %s, or use --sequence patterns."),
                step->name, recipe->sequence->name, rail_titles[rails[i]], bench->name,
                ini_name(bench->ini));
    return !step->kind->check || step->kind->check(step, setting, error);
}

bool recipe_check(const Recipe *recipe, const Bench *bench, unsigned *roles, GError **error)
{
    const Sequence *sequence = recipe->sequence;
    if (!profile_check_bus(recipe->profile, recipe->bus, error) ||
        !profile_check_supply(recipe->profile, recipe->supply, error))
        return false;
    if (!bench->switches_power && recipe->i2c_address != I2C_ADDRESS &&
        bench->signal_pin[SIGNAL_DC] < 0)
        return qc_fail(error, QC_ERROR_INPUT, _("The bench %s cannot strap the address 0x3D."),
                       bench->name);
    /* If the bench has a meter, it monitors every power-up. */
    *roles = 1U << ROLE_SUPPLY | 1U << ROLE_METER;
    bool judges = false;
    g_autoptr(GArray) corners = recipe_corners(recipe);
    for (guint c = 0; c < corners->len; c++) {
        const PowerSetup *corner = &g_array_index(corners, PowerSetup, c);
        StepSetting setting = recipe_setting(recipe, bench, corner);
        if (!bench_check_wiring(bench, recipe->profile, corner->bus, corner->supply, error) ||
            !bench_check_levels(bench, recipe->profile, corner->vdd, error) ||
            !check_roles(sequence, &setting, error))
            return false;
        for (int i = 0; i < sequence_length(sequence); i++) {
            const Step *step = sequence_step(sequence, i);
            if (!step_applies(step, &setting))
                continue;
            if (!check_step(recipe, step, &setting, error))
                return false;
            *roles |= step->kind->roles;
            judges |= step->judges;
        }
    }
    return judges || qc_fail(error, QC_ERROR_INPUT,
                             _("No check of the sequence %s applies to %s on this bus and supply."),
                             sequence->name, recipe->profile->name);
}

static DefectSet finds_on(const Recipe *recipe, const Bench *bench)
{
    /* A step that runs on only one unit covers the whole lot for these defects only. */
    const DefectSet of_the_lot = DEFECT_BIT(DEFECT_LABEL) | DEFECT_BIT(DEFECT_MIXED_LOT);
    DefectSet found = 0;
    g_autoptr(GArray) corners = recipe_corners(recipe);
    for (guint c = 0; c < corners->len; c++) {
        const PowerSetup *corner = &g_array_index(corners, PowerSetup, c);
        PowerSetup power = *corner;
        for (int i = 0; i < sequence_length(recipe->sequence); i++) {
            const Step *step = sequence_step(recipe->sequence, i);
            const StepKind *kind = step->kind;
            if (kind->adjust_power) {
                power = *corner;
                kind->adjust_power(step, &power);
            }
            StepSetting setting =
                recipe_setting(recipe, bench, step->needs == NEEDS_OFF ? corner : &power);
            if (!step_applies(step, &setting))
                continue;
            DefectSet own = kind->always_finds | (kind->finds ? kind->finds(step, &setting) : 0);
            found |= step->when >= AT_FIRST_UNIT ? own & of_the_lot : own;
        }
    }
    return found;
}

DefectSet recipe_finds(const Recipe *recipe)
{
    return finds_on(recipe, NULL);
}

DefectSet recipe_bench_lacks(const Recipe *recipe, const Bench *bench)
{
    return finds_on(recipe, NULL) & ~finds_on(recipe, bench);
}
