/* The arithmetic of a crossed gauge study: a two-way ANOVA with random parts and operators. */
#pragma once

#include "base/quantity.h"

/* In percent: a gauge is acceptable below the first figure, and unacceptable above the second. */
enum { GAUGE_GOOD_PERCENT = 10, GAUGE_POOR_PERCENT = 30 };
enum { GAUGE_CATEGORIES_WANTED = 5, GAUGE_PARTS_LEAST = 2, GAUGE_TRIALS_LEAST = 2 };
#define GAUGE_POOL_ABOVE_P 0.05

/* Every operator's trials of every part. A cell is one operator's trials of one part. */
typedef struct {
    int parts, operators, trials;
    double *values; /* Indexed by part, then operator, then trial. */
} GaugeGrid;

double *gauge_cell(const GaugeGrid *grid, int part, int person);
/* @part or @person may be GAUGE_ALL. */
double gauge_mean(const GaugeGrid *grid, int part, int person);
enum { GAUGE_ALL = -1 };
double gauge_range(const GaugeGrid *grid, int part, int person);
double gauge_mean_range(const GaugeGrid *grid);

typedef enum {
    TERM_PART,
    TERM_OPERATOR,
    TERM_INTERACTION,
    TERM_REPEATABILITY,
    TERM_TOTAL,
    TERM_COUNT
} AnovaTerm;
extern const char *const anova_term_names[];

typedef struct {
    int freedom; /* 0 for a term that the model does not have. */
    double squares, mean_square, f, p;
} AnovaRow;

typedef enum {
    VARIANCE_GAUGE,
    VARIANCE_REPEATABILITY,
    VARIANCE_REPRODUCIBILITY,
    VARIANCE_OPERATOR,
    VARIANCE_INTERACTION,
    VARIANCE_PART,
    VARIANCE_TOTAL,
    VARIANCE_COUNT
} Variance;
extern const char *const variance_names[];

typedef enum { GAUGE_ACCEPTABLE, GAUGE_MARGINAL, GAUGE_UNACCEPTABLE } GaugeVerdict;
extern const char *const gauge_verdict_names[];

typedef struct {
    double variance, percent_variance, percent_study;
    /* NAN if there is no limit, or if the mean is beyond a one-sided limit. */
    double percent_tolerance;
} Component;

typedef struct {
    AnovaRow rows[TERM_COUNT];
    double interaction_p; /* NAN with one operator. */
    bool pooled;
    Component components[VARIANCE_COUNT];
    double mean, categories;
    /* Based on percent of tolerance if that is known, or else on percent of study variation. */
    GaugeVerdict verdict;
} Anova;

/*
 * @grid needs at least two parts, two trials, and a mean range above zero. Either limit may be NAN.
 */
Anova gauge_analyse(const GaugeGrid *grid, Range limits);
GaugeVerdict gauge_band(double percent);

/* The control limits for a cell's range and for a cell's mean. */
typedef struct {
    Range ranges, means;
} GaugeControl;
GaugeControl gauge_control_limits(const GaugeGrid *grid);
