/*
 * The state of one unit's test in progress, and the functions that steps call. A hint is a
 * suspected defect that an instrument or the camera found, and that the operator confirms or
 * overrules at a later pattern step.
 */
#pragma once

#include "sequences/engine.h"
#include "sequences/wording.h"

/* One pass through the sequence, at one corner (see recipe.h). */
typedef struct {
    int number, count;
    const GPtrArray *steps; /* The steps that apply at this corner. */
    int first_record;       /* The index in unit->steps of this round's first record. */
} Round;

struct Run {
    const Recipe *recipe;
    const Profile *profile;
    Fixture *fixture;
    const Operator *operator;
    Unit *unit;
    Rows hints;          /* Defects for the operator to confirm. */
    DefectSet overruled; /* The codes of the hints that the operator checked and rejected. */
    GHashTable *states;  /* The private state of each step kind: see run_state(). */

    PowerSetup corner, power; /* The planned corner, and what the power-up step actually applied. */
    bool dark;                /* In this power-up, the current did not rise with the pixels lit. */
    int missed_acks;

    Round round;
    const Step *step;
    StepRecord record;
    bool can_go_back, went_back;
    bool back_withdraws;    /* The previous step found a defect, which going back would withdraw. */
    bool is_last_hint_step; /* No later step shows the hints. */
    /*
     * The audited step has been reached. The audit is not repeated if the operator returns to that
     * step.
     */
    bool audit_step_reached;
    bool halted; /* The unit cannot be tested further, and has a defect that says why. */
};

void run_init(Run *run, const Recipe *recipe, Fixture *fixture, const Operator *operator,
              Unit * unit);
void run_clear(Run *run);
/*
 * Returns the private state of @kind, which @run owns. The pointer is valid at least until the next
 * power-up.
 */
void *run_state(Run *run, const StepKind *kind);
/* Discards the state that applied only to the previous power-up. */
void run_begin_power_up(Run *run);
bool run_power_down(Run *run, GError **error);

/* Whether the current step runs at the test voltages, where the datasheet's limits apply. */
bool run_is_at_test_voltages(const Run *run);

/*
 * Adds a defect, with the class that the profile gives @code. @finding_text and the values after it
 * give the detail (see wording.h). Pass FINDING_NOTHING for no detail.
 */
void run_defect(Run *run, DefectCode code, int column, int row, FindingText finding_text, ...);
/*
 * Reports a defect that the operator could also see. It becomes a hint if the step has "decide =
 * operator".
 */
void run_finding(Run *run, DefectCode code, int column, int row);
/* Appends to the current step's note. */
void run_note(Run *run, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Judges @measurement by its limits, and records it. A failure adds a defect with @code. */
void run_measurement(Run *run, Measurement measurement, DefectCode code);
/* Records the fraction @share as a percentage, but only while thresholds are being learned. */
void run_learn(Run *run, const char *name, double share);
/*
 * Returns text such as "spi4, VDD 2.8 V, VCC 9 V", preceded by @first unless that is NULL. The
 * caller frees the result.
 */
char *run_conditions(const Run *run, const char *first);

void run_tell_progress(const Run *run);
bool run_ask(Run *run, Prompt prompt, Answer *answer, GError **error);
/* Records the operator's answer. */
void run_answer(Run *run, const char *question, const char *answer);

bool run_show(Run *run, Pattern pattern, GError **error);
/* Like run_show(), but also waits until the pattern is visible. */
bool run_show_lit(Run *run, Pattern pattern, GError **error);
/* Sets @amps to the mean of @count current readings on the panel's rail. */
bool run_read_panel(Run *run, int count, double *amps, GError **error);
