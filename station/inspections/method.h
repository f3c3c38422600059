/*
 * How a lot is inspected: its profile, sequence, bus and supply. These are fixed once the
 * inspection begins.
 */
#pragma once

#include "station/inspections/lot_open.h"

/* Each field is NULL if the request does not name it. */
typedef struct {
    Profile *profile;
    Sequence *sequence;
} Method;

bool method_load(const LotRequest *request, Method *method, GError **error);
void method_clear(Method *method);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Method, method_clear)

/*
 * Loads the profile and sequence of a lot that has begun. Fails if @request asks for a different
 * method.
 */
bool method_check_same(Db *db, Lot *lot, const LotRequest *request, const Method *given,
                       GError **error);

/*
 * Gives a resubmitted @lot the method of @rejected. Whatever @request names takes its place,
 * and the gate then decides whether that needs an approver. Moves the profile and
 * sequence that it uses out of @rejected or @given.
 */
bool method_inherit(Db *db, Lot *lot, Lot *rejected, const LotRequest *request, Method *given,
                    GError **error);
