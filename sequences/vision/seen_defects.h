/* The pattern defects that a located view shows. */
#pragma once

#include "sequences/vision/levels.h"

typedef struct {
    DefectCode code;
    int column, row; /* -1 where it has none. */
} SeenDefect;

/* More than this is no longer a flawed picture, but a wrong one. */
enum { SEEN_DEFECTS_MAX = 64 };

typedef struct {
    SeenDefect list[SEEN_DEFECTS_MAX];
    int count;
    double uniformity; /* In percent; NAN if the picture is wrong. */
    int dusty;         /* Pixels that look darker only because of dust. */
} SeenDefects;

void seen_defects_find(const Levels *levels, const Profile *profile, SeenDefects *seen_defects);
void seen_defects_set_wrong_display(SeenDefects *seen_defects);
bool seen_defects_have(const SeenDefects *seen_defects, SeenDefect seen_defect);
/* In percent: the datasheet's, or else the profile's own. */
double seen_defects_uniformity_limit(const Profile *profile);
