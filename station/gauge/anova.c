#include "station/gauge/anova.h"

#include "base/running_stats.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>

#define STUDY_SIGMAS 6
#define CONTROL_SIGMAS 3
#define CATEGORY_FACTOR 1.41

const char *const anova_term_names[] = {"part", "operator", "interaction", "repeatability",
                                        "total"};
const char *const variance_names[] = {
    "gauge", "repeatability", "reproducibility", "operator", "interaction", "part", "total"};
const char *const gauge_verdict_names[] = {"acceptable", "marginal", "unacceptable"};

double *gauge_cell(const GaugeGrid *grid, int part, int person)
{
    return grid->values + (ptrdiff_t)(part * grid->operators + person) * grid->trials;
}

double gauge_mean(const GaugeGrid *grid, int part, int person)
{
    int last_part = part == GAUGE_ALL ? grid->parts - 1 : part;
    int last_person = person == GAUGE_ALL ? grid->operators - 1 : person;
    RunningStats means = {0};
    for (int i = MAX(part, 0); i <= last_part; i++)
        for (int j = MAX(person, 0); j <= last_person; j++)
            running_stats_add(&means,
                              gsl_stats_mean(gauge_cell(grid, i, j), 1, (size_t)grid->trials));
    return means.mean;
}

double gauge_range(const GaugeGrid *grid, int part, int person)
{
    Range span;
    gsl_stats_minmax(&span.min, &span.max, gauge_cell(grid, part, person), 1, (size_t)grid->trials);
    return span.max - span.min;
}

double gauge_mean_range(const GaugeGrid *grid)
{
    RunningStats ranges = {0};
    for (int part = 0; part < grid->parts; part++)
        for (int person = 0; person < grid->operators; person++)
            running_stats_add(&ranges, gauge_range(grid, part, person));
    return ranges.mean;
}

/*
 * Sums squared deviations, because subtracting raw sums of squares would lose a small spread on a
 * large mean.
 */
static void sum_squares(const GaugeGrid *grid, double mean, AnovaRow *rows)
{
    g_autofree double *biases = g_new(double, (size_t)grid->operators);
    for (int person = 0; person < grid->operators; person++)
        biases[person] = gauge_mean(grid, GAUGE_ALL, person) - mean;
    for (int part = 0; part < grid->parts; part++) {
        double effect = gauge_mean(grid, part, GAUGE_ALL) - mean;
        for (int person = 0; person < grid->operators; person++) {
            double cell = gauge_mean(grid, part, person);
            for (int trial = 0; trial < grid->trials; trial++) {
                double value = gauge_cell(grid, part, person)[trial];
                const double deviations[TERM_COUNT] = {[TERM_PART] = effect,
                                                       [TERM_OPERATOR] = biases[person],
                                                       [TERM_INTERACTION] =
                                                           cell - mean - effect - biases[person],
                                                       [TERM_REPEATABILITY] = value - cell,
                                                       [TERM_TOTAL] = value - mean};
                for (AnovaTerm term = 0; term < TERM_COUNT; term++)
                    rows[term].squares += deviations[term] * deviations[term];
            }
        }
    }
}

static AnovaRow make_row(int freedom, double squares)
{
    return (AnovaRow){freedom, squares, freedom ? squares / freedom : NAN, NAN, NAN};
}

static void test_against(AnovaRow *row, const AnovaRow *noise)
{
    if (!row->freedom)
        return;
    row->f = row->mean_square / noise->mean_square;
    row->p = gsl_cdf_fdist_Q(row->f, row->freedom, noise->freedom);
}

/* A mean square below that of @noise gives a negative variance estimate, which is taken as zero. */
static double variance_of(const AnovaRow *row, const AnovaRow *noise, int readings_a_level)
{
    return row->freedom ? fmax(0, (row->mean_square - noise->mean_square) / readings_a_level) : 0;
}

/*
 * With a one-sided limit, half the spread is compared with the distance from the mean to the limit,
 * so the tolerance is twice that distance.
 */
static double tolerance_of(Range limits, double mean)
{
    double width = isnan(limits.min)   ? 2 * (limits.max - mean)
                   : isnan(limits.max) ? 2 * (mean - limits.min)
                                       : limits.max - limits.min;
    return width > 0 ? width : NAN;
}

