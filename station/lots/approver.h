/* Who may approve a change to a lot. */
#pragma once

#include "station/lots/lot.h"

/* Fails if @approver inspected the lot or is the @person making the change. */
bool approval_check(Db *db, const Lot *lot, const char *person, const char *approver,
                    GError **error);
