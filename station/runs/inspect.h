/* The inspection loop, which every front end uses. */
#pragma once

#include "station/session/session.h"

typedef struct {
    /* If both are NAN and the lot has no room readings yet, the operator is asked. */
    double temperature, humidity;
    int retest_position; /* The sample position of a unit to retest first, or 0. */
    const char *retest_reason, *approver;
} InspectOptions;

/* Tests the rest of the sample and judges the lot. After a stop or an error, the lot stays open. */
bool inspect_lot(Session *session, Lot *lot, const InspectOptions *options, GError **error);

/*
 * inspect_unit() tests a unit until it has a verdict or the operator gives up. @record stores each
 * attempt, and returns who is changing an earlier record by it, or NULL.
 */
typedef const Change *(*UnitRecorder)(Session *session, Gate *gate, Unit *unit, void *data);
bool inspect_unit(Session *session, Lot *lot, const LoadRequest *load_request, UnitRecorder record,
                  void *data, GError **error);
