/* The datasheet's currents, and the charge pump's voltage. */
#include "base/clock.h"
#include "sequences/steps.h"

#include "base/running.h"

/* Two readings are the fewest that show scatter; near a limit there are more. */
enum { READINGS_LEAST = 2, READINGS_NEAR_LIMIT = 16, READINGS_MOST = 64 };
#define COVERAGE 3.0
#define NEAR_LIMIT 0.01

static void read_current(Ini *ini, Step *step)
{
    step->current = (Current)ini_choice(ini, "measure", current_names);
    step->judge = ini_flag_or(ini, "judge", true);
    /* In sleep the picture is free, so it can be one that a later step looks at. */
    step->pattern = step->current >= CURRENT_IDD_SLEEP
                        ? (Pattern)ini_choice_or(ini, "keep", pattern_names, PATTERN_ALL_ON)
                    : step->current == CURRENT_ICC_HALF ? PATTERN_CHECKER
                                                        : PATTERN_ALL_ON;
}

bool step_current_for(const Step *step, const Profile *profile, Supply supply, Current *current)
{
    *current = step->current;
    if (supply == SUPPLY_PUMP && *current == CURRENT_ICC)
        *current = CURRENT_IBAT;
    if (supply == SUPPLY_PUMP && *current == CURRENT_ICC_SLEEP)
        *current = CURRENT_IBAT_SLEEP;
    Rail rail = current_rail(*current);
    return profile->currents[*current].present && (rail == RAIL_VDD || rail == supply_rail(supply));
}

static double uncertainty(const Bench *bench, const Running *readings)
{
    return bench_meter_accuracy(bench, readings->mean) +
           COVERAGE * running_deviation(readings) / sqrt(readings->count);
}

static bool needs_more(const Bench *bench, const Running *readings, double limit)
{
    double doubt = uncertainty(bench, readings);
    bool near = fabs(readings->mean - limit) <= MAX(doubt, NEAR_LIMIT * limit);
    return readings->count < READINGS_LEAST || (near && readings->count < READINGS_NEAR_LIMIT) ||
           (doubt > limit / 4 && readings->mean - doubt <= limit &&
            readings->count < READINGS_MOST);
}

static bool set_state(Run *run, const Step *step, GError **error)
{
    Picture picture;
    pattern_draw(step->pattern, &run->profile->glass, &picture);
    return step->current >= CURRENT_IDD_SLEEP ? fixture_sleep(run->fixture, &picture, error)
                                              : fixture_show(run->fixture, &picture, error);
}

static bool run_current(Run *run, const Step *step, GError **error)
{
    const Bench *bench = fixture_bench(run->fixture);
    Current current = step->current;
    step_current_for(step, run->profile, run->power.supply, &current);
    const CurrentSpec *spec = &run->profile->currents[current];
    /* The datasheet's limits hold at its test voltages, and at no other corner. */
    double limit = step->judge && run->at_test_voltages ? spec->max : NAN;
    Rail rail = current_rail(current);
    g_autofree char *conditions = run_conditions(run, spec->conditions);
    Measurement measurement = {.name = (char *)current_names[current],
                               .unit = "A",
                               .min = NAN,
                               .max = limit,
                               .conditions = conditions,
                               .instrument = "meter"};
    Running readings = {0};
    run->record.patterns++;
    if (!set_state(run, step, error))
        return false;
    do {
        double amps = 0;
        if (!run_read(run, rail, &amps, error)) {
            if (fixture_overload(run->fixture, &rail, &measurement.value)) {
                measurement.uncertainty = bench_meter_accuracy(bench, measurement.value);
                run_note(run, "the supply limited the current: the true value is higher");
                run_measurement(run, measurement, DEFECT_OVER_CURRENT);
            }
            return false;
        }
        running_add(&readings, amps);
    } while (needs_more(bench, &readings, limit));

    measurement.value = readings.mean;
    measurement.uncertainty = uncertainty(bench, &readings);
    if (measurement.uncertainty > limit / 4 && readings.mean - measurement.uncertainty <= limit)
        return qc_fail(error, QC_ERROR_BENCH,
                       _("The meter is too noisy to judge %s: ±%s against a limit of %s. Lengthen "
                         "its integration time, or check the wiring."),
                       measurement.name, QUANTITY(measurement.uncertainty, "A"),
                       QUANTITY(limit, "A"));
    if (readings.mean < bench->contact_amps)
        return qc_fail(error, QC_ERROR_BENCH,
                       _("The meter read no current on %s. Check the meter, its leads and the "
                         "unit's seating, then test this unit again."),
                       rail_titles[rail]);
    if (current == CURRENT_ICC || current == CURRENT_IBAT) {
        run->light.all_on = readings.mean;
        run->light.all_on_at = clock_now();
    }
    run_measurement(run, measurement, DEFECT_OVER_CURRENT);
    return true;
}

static bool run_pump(Run *run, const Step *step, GError **error)
{
    (void)step;
    Running readings = {0};
    if (!run_show(run, PATTERN_ALL_ON, error))
        return false;
    while (readings.count < READINGS_LEAST) {
        double volts = 0;
        if (!fixture_read_pump(run->fixture, &volts, error))
            return false;
        running_add(&readings, volts);
    }
    g_autofree char *conditions = run_conditions(run, "all pixels on");
    Range limits = run->at_test_voltages ? run->profile->pump_volts : (Range){NAN, NAN};
    double doubt = fixture_bench(run->fixture)->voltmeter_accuracy +
                   COVERAGE * running_deviation(&readings) / sqrt(readings.count);
    if (doubt > (limits.max - limits.min) / 4)
        return qc_fail(error, QC_ERROR_BENCH,
                       "The voltmeter's ±%s is too coarse to judge the pump.",
                       QUANTITY(doubt, "V"));
    run_measurement(run,
                    (Measurement){.name = "pump-vcc",
                                  .value = readings.mean,
                                  .unit = "V",
                                  .min = limits.min,
                                  .max = limits.max,
                                  .uncertainty = doubt,
                                  .conditions = conditions,
                                  .instrument = "voltmeter"},
                    DEFECT_PUMP_VOLTAGE);
    return true;
}

const StepKind step_current = {"current",         N_("Measuring current"), NEEDS_POWER,
                               1U << ROLE_METER,  .judges = true,          .read = read_current,
                               .run = run_current};
const StepKind step_pump = {"pump-voltage", N_("Measuring the pump's voltage"), NEEDS_POWER,
                            .judges = true, .run = run_pump};
