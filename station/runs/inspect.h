/* The inspect loop, which every front end runs. */
#pragma once

#include "station/session/session.h"

typedef struct {
    double temperature, humidity; /* NAN to ask, for a lot that has none yet. */
    int retest_position;          /* A unit of the sample to test again first, or 0. */
    const char *retest_reason, *approver;
} InspectOptions;

/* Tests what is left of the sample, and judges the lot. A stop or an error leaves it open. */
bool inspect_lot(Session *session, Lot *lot, const InspectOptions *options, GError **error);

/* Tests a unit of a lot until it has a verdict, or the operator gives up. @record stores each try.
 */
typedef void (*UnitRecorder)(Session *session, Lot *lot, Unit *unit, void *data);
bool inspect_unit(Session *session, Lot *lot, const LoadRequest *order, UnitRecorder record,
                  void *data, GError **error);
