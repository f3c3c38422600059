/* What must be read with a lot's verdict, wherever that is shown. */
#pragma once

#include "station/lots/lot.h"

/* Translated sentences, the gravest first. Loads the lot's documents. */
GPtrArray *lot_remarks(Db *db, Lot *lot);

/* Why today's rules would not give an acceptance that an older release stored; or NULL. */
char *lot_warn_if_accepted_by_old_rules(const Lot *lot);
