/* Luminance, and each colour area's CIE x and y, from the bench's colorimeter. */
#include "sequences/steps/colorimeter.h"

#include "base/running_stats.h"

/* With all pixels on, a lower reading means that the colorimeter does not see the glass. */
#define LEAST_CANDELAS 0.5
/*
 * The most stray light allowed, as a fraction of the lit luminance. Smaller amounts are subtracted.
 */
#define STRAY_SHARE 0.05
#define STEADY_SHARE 0.1 /* The fraction by which two readings of one picture may differ. */
#define GAUGE_SHARE 0.25 /* The largest instrument error allowed, as a fraction of the limit. */

enum { READINGS = 2 }; /* The fewest readings that give a standard deviation. */

typedef struct {
    RunningStats luminance, x, y;
} Readings;

extern const StepKind step_colorimeter;

bool colorimeter_replaces(const Step *typed, const StepSetting *setting)
{
    if (!setting->bench || !bench_has(setting->bench, ROLE_COLORIMETER))
        return false;
    for (int i = 0; i < sequence_length(setting->sequence); i++) {
        const Step *step = sequence_step(setting->sequence, i);
        if (step->kind == &step_colorimeter && (step->judges || !typed->judges) &&
            (step->when == AT_EVERY_CORNER || step->when == typed->when))
            return true;
    }
    return false;
}

char *colour_measurement_name(const Optics *optics, const ColourArea *area, char axis)
{
    return optics->area_count > 1 ? g_strdup_printf("cie-%c-%s", axis, area->name)
                                  : g_strdup_printf("cie-%c", axis);
}

Range limits_if_judged(const Run *run, Range limits)
{
    return run->step->judges && run_is_at_test_voltages(run) ? limits : (Range){NAN, NAN};
}

/* Returns X + Y + Z, which is a light's weight when chromaticities are mixed. */
static double colour_weight(Colour colour)
{
    return colour.y > 0 ? colour.luminance / colour.y : 0;
}

static Colour colour_without(Colour seen, Colour stray)
{
    double all = colour_weight(seen);
    double part = colour_weight(stray);
    if (all <= part)
        return (Colour){0};
    return (Colour){seen.luminance - stray.luminance,
                    (seen.x * all - stray.x * part) / (all - part),
                    (seen.y * all - stray.y * part) / (all - part)};
}

/* Lights only @area, or the whole glass if that is NULL. */
static bool read_lit(Run *run, const ColourArea *area, Colour stray, Readings *readings,
                     GError **error)
{
    const Glass *glass = &run->profile->glass;
    int first_row = area ? area->first_row : 0;
    int rows = area ? area->last_row + 1 - first_row : glass->height;
    Picture picture;
    picture_init(&picture, glass);
    for (int y = first_row; y < first_row + rows; y++)
        for (int x = 0; x < glass->width; x++)
            picture_set(&picture, x, y, PIXEL_LIT);
    run->record.patterns++;
    if (!fixture_show(run->fixture, &picture, error))
        return false;
    *readings = (Readings){0};
    while (readings->luminance.count < READINGS) {
        Colour seen;
        run->record.readings++;
        if (!fixture_read_colour(run->fixture, &seen, error))
            return false;
        Colour own = colour_without(seen, stray);
        if (own.luminance < LEAST_CANDELAS * rows / glass->height)
            return area ? qc_fail(error, QC_ERROR_BENCH,
                                  _("The colorimeter sees no light from the %s area. Move it so "
                                    "that its spot takes in every colour, then test this unit "
                                    "again."),
                                  _(area->name))
                        : qc_fail(error, QC_ERROR_BENCH, "%s",
                                  _("The colorimeter sees no light from the glass. Take its cap "
                                    "off and centre it on the glass, then test this unit again."));
        if (readings->luminance.count &&
            fabs(own.luminance / readings->luminance.mean - 1) > STEADY_SHARE)
            return qc_fail(error, QC_ERROR_BENCH, "%s",
                           _("The colorimeter's readings are not steady. Clamp it, and keep "
                             "the room's light out, then test this unit again."));
        running_stats_add(&readings->luminance, own.luminance);
        running_stats_add(&readings->x, own.x);
        running_stats_add(&readings->y, own.y);
    }
    return true;
}

/*
 * For a dim unit, compare the stray light with the typical luminance. Otherwise the dim unit would
 * be reported as a light leak in the bench.
 */
static bool check_stray(const Run *run, Colour stray, double luminance, GError **error)
{
    const Optics *optics = &run->profile->optics;
    double expected = fmax(optics->luminance_typical, optics->luminance_min[run->power.supply]);
    return stray.luminance <= STRAY_SHARE * fmax(luminance, expected) ||
           qc_fail(error, QC_ERROR_BENCH,
                   _("The colorimeter reads %s with the display off. Shield it from the room's "
                     "light, then test this unit again."),
                   QUANTITY(stray.luminance, "cd/m2"));
}

