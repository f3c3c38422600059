/*
 * A recipe is everything that defines how a unit is tested: the profile, sequence, bus, supply and
 * options. A corner is one combination of bus, supply, logic voltage and panel voltage. The
 * sequence runs once at each corner. The functions here need no hardware.
 */
#pragma once

#include "sequences/audit/plan.h"
#include "sequences/baseline.h"
#include "sequences/record.h"
#include "sequences/sequence.h"

typedef struct Calibration Calibration;

/* Classifies cosmetic @flaws, and adds a Defect to @defects for each rule that they break. */
typedef bool (*Grader)(const Profile *profile, char **flaws, Rows *defects, GError **error);

typedef struct {
    const Profile *profile;
    const Sequence *sequence;
    BusKind bus;
    Supply supply;
    int i2c_address;
    bool stop_at_first_failure;
    bool first_unit, in_lot;
    const char *capture_folder;
    bool keep_captures; /* Also save logic captures that pass. */
    Grader grade;
    const Rows *baselines; /* Baselines from the self-test, at most one per rail; or NULL. */
    const Calibration *calibration; /* The camera's calibration. Set if a step uses the camera. */
    bool learning;   /* Steps also record the raw figures from which thresholds are derived. */
    AuditPlan audit; /* The audit plan for the current unit. */
} Recipe;

/*
 * Checks, without touching hardware, that the module and the bench support everything in the
 * sequence. Sets @roles to a bit mask of the instruments needed.
 */
bool recipe_check(const Recipe *recipe, const Bench *bench, unsigned *roles, GError **error);

/* Returns a new array with a PowerSetup for each corner. Each supply's test voltages come first. */
GArray *recipe_corners(const Recipe *recipe);
bool recipe_is_at_test_voltages(const Recipe *recipe, const PowerSetup *power);
/* @bench may be NULL. */
StepSetting recipe_setting(const Recipe *recipe, const Bench *bench, const PowerSetup *corner);
/* Returns the defects that this recipe would detect on any unit that had them. */
DefectSet recipe_finds(const Recipe *recipe);
/* Returns those of recipe_finds() that @bench has no instrument for. */
DefectSet recipe_bench_lacks(const Recipe *recipe, const Bench *bench);
