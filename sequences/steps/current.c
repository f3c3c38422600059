/* Measures one of the currents that the datasheet specifies. */
#include "base/running_stats.h"
#include "sequences/steps/light.h"
#include "sequences/steps/power_up.h"

/* Two readings are the fewest that give a standard deviation. More are taken near a limit. */
enum { READINGS_LEAST = 2, READINGS_NEAR_LIMIT = 16, READINGS_MOST = 64 };
#define NEAR_LIMIT 0.01

/*
 * Between these multiples of the limit, the adapter's dielectric absorption could change the result
 * of a sleep current measurement.
 */
#define ABSORPTION_MATTERS_FROM 0.9
#define ABSORPTION_MATTERS_TO 10.0
#define REMEASURE_DELAY_SECONDS 5.0

typedef struct {
    Current current;
    Pattern pattern;
} Options;

static bool is_asleep(const Options *options)
{
    return options->current >= CURRENT_IDD_SLEEP;
}

static void read_current(Ini *ini, Step *step)
{
    Options *options = step->options;
    options->current = (Current)ini_choice(ini, "measure", current_names);
    options->pattern = options->current == CURRENT_ICC_HALF ? PATTERN_CHECKER : PATTERN_ALL_ON;
    step->judges = ini_flag_or(ini, "judge", true);
    /*
     * The RAM contents do not affect sleep current, so load a pattern that a later step can check.
     */
    if (is_asleep(options)) {
        options->pattern = (Pattern)ini_choice_or(ini, "keep", pattern_names, PATTERN_ALL_ON);
        step->sleeps_on = PATTERN_BIT(options->pattern);
    }
}

static Current current_on(const Step *step, Supply supply)
{
    return current_on_supply(((const Options *)step->options)->current, supply);
}

static bool applies(const Step *step, const StepSetting *setting)
{
    return profile_draws(setting->profile, current_on(step, setting->supply), setting->supply);
}

static bool check_meter(const Step *step, const StepSetting *setting, GError **error)
{
    return !step->judges || bench_check_meter_fit(setting->bench, setting->profile,
                                                  current_on(step, setting->supply), error);
}

static DefectSet finds(const Step *step, const StepSetting *setting)
{
    Current current = current_on(step, setting->supply);
    return step->judges && setting->at_test_voltages &&
                   !isnan(setting->profile->currents[current].max)
               ? DEFECT_BIT(DEFECT_OVER_CURRENT) | CURRENT_LIMIT_BIT(current)
               : 0;
}

/* The readings of one current, with the empty adapter's baseline subtracted. */
typedef struct {
    Rail rail;
    double limit;
    Baseline baseline;
    RunningStats amps, ages;
    double raw_amps, accuracy; /* For the latest reading. */
} Series;

static double uncertainty(const Series *series)
{
    return series->accuracy + running_stats_uncertainty(&series->amps);
}

static bool needs_more(const Series *series)
{
    const RunningStats *readings = &series->amps;
    double limit = series->limit;
    double uncertainty_amps = uncertainty(series);
    bool near = fabs(readings->mean - limit) <= MAX(uncertainty_amps, NEAR_LIMIT * limit);
    return readings->count < READINGS_LEAST || (near && readings->count < READINGS_NEAR_LIMIT) ||
           (uncertainty_amps > limit / 4 && readings->mean - uncertainty_amps <= limit &&
            readings->count < READINGS_MOST);
}

static bool read_series(Run *run, Series *series, GError **error)
{
    double volts = series->rail == RAIL_VDD ? run->power.vdd : run->power.panel_volts;
    series->amps = series->ages = (RunningStats){0};
    do {
        run->record.readings++;
        if (!fixture_read_settled(run->fixture, series->rail, &series->raw_amps, error))
            return false;
        double age = fixture_reading_age(run->fixture, series->rail);
        running_stats_add(&series->ages, age);
        running_stats_add(&series->amps, series->raw_amps - baseline_amps(&series->baseline, volts,
                                                                          age, &series->accuracy));
        series->accuracy += fixture_accuracy(run->fixture, series->rail, series->raw_amps);
    } while (needs_more(series));
    return true;
}

/*
 * Measures again after a delay, to find how much of the current is decaying absorption without
 * relying on the baseline.
 */
