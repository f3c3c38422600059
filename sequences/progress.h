/* The progress of a unit's test, for a front end to display. */
#pragma once

#include "sequences/record.h"
#include "sequences/step.h"

typedef enum { STAGE_TO_COME, STAGE_NOW, STAGE_PASSED, STAGE_FAILED, STAGE_SKIPPED } StageStatus;

/* A stage is either one step that needs the operator, or a series of automatic steps. */
typedef struct {
    const char *title; /* A static, translated string. */
    StageStatus status;
} Stage;

typedef struct {
    Unit *unit;        /* The record so far, without its attachments. */
    GArray *stages;    /* The Stages of the current round. */
    int round, rounds; /* Counted from 1. There is one round for each corner (see recipe.h). */
} Progress;

/* Returns a snapshot that the caller owns and may pass to another thread. */
Progress *progress_of(const Run *run);
void progress_free(Progress *progress);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Progress, progress_free)
