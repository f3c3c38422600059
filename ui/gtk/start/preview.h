/* What the start form would run, computed on the records thread before anything is stored. */
#pragma once

#include "station/decisions/switch_decision.h"
#include "station/suppliers/severity.h"
#include "ui/gtk/app.h"

typedef struct {
    Task task; /* task.lot is the lot that would be inspected, or NULL. */
    int number;
    LotRequest request;
    const char *size;
    /* Single units: the task has no lot, and has an error if the test cannot run. */
    bool is_single;
    bool is_stored, is_begun, number_is_used;
    /* A change of inspection severity that the standard leaves to a person to decide. */
    const char *offer;
    SwitchDecision decision;
    const char *part;
    Lot *on_record; /* The delivery that the form names, for amending; or NULL. */
} Preview;

void preview_clear(Task *task);

/* The two work functions for a Preview. preview_decide() also records the Preview's decision. */
void preview_prepare(Task *task);
void preview_decide(Task *task);

/* plan.c: fills the right half of the start page. */
void plan_show(const Preview *preview);
