/*
 * A kind of step describes itself, so that neither the loader nor the engine asks which one it has.
 * Each is a file in steps/, and a line in steps/kinds.h.
 */
#pragma once

#include "fixtures/socket/fixture.h"
#include "sequences/patterns.h"

typedef struct Run Run;
typedef struct Sequence Sequence;
typedef struct Step Step;

typedef enum { NEEDS_OFF, NEEDS_POWER, NEEDS_LIGHT, NEEDS_EITHER } StepNeeds;
/* What a step does to the module's power. A spent module is good only for powering down. */
typedef enum { LEAVES_AS_IT_IS, LEAVES_ON, LEAVES_OFF, LEAVES_UNUSABLE } StepLeaves;
typedef enum {
    AT_EVERY_CORNER,
    AT_TEST_VOLTAGES,
    AT_FIRST_CORNER,
    AT_FIRST_UNIT,
    ONCE_A_LOT
} StepWhen;

/* Where a step would run. */
typedef struct {
    const Profile *profile;
    const Bench *bench; /* NULL if unknown: it is then taken to have whatever is needed. */
    BusKind bus;
    Supply supply;
    const char *file;      /* The sequence's, for messages. */
    bool at_test_voltages; /* The datasheet's limits hold there, and nowhere else. */
    const Sequence *sequence;
} StepSetting;

typedef struct {
    const char *name, *title;
    StepNeeds needs;
    StepLeaves leaves;
    unsigned roles;   /* The instruments that it uses, as bits. */
    bool judges;      /* It can fail a unit. */
    bool asks;        /* It needs a person. */
    bool by_eye;      /* What it finds is what a person saw, and may be corrected. */
    bool shows_hints; /* The operator decides here on what earlier steps hinted at. */
    bool repeatable;  /* The operator may come back to it from the next step. */
    /* It runs on a unit that is past testing too, as the fault may have been the bench's. */
    bool checks_bench;

    /* Its own options, and its own state during a unit's test. Both start as zeros. */
    size_t options_size, state_size;
    bool state_ends_with_power_up;

    /* All but run() may be NULL. read() may also change the step's needs and judges. */
    void (*read)(Ini *ini, Step *step);
    const char *(*title_of)(
        const Step *step); /* Translated. It tells it from others of its kind. */
    bool (*applies)(const Step *step, const StepSetting *setting);
    /* For a step that powers up: changes the corner's voltages to any of its own. */
    void (*adjust_power)(const Step *step, PowerSetup *power);
    /* Whether the module and the bench can do it; asked before anything is powered. */
    bool (*check)(const Step *step, const StepSetting *setting, GError **error);
    /* The defects that it finds if they are there: always these, and those that finds() adds. */
    DefectSet always_finds;
    DefectSet (*finds)(const Step *step, const StepSetting *setting);
    /* Whether the unit's faults leave nothing to learn. By default, needing light on a dark panel.
     */
    bool (*should_skip)(const Run *run);
    /* Reports through run.h, and returns false only for the bench's failure or a stop. */
    bool (*run)(Run *run, const Step *step, GError **error);
} StepKind;

struct Step {
    const char *name;
    const StepKind *kind;
    StepWhen when;
    StepNeeds needs;
    bool judges;
    bool operator_decides; /* What it finds is only a hint. */
    PatternSet asks_about; /* The one that the operator judges here, if any. */
    PatternSet sleeps_on;  /* The one that it leaves in the RAM through a sleep, if any. */
    void *options;
};

/* A read() for "decide = station" or "operator". */
void step_read_decider(Ini *ini, Step *step);
bool step_applies(const Step *step, const StepSetting *setting);
