/* A person's decision to change the severity of inspection. */
#pragma once

#include "db/store.h"
#include "station/people/signature.h"

typedef struct {
    const char *supplier;
    const Profile *profile;
    bool simulated;
    DefectClass defect_class;
    Severity severity;
    Change change;
} SwitchDecision;

/*
 * Records a tightening, or a change that the standard leaves to a person. Fails for any other
 * change.
 */
bool decide_switch(Db *db, const SwitchDecision *decision, GError **error);
