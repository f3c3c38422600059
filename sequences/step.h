/*
 * The interface of a step kind. Each kind describes itself, so the loader and the engine have no
 * special cases. To add a kind, add a file to steps/ and a line to steps/kinds.h.
 */
#pragma once

#include "fixtures/socket/fixture.h"
#include "sequences/patterns.h"

typedef struct Run Run;
typedef struct Sequence Sequence;
typedef struct Step Step;

typedef enum { NEEDS_OFF, NEEDS_POWER, NEEDS_LIGHT, NEEDS_EITHER } StepNeeds;
/*
 * The power state in which a step leaves the module. After LEAVES_UNUSABLE, only power-down may
 * follow.
 */
typedef enum { LEAVES_AS_IT_IS, LEAVES_ON, LEAVES_OFF, LEAVES_UNUSABLE } StepLeaves;
typedef enum {
    AT_EVERY_CORNER,
    AT_TEST_VOLTAGES,
    AT_FIRST_CORNER,
    AT_FIRST_UNIT,
    ONCE_A_LOT
} StepWhen;

/* The conditions under which a step would run. */
typedef struct {
    const Profile *profile;
    const Bench *bench; /* NULL if unknown. The bench is then assumed to have everything needed. */
    BusKind bus;
    Supply supply;
    const char *file;      /* The name of the sequence file, for messages. */
    bool at_test_voltages; /* The datasheet's limits apply only at the test voltages. */
    const Sequence *sequence;
} StepSetting;

typedef struct {
    const char *name, *title;
    StepNeeds needs;
    StepLeaves leaves;
    unsigned roles;   /* A bit mask of the instruments that the step uses. */
    bool judges;      /* The step can fail a unit. */
    bool asks;        /* The step needs an operator. */
    bool by_eye;      /* The step's defects come from visual inspection, and may be corrected. */
    bool shows_hints; /* The operator confirms or overrules earlier steps' hints here. */
    bool repeatable;  /* The operator may go back to this step from the next step. */
    /*
     * The step runs even after the test has halted, because the bench may have caused the failure.
     */
    bool checks_bench;

    /* The sizes of the step's options, and of its state during a unit's test. Both start zeroed. */
    size_t options_size, state_size;
    bool state_ends_with_power_up;

    /*
     * Every callback except run() may be NULL. read() may also change the step's needs and judges
     * fields.
     */
    void (*read)(Ini *ini, Step *step);
    /* Returns a translated title that distinguishes the step from others of its kind. */
    const char *(*title_of)(const Step *step);
    bool (*applies)(const Step *step, const StepSetting *setting);
    /*
     * For a step that powers up: replaces the corner's voltages with any that the step specifies.
     */
    void (*adjust_power)(const Step *step, PowerSetup *power);
    /* Checks that the module and the bench support the step. Called before anything is powered. */
    bool (*check)(const Step *step, const StepSetting *setting, GError **error);
    /* The step can detect the defects in always_finds, and those that finds() returns. */
    DefectSet always_finds;
    DefectSet (*finds)(const Step *step, const StepSetting *setting);
    /*
     * Whether earlier defects make the step pointless. By default, a step that needs light is
     * skipped if the panel is dark.
     */
    bool (*should_skip)(const Run *run);
    /*
     * Reports results through run.h. Returns false only if the bench fails or the test is stopped.
     */
    bool (*run)(Run *run, const Step *step, GError **error);
} StepKind;

struct Step {
    const char *name;
    const StepKind *kind;
    StepWhen when;
    StepNeeds needs;
    bool judges;
    bool operator_decides; /* The step's findings are only hints (see run.h). */
    PatternSet asks_about; /* The pattern that the operator judges in this step, if any. */
    PatternSet sleeps_on; /* The pattern that the step keeps in display RAM during sleep, if any. */
    void *options;
};

/* A read() callback that parses "decide = station" or "decide = operator". */
void step_read_decider(Ini *ini, Step *step);
bool step_applies(const Step *step, const StepSetting *setting);
