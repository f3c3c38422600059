/* One unit's test in progress, and the services that it gives its steps. */
#pragma once

#include "sequences/engine.h"
#include "sequences/wording.h"

/* One pass through the sequence, at one corner. */
typedef struct {
    int number, count;
    const GPtrArray *steps; /* Those that apply there. */
    int first_record;       /* Where their records begin among the unit's. */
} Round;

struct Run {
    const Recipe *recipe;
    const Profile *profile;
    Fixture *fixture;
    const Operator *operator;
    Unit *unit;
    Rows hints;          /* Defects for the operator to confirm. */
    DefectSet overruled; /* The hints that the operator has looked for, and denied. */
    GHashTable *states;  /* Each kind's own: see run_state(). */

    PowerSetup corner, power; /* As planned, and as the power-up step applied it. */
    bool dark;                /* The meter saw no lit current in this power-up. */
    int missed_acks;

    Round round;
    const Step *step;
    StepRecord record;
    bool can_go_back, went_back;
    bool is_last_look;  /* No later step shows the hints. */
    bool audit_is_past; /* Its step has been reached, and it is never made on a second look. */
    bool halted;        /* The unit is past testing, and has a defect that says why. */
};

void run_init(Run *run, const Recipe *recipe, Fixture *fixture, const Operator *operator,
              Unit * unit);
void run_clear(Run *run);
/* The state of @kind in this run. It stays in place until the next power-up, at least. */
void *run_state(Run *run, const StepKind *kind);
/* Forgets what held for the last power-up alone. */
void run_begin_power_up(Run *run);
bool run_power_down(Run *run, GError **error);

/* Whether the datasheet's limits hold for this step. */
bool run_is_at_test_voltages(const Run *run);

/* Adds a defect in the profile's class. @format, which gives the detail, may be NULL. */
void run_defect(Run *run, DefectCode code, int column, int row, FindingText finding_text, ...);
/* A defect that the eye could see too: it is a hint if the step leaves it to the operator. */
void run_finding(Run *run, DefectCode code, int column, int row);
/* Adds to the step's note. */
void run_note(Run *run, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Judges @measurement by its limits, and records it. A failure adds a defect with @code. */
void run_measurement(Run *run, Measurement measurement, DefectCode code);
/* While thresholds are being learned, records a @share that one is drawn from. */
void run_learn(Run *run, const char *name, double share);
/* "spi4, VDD 2.8 V, VCC 9 V", after @first if that is not NULL. */
char *run_conditions(const Run *run, const char *first);

void run_tell_progress(const Run *run);
bool run_ask(Run *run, Prompt prompt, Answer *answer, GError **error);
/* Records what the operator said. */
void run_answer(Run *run, const char *question, const char *answer);

bool run_show(Run *run, Pattern pattern, GError **error);
/* Also waits until it can be seen. */
bool run_show_lit(Run *run, Pattern pattern, GError **error);
/* The mean of @count readings of the panel's rail. */
bool run_read_panel(Run *run, int count, double *amps, GError **error);