static bool measure_again(Run *run, Series *series, Measurement *measurement, GError **error)
{
    BaselinePoint early = {series->ages.mean, series->amps.mean};
    double early_scatter = running_stats_uncertainty(&series->amps);
    if (!fixture_wait(run->fixture, MIN(early.age_seconds, REMEASURE_DELAY_SECONDS), error) ||
        !read_series(run, series, error))
        return false;
    BaselinePoint late = {series->ages.mean, series->amps.mean};
    double extrapolation_factor = early.age_seconds / (late.age_seconds - early.age_seconds);
    /*
     * Absorption cannot make the current rise, unless the baseline subtracted too much absorption.
     */
    double steady = baseline_steady_amps(early, late);
    measurement->value = series->baseline.part ? steady : MIN(steady, late.amps);
    measurement->uncertainty =
        uncertainty(series) +
        extrapolation_factor * (early_scatter + running_stats_uncertainty(&series->amps)) +
        fabs(late.amps - measurement->value) / 4;
    if (series->baseline.volts <= 0) {
        measurement->uncertainty += BASELINE_LEAK_SHARE * series->limit;
        run_note(run, "no baseline: \"oledqc selftest --module\" would take the socket's leak off");
    }
    run_note(run, "read twice; %s of absorption was taken off",
             QUANTITY(late.amps - measurement->value, "A"));
    return true;
}

static bool measure(Run *run, const Options *options, Series *series, Measurement *measurement,
                    GError **error)
{
    if (is_asleep(options) && run->recipe->baselines)
        ROWS_EACH (Baseline, baseline, run->recipe->baselines)
            if (baseline->rail == series->rail)
                series->baseline = *baseline;
    if (!read_series(run, series, error))
        return false;
    measurement->value = series->amps.mean;
    measurement->uncertainty = uncertainty(series);
    if (series->baseline.volts > 0)
        run_note(run, "less the empty adapter's %s",
                 QUANTITY(series->raw_amps - series->amps.mean, "A"));
    if (!is_asleep(options))
        return true;
    measurement->baseline =
        series->baseline.volts > 0 ? BASELINE_SUBTRACTED : BASELINE_NOT_SUBTRACTED;
    double absorbed =
        series->baseline.part
            ? 0
            : MIN(fixture_absorption_bound(run->fixture, series->rail), fabs(measurement->value));
    double share = measurement->value / series->limit;
    if ((share > ABSORPTION_MATTERS_FROM || absorbed > series->limit / 5) &&
        share < ABSORPTION_MATTERS_TO)
        return measure_again(run, series, measurement, error);
    measurement->uncertainty += absorbed;
    return true;
}

static bool set_state(Run *run, const Options *options, GError **error)
{
    Picture picture;
    pattern_draw(options->pattern, &run->profile->glass, &picture);
    return is_asleep(options) ? fixture_sleep(run->fixture, &picture, error)
                              : fixture_show(run->fixture, &picture, error);
}

static bool run_current(Run *run, const Step *step, GError **error)
{
    const Bench *bench = fixture_bench(run->fixture);
    Current current = current_on(step, run->power.supply);
    const CurrentSpec *spec = &run->profile->currents[current];
    /* The datasheet's limits apply only at its test voltages. */
    double limit = step->judges && run_is_at_test_voltages(run) ? spec->max : NAN;
    Rail rail = current_rail(current);
    g_autofree char *conditions = run_conditions(run, spec->conditions);
    Measurement measurement = {.name = (char *)current_names[current],
                               .unit = "A",
                               .min = NAN,
                               .max = limit,
                               .conditions = conditions,
                               .instrument = "meter"};
    Series series = {.rail = rail, .limit = limit};
    run->record.patterns++;
    bool measured = rail == RAIL_VDD || power_up_check_panel_contact(run, error);
    if (measured && run->halted)
        return true;
    if (!measured || !set_state(run, step->options, error) ||
        !measure(run, step->options, &series, &measurement, error)) {
        if (fixture_overload(run->fixture, &rail, &measurement.value) && rail == series.rail) {
            measurement.uncertainty = fixture_accuracy(run->fixture, rail, measurement.value);
            run_note(run, "the supply limited the current: the true value is higher");
            run_measurement(run, measurement, DEFECT_OVER_CURRENT);
        }
        return false;
    }
    if (measurement.uncertainty > limit / 4 && measurement.value - measurement.uncertainty <= limit)
        return qc_fail(error, QC_ERROR_BENCH,
                       _("The meter is too noisy to judge %s: ±%s against a limit of %s. Lengthen "
                         "its integration time, or check the wiring."),
                       measurement.name, QUANTITY(measurement.uncertainty, "A"),
                       QUANTITY(limit, "A"));
    if (series.raw_amps < bench->contact_amps)
        return qc_fail(error, QC_ERROR_BENCH,
                       _("The meter read no current on %s. Check the meter, its leads and the "
                         "unit's seating, then test this unit again."),
                       rail_titles[rail]);
    if (current == current_on_supply(CURRENT_ICC, run->power.supply))
        light_note_all_on(run, measurement.value);
    run_measurement(run, measurement, DEFECT_OVER_CURRENT);
    return true;
}

const StepKind step_current = {
    .name = "current",
    .title = N_("Measuring current"),
    .needs = NEEDS_POWER,
    .roles = 1U << ROLE_METER,
    .judges = true,
    .options_size = sizeof(Options),
    .read = read_current,
    .applies = applies,
    .check = check_meter,
    .finds = finds,
    .run = run_current,
};
