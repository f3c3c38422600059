/* Measures the output voltage of the module's charge pump. */
#include "base/running_stats.h"
#include "sequences/run.h"

enum { READINGS = 2 }; /* The fewest readings that give a standard deviation. */

static bool applies(const Step *step, const StepSetting *setting)
{
    (void)step;
    return setting->supply == SUPPLY_PUMP &&
           (!setting->bench || bench_has(setting->bench, ROLE_VOLTMETER));
}

static bool run_pump(Run *run, const Step *step, GError **error)
{
    (void)step;
    RunningStats readings = {0};
    if (!run_show(run, PATTERN_ALL_ON, error))
        return false;
    while (readings.count < READINGS) {
        double volts = 0;
        if (!fixture_read_pump(run->fixture, &volts, error))
            return false;
        running_stats_add(&readings, volts);
    }
    g_autofree char *conditions = run_conditions(run, "all pixels on");
    Range limits = run_is_at_test_voltages(run) ? run->profile->pump_volts : (Range){NAN, NAN};
    double uncertainty =
        fixture_bench(run->fixture)->voltmeter_accuracy + running_stats_uncertainty(&readings);
    if (uncertainty > (limits.max - limits.min) / 4)
        return qc_fail(error, QC_ERROR_BENCH,
                       "The voltmeter's ±%s is too coarse to judge the pump.",
                       QUANTITY(uncertainty, "V"));
    run_measurement(run,
                    (Measurement){.name = "pump-vcc",
                                  .value = readings.mean,
                                  .unit = "V",
                                  .min = limits.min,
                                  .max = limits.max,
                                  .uncertainty = uncertainty,
                                  .conditions = conditions,
                                  .instrument = "voltmeter"},
                    DEFECT_PUMP_VOLTAGE);
    return true;
}

const StepKind step_pump_voltage = {
    .name = "pump-voltage",
    .title = N_("Measuring the pump's voltage"),
    .needs = NEEDS_POWER,
    .roles = 1U << ROLE_VOLTMETER,
    .judges = true,
    .applies = applies,
    .always_finds = DEFECT_BIT(DEFECT_PUMP_VOLTAGE),
    .run = run_pump,
};
