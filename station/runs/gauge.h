/* A gauge study on the bench: every operator tests every unit in each trial, in a random order. */
#pragma once

#include "station/gauge/study.h"
#include "station/session/session.h"

typedef struct {
    int part, person, trial; /* From 0. */
    Unit *unit;              /* Always has a verdict. */
} GaugeTest;

typedef struct GaugeRun GaugeRun;
struct GaugeRun {
    int parts, trials;
    char **operators;
    GaugeFocus focus;
    /* Saves the readings. Called after each test, so that a crash loses no readings. */
    bool (*keep)(const GaugeRun *run, const char *path, GError **error);
    const char *readings_path; /* Passed to keep(). */

    /* gauge_run() fills in the fields below. */
    GArray *tests; /* Of GaugeTest, in test order. */
    /* For each part, the failed test that excluded it from the study, or NULL. */
    const Unit *failed[GAUGE_PARTS_MOST];
    int whole_trials;
};

/*
 * Tests and stores the units. Returns a new study, ready for gauge_study_finish(). The caller must
 * clear @run, even after a failure.
 */
GaugeStudy *gauge_run(Session *session, GaugeRun *run, GError **error);
void gauge_run_clear(GaugeRun *run);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GaugeRun, gauge_run_clear)

/*
 * Returns why @test is excluded from the study, or NULL. The included tests always form a balanced
 * study.
 */
const char *gauge_test_exclusion(const GaugeRun *run, const GaugeTest *test);
/*
 * Returns the model and serial of each instrument in @measurement's role, or else the role's name.
 * Returns NULL if the measurement has no instrument.
 */
char *gauge_test_instrument(const GaugeTest *test, const Measurement *measurement);
/*
 * Returns whether the study uses @measurement. If a sequence repeats a measurement, for example at
 * another voltage, only the first reading is used.
 */
bool gauge_test_uses_measurement(const GaugeTest *test, const Measurement *measurement);
