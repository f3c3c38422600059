/* What the kinds of step share. A new kind is one StepKind, listed in sequence.c. */
#pragma once

#include "sequences/engine.h"

/* The panel's own black and all-on currents, which the current signatures compare with. */
typedef struct {
    bool measured, dark;
    double black, net, noise;
    double all_on, all_on_at; /* From a current step, and its bench time. */
} Light;

struct Run {
    const Recipe *recipe;
    const Profile *profile;
    Fixture *fixture;
    const Operator *operator;
    Unit *unit;
    Rows hints; /* Defects for the operator to confirm. */
    GRand *dither;

    PowerSetup corner, power; /* As planned, and as the power-up step applied it. */
    bool at_test_voltages;
    double panel_contact_amps;
    int missed_acks;
    Light light;

    const Step *step;
    StepRecord record;
    bool can_go_back, went_back;
    bool halted; /* The unit is past testing, and has a defect that says why. */
};

extern const StepKind step_cosmetic, step_power_up, step_contact, step_timing, step_bus_check,
    step_current, step_pump, step_light, step_line_scan, step_shorts, step_contrast, step_pattern,
    step_entry, step_reset_check, step_power_down;

StepNeeds step_needs(const Step *step);
/* Reads "decide = station" or "operator". */
void step_read_decider(Ini *ini, Step *step);
/* The current that a step measures on @supply; false if the module has no such limit there. */
bool step_current_for(const Step *step, const Profile *profile, Supply supply, Current *current);

/* Adds a defect in the profile's class. @format, which gives the detail, may be NULL. */
void run_defect(Run *run, DefectCode code, int column, int row, const char *format, ...)
    G_GNUC_PRINTF(5, 6);
/* A defect that the eye could see too: it is a hint if the step leaves it to the operator. */
void run_finding(Run *run, DefectCode code, int column, int row);
void run_note(Run *run, const char *format, ...) G_GNUC_PRINTF(2, 3);
void run_answer(Run *run, const char *question, const char *answer);
/* Judges @measurement by its limits, and records it. A failure adds a defect with @code. */
void run_measurement(Run *run, Measurement measurement, DefectCode code);
/* "spi4, VDD 2.8 V, VCC 9 V", after @first if that is not NULL. */
char *run_conditions(const Run *run, const char *first);

bool run_show(Run *run, Pattern pattern, GError **error);
bool run_read(Run *run, Rail rail, double *amps, GError **error);
/* The mean of @count readings of the panel's rail. */
bool run_read_panel(Run *run, int count, double *amps, GError **error);
/* Measures run->light, once for each power-up. A dark panel is a finding. */
bool run_measure_light(Run *run, GError **error);
/* How many readings bring the noise down to @amps; fails if the meter is too noisy for that. */
bool run_readings_for(const Run *run, double amps, int *count, GError **error);
bool run_power_down(Run *run, GError **error);
/* On a parallel bus, names open and shorted data pins. */
bool run_walk_bits(Run *run, GError **error);