static void find_components(const GaugeGrid *grid, const AnovaRow *noise, Range limits,
                            Anova *anova)
{
    const AnovaRow *rows = anova->rows;
    double of[VARIANCE_COUNT] = {
        [VARIANCE_REPEATABILITY] = rows[TERM_REPEATABILITY].mean_square,
        [VARIANCE_OPERATOR] = variance_of(&rows[TERM_OPERATOR], noise, grid->parts * grid->trials),
        [VARIANCE_INTERACTION] =
            variance_of(&rows[TERM_INTERACTION], &rows[TERM_REPEATABILITY], grid->trials),
        [VARIANCE_PART] = variance_of(&rows[TERM_PART], noise, grid->operators * grid->trials)};
    of[VARIANCE_REPRODUCIBILITY] = of[VARIANCE_OPERATOR] + of[VARIANCE_INTERACTION];
    of[VARIANCE_GAUGE] = of[VARIANCE_REPEATABILITY] + of[VARIANCE_REPRODUCIBILITY];
    of[VARIANCE_TOTAL] = of[VARIANCE_GAUGE] + of[VARIANCE_PART];
    for (Variance i = 0; i < VARIANCE_COUNT; i++)
        anova->components[i] = (Component){
            of[i], 100 * of[i] / of[VARIANCE_TOTAL], 100 * sqrt(of[i] / of[VARIANCE_TOTAL]),
            100 * STUDY_SIGMAS * sqrt(of[i]) / tolerance_of(limits, anova->mean)};
    anova->categories =
        fmax(1, floor(CATEGORY_FACTOR * sqrt(of[VARIANCE_PART] / of[VARIANCE_GAUGE])));
}

GaugeVerdict gauge_band(double percent)
{
    return percent < GAUGE_GOOD_PERCENT    ? GAUGE_ACCEPTABLE
           : percent <= GAUGE_POOR_PERCENT ? GAUGE_MARGINAL
                                           : GAUGE_UNACCEPTABLE;
}

Anova gauge_analyse(const GaugeGrid *grid, Range limits)
{
    Anova anova = {.mean = gauge_mean(grid, GAUGE_ALL, GAUGE_ALL)};
    AnovaRow *rows = anova.rows;
    AnovaRow *interaction = &rows[TERM_INTERACTION];
    AnovaRow *within = &rows[TERM_REPEATABILITY];
    int cells = grid->parts * grid->operators;
    const int freedoms[TERM_COUNT] = {[TERM_PART] = grid->parts - 1,
                                      [TERM_OPERATOR] = grid->operators - 1,
                                      [TERM_INTERACTION] =
                                          (grid->parts - 1) * (grid->operators - 1),
                                      [TERM_REPEATABILITY] = cells * (grid->trials - 1),
                                      [TERM_TOTAL] = cells * grid->trials - 1};
    sum_squares(grid, anova.mean, rows);
    for (AnovaTerm term = 0; term < TERM_COUNT; term++)
        rows[term] = make_row(freedoms[term], rows[term].squares);
    rows[TERM_TOTAL].mean_square = NAN;

    test_against(interaction, within);
    anova.interaction_p = interaction->p;
    anova.pooled = interaction->p > GAUGE_POOL_ABOVE_P;
    if (anova.pooled) {
        *within = make_row(within->freedom + interaction->freedom,
                           within->squares + interaction->squares);
        *interaction = make_row(0, 0);
    }
    const AnovaRow *noise = interaction->freedom ? interaction : within;
    test_against(&rows[TERM_PART], noise);
    test_against(&rows[TERM_OPERATOR], noise);
    find_components(grid, noise, limits, &anova);
    const Component *gauge = &anova.components[VARIANCE_GAUGE];
    anova.verdict = gauge_band(isnan(gauge->percent_tolerance) ? gauge->percent_study
                                                               : gauge->percent_tolerance);
    return anova;
}

/*
 * Computes d2 and d3: the mean and standard deviation of the range of @n normal values. Published
 * tables stop at n = 25.
 */
static void range_moments(int n, double *mean, double *deviation)
{
    enum { STEPS = 600, REACH_SIGMAS = 7 };
    const double step = 2.0 * REACH_SIGMAS / STEPS;
    double below[STEPS];
    for (int i = 0; i < STEPS; i++)
        below[i] = gsl_cdf_ugaussian_P(i * step - REACH_SIGMAS);
    double square = *mean = 0;
    for (int high = 0; high < STEPS; high++)
        for (int low = 0; low <= high; low++) {
            /* The chance that the values span both points. */
            double spans =
                1 - pow(below[high], n) - pow(1 - below[low], n) + pow(below[high] - below[low], n);
            square += (low == high ? 1 : 2) * spans * step * step;
            *mean += low == high ? spans * step : 0;
        }
    *deviation = sqrt(square - *mean * *mean);
}

GaugeControl gauge_control_limits(const GaugeGrid *grid)
{
    double d2 = 0;
    double d3 = 0;
    range_moments(grid->trials, &d2, &d3);
    double range = gauge_mean_range(grid);
    double mean = gauge_mean(grid, GAUGE_ALL, GAUGE_ALL);
    double reach = CONTROL_SIGMAS * range / d2;
    return (GaugeControl){{fmax(0, range - reach * d3), range + reach * d3},
                          {mean - reach / sqrt(grid->trials), mean + reach / sqrt(grid->trials)}};
}
