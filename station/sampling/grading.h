/* Classifies one unit's cosmetic flaws by the profile's tables. */
#pragma once

#include "sequences/record.h"

typedef struct {
    DefectClass worst;
    GPtrArray *reasons; /* A sentence for each rule that applied, whether or not it was broken. */
    Rows defects;       /* A Defect for each broken rule. */
} Grade;

void grade_clear(Grade *grade);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Grade, grade_clear)

bool grade_flaws(const Profile *profile, char **flaws, Grade *grade, GError **error);

/* Implements the engine's Grader callback. */
bool grade_to_defects(const Profile *profile, char **flaws, Rows *defects, GError **error);
