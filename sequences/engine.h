/* Runs a sequence on one unit, and gives the verdict. */
#pragma once

#include "sequences/operator.h"
#include "sequences/sequence.h"

/* Classes cosmetic flaws, and adds to @defects a Defect for each rule that they break. */
typedef bool (*Grader)(const Profile *profile, char **flaws, Rows *defects, GError **error);

typedef struct {
    const Profile *profile;
    const Sequence *sequence;
    BusKind bus;
    Supply supply;
    int i2c_address;
    bool stop_at_first_failure;
    bool first_unit;
    const char *capture_folder;
    bool keep_captures; /* Good ones too. */
    Grader grade;
} Recipe;

/*
 * Checks, without touching hardware, that the module and the bench can do all that the sequence
 * asks. @roles gets the instruments needed, as bits.
 */
bool engine_check(const Recipe *recipe, const Bench *bench, unsigned *roles, GError **error);

/* Fills in @unit's results and verdict. The module is unpowered on return, whatever happened. */
void engine_run(const Recipe *recipe, Fixture *fixture, const Operator *operator, Unit * unit);
