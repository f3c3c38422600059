/* A gauge study on the bench: every operator tests every unit in each trial, in a random order. */
#pragma once

#include "station/gauge/study.h"
#include "station/session/session.h"

typedef struct {
    int part, person, trial; /* From 0. */
    Unit *unit;              /* It has a verdict. */
} GaugeTest;

typedef struct GaugeRun GaugeRun;
struct GaugeRun {
    int parts, trials;
    char **operators;
    GaugeFocus focus;
    /* Called after each test, so that a crash loses none. */
    bool (*keep)(const GaugeRun *run, const char *path, GError **error);
    const char *readings_path; /* For keep(). */

    /* gauge_run() fills these. */
    GArray *tests;                        /* Of GaugeTest, in the order that they were made. */
    const Unit *failed[GAUGE_PARTS_MOST]; /* The test that put a part out of the study. */
    int whole_trials;
};

/* Tests and stores the units. The study is not finished yet. Whatever happens, clear @run. */
GaugeStudy *gauge_run(Session *session, GaugeRun *run, GError **error);
void gauge_run_clear(GaugeRun *run);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GaugeRun, gauge_run_clear)

/* Why a test is no part of the study, or NULL. The others are balanced at every moment. */
const char *gauge_test_exclusion(const GaugeRun *run, const GaugeTest *test);
/* The model and serial of each instrument in @measurement's role, or else the role. May be NULL. */
char *gauge_test_instrument(const GaugeTest *test, const Measurement *measurement);
/* A name that a sequence measures again, as at another voltage, is studied only the first time. */
bool gauge_test_counts(const GaugeTest *test, const Measurement *measurement);
