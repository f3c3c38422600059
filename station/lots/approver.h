/* Who may approve a change to a lot. */
#pragma once

#include "station/lots/lot.h"

/* Refuses an @approver who inspected the lot, or who is the @person making the change. */
bool approval_check(Db *db, const Lot *lot, const char *person, const char *approver,
                    GError **error);
