/* How far a unit's test has got, for a front end to show. */
#pragma once

#include "sequences/record.h"
#include "sequences/step.h"

typedef enum { STAGE_TO_COME, STAGE_NOW, STAGE_PASSED, STAGE_FAILED, STAGE_SKIPPED } StageStatus;

/* A step that needs a person, or a stretch of steps that need none. */
typedef struct {
    const char *title; /* Translated, and static. */
    StageStatus status;
} Stage;

typedef struct {
    Unit *unit;        /* What is recorded so far, without its attachments. */
    GArray *stages;    /* Of this round. */
    int round, rounds; /* From 1. There is one for each bus, supply and pair of voltages. */
} Progress;

/* A copy that another thread may keep. */
Progress *progress_of(const Run *run);
void progress_free(Progress *progress);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Progress, progress_free)
