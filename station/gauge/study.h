/* A gauge study's readings, from a table or from the bench, and their analysis. */
#pragma once

#include "station/gauge/anova.h"

/* The default name of the operator in a study with a single, unnamed operator. */
#define GAUGE_ONLY_OPERATOR "A"
/* The default name of a measurement that the table does not name. */
#define GAUGE_UNNAMED "value"

enum {
    GAUGE_PARTS_MOST = 200,
    GAUGE_OPERATORS_MOST = 20,
    GAUGE_TRIALS_MOST = 100,
    GAUGE_QUANTITIES_MOST = 100
};

typedef struct {
    int part, person; /* Indices into the quantity's @parts and @operators. */
    int trial;        /* From 1; 0 if it is not known. */
    double value;     /* NAN for a trial that was left blank. */
} GaugeReading;

/*
 * Where the limits came from: the table or profile; typed with units; or typed with at least one
 * unit left out.
 */
typedef enum { LIMITS_OWN, LIMITS_TYPED, LIMITS_TYPED_BARE } LimitsSource;

/* One measured quantity. Each quantity is analysed separately. */
typedef struct {
    char *name, *unit;
    char *instrument; /* NULL if it is not known. */
    Range limits;
    LimitsSource limits_source;
    GPtrArray *parts, *operators; /* Names, in order of first appearance. */
    GArray *readings;
    /*
     * gauge_study_finish() sets @obstacle to the reason why analysis is impossible, or else fills
     * in @grid and @anova.
     */
    char *obstacle;
    GaugeGrid grid;
    Anova anova;
} GaugeQuantity;

typedef struct {
    char *source; /* The file, or the station. */
    char *module; /* NULL if it is not known. */
    bool simulated;
    GPtrArray *quantities; /* After gauge_study_finish(), the main quantity is first. */
    GPtrArray *remarks;
} GaugeStudy;

GaugeStudy *gauge_study_new(const char *source);
void gauge_study_free(GaugeStudy *study);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GaugeStudy, gauge_study_free)

/*
 * Returns the quantity called @name, adding it with @unit and @limits if it is new. The study owns
 * the quantity. Fails if there would be more than GAUGE_QUANTITIES_MOST.
 */
GaugeQuantity *gauge_study_quantity(GaugeStudy *study, const char *name, const char *unit,
                                    Range limits, GError **error);
bool gauge_quantity_is_named(const GaugeQuantity *quantity);
bool gauge_quantity_add(GaugeQuantity *quantity, const char *part, const char *person, int trial,
                        double value, GError **error);

/* The main measurement and its limits, as the user typed them. Any field may be NULL. */
typedef struct {
    /* The default is the panel's all-on current, or else the first measurement. */
    const char *measurement;
    /*
     * These replace the measurement's limits. A number with no unit is in the measurement's unit.
     */
    const char *min, *max;
} GaugeFocus;

/*
 * Makes @focus's measurement the main quantity. If the table has a single unnamed measurement, that
 * measurement is given the name.
 */
bool gauge_study_focus(GaugeStudy *study, const GaugeFocus *focus, GError **error);
/*
 * Analyses every quantity. Fails if the main quantity's data are unbalanced or degenerate, or if
 * its typed limits are implausible for the readings.
 */
bool gauge_study_finish(GaugeStudy *study, GError **error);
