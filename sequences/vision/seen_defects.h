/* Finds the pattern defects in a view, once the glass has been located. */
#pragma once

#include "sequences/vision/levels.h"

typedef struct {
    DefectCode code;
    int column, row; /* -1 if the defect has no column, or no row. */
} SeenDefect;

/* With more defects than this, a single wrong-display defect is reported instead. */
enum { SEEN_DEFECTS_MAX = 64 };

typedef struct {
    SeenDefect list[SEEN_DEFECTS_MAX];
    int count;
    double uniformity; /* In percent; NAN if the picture is wrong. */
    int dusty;         /* The number of pixels that look darker only because of dust. */
} SeenDefects;

void seen_defects_find(const Levels *levels, const Profile *profile, SeenDefects *seen_defects);
void seen_defects_set_wrong_display(SeenDefects *seen_defects);
bool seen_defects_have(const SeenDefects *seen_defects, SeenDefect seen_defect);
/*
 * Returns the limit in percent: the datasheet's limit if there is one, or else the profile's
 * threshold.
 */
double seen_defects_uniformity_limit(const Profile *profile);
