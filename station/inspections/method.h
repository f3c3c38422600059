/* How a lot is inspected: its profile, sequence, bus and supply. Once it has begun, they stay. */
#pragma once

#include "station/inspections/lot_open.h"

/* Either is NULL if the request names none. */
typedef struct {
    Profile *profile;
    Sequence *sequence;
} Method;

bool method_load(const LotRequest *request, Method *method, GError **error);
void method_clear(Method *method);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Method, method_clear)

/* Loads the documents of a lot that has begun, and refuses a request that asks for others. */
bool method_check_same(Db *db, Lot *lot, const LotRequest *request, const Method *given,
                       GError **error);

/*
 * Gives a resubmitted @lot the method of @rejected. A sequence that finds no less may take the
 * place of its own; any other change takes an approver. Takes what it needs from both.
 */
bool method_inherit(Db *db, Lot *lot, Lot *rejected, const LotRequest *request, Method *given,
                    GError **error);