static void record(Run *run, const char *name, const RunningStats *readings, double accuracy,
                   Range limits, DefectCode code)
{
    g_autofree char *conditions = run_conditions(run, "all pixels on");
    limits = limits_if_judged(run, limits);
    run_measurement(run,
                    (Measurement){.name = (char *)name,
                                  .value = readings->mean,
                                  .unit = code == DEFECT_LUMINANCE ? "cd/m2" : "",
                                  .min = limits.min,
                                  .max = limits.max,
                                  .uncertainty = accuracy + running_stats_uncertainty(readings),
                                  .conditions = conditions,
                                  .instrument = "colorimeter"},
                    code);
}

static void record_colour(Run *run, const ColourArea *area, const Readings *readings)
{
    double accuracy = fixture_bench(run->fixture)->colour_accuracy;
    g_autofree char *x_name = colour_measurement_name(&run->profile->optics, area, 'x');
    g_autofree char *y_name = colour_measurement_name(&run->profile->optics, area, 'y');
    record(run, x_name, &readings->x, accuracy, area->cie_x, DEFECT_COLOUR);
    record(run, y_name, &readings->y, accuracy, area->cie_y, DEFECT_COLOUR);
}

/* Takes every reading before judging any, so that a bench error leaves no defect on record. */
static bool run_colorimeter(Run *run, const Step *step, GError **error)
{
    (void)step;
    const Optics *optics = &run->profile->optics;
    Colour stray;
    Readings whole;
    Readings areas[G_N_ELEMENTS(optics->areas)];
    if (!fixture_sleep(run->fixture, NULL, error) ||
        !fixture_read_colour(run->fixture, &stray, error) ||
        !read_lit(run, NULL, stray, &whole, error) ||
        !check_stray(run, stray, whole.luminance.mean, error))
        return false;
    bool several = optics->area_count > 1;
    for (int i = 0; several && i < optics->area_count; i++)
        if (!read_lit(run, &optics->areas[i], stray, &areas[i], error))
            return false;
    if (several)
        run_note(run, "each colour area was lit alone for its x and y");
    record(run, "luminance", &whole.luminance,
           fixture_bench(run->fixture)->luminance_accuracy * whole.luminance.mean,
           (Range){optics->luminance_min[run->power.supply], NAN}, DEFECT_LUMINANCE);
    for (int i = 0; i < optics->area_count; i++)
        record_colour(run, &optics->areas[i], several ? &areas[i] : &whole);
    return true;
}

static void read_options(Ini *ini, Step *step)
{
    step->judges = ini_flag_or(ini, "judge", true);
}

static bool applies(const Step *step, const StepSetting *setting)
{
    (void)step;
    return !setting->bench || bench_has(setting->bench, ROLE_COLORIMETER);
}

static bool check(const Step *step, const StepSetting *setting, GError **error)
{
    const Bench *bench = setting->bench;
    const Optics *optics = &setting->profile->optics;
    const char *coarse = NULL;
    if (!isnan(optics->luminance_min[setting->supply]) && bench->luminance_accuracy > GAUGE_SHARE)
        coarse = "luminance";
    for (const ColourArea *area = optics->areas; area < optics->areas + optics->area_count;
         area++) {
        double width = fmin(area->cie_x.max - area->cie_x.min, area->cie_y.max - area->cie_y.min);
        if (bench->colour_accuracy > GAUGE_SHARE * width / 2)
            coarse = "colour";
    }
    return !coarse || !step->judges ||
           qc_fail(error, QC_ERROR_INPUT,
                   "The colorimeter may not judge %s: its %s-accuracy in %s is over a quarter of "
                   "the limit. Use a finer one.",
                   coarse, coarse, ini_name(bench->ini));
}

/* Where the bench is unknown, the manual entry steps declare these defects instead. */
static DefectSet finds(const Step *step, const StepSetting *setting)
{
    return setting->bench && step->judges && setting->at_test_voltages
               ? DEFECT_BIT(DEFECT_LUMINANCE) | DEFECT_BIT(DEFECT_COLOUR)
               : 0;
}

const StepKind step_colorimeter = {
    .name = "colorimeter",
    .title = N_("Measuring luminance and colour"),
    .needs = NEEDS_LIGHT,
    .roles = 1U << ROLE_COLORIMETER,
    .judges = true,
    .read = read_options,
    .applies = applies,
    .check = check,
    .finds = finds,
    .run = run_colorimeter,
};
