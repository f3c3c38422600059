/* Takes the deliveries of a receiving list into the records. */
#pragma once

#include "station/receiving/lists/list.h"

typedef struct {
    bool new_deliveries; /* A lot that is stored with other facts is another delivery of it. */
    bool dry_run;        /* Gives the same answer, and stores nothing. */
} ImportOptions;

/*
 * Stores all of the list's receipts or none. One that is there already, with the same facts, is not
 * added again, and gets 0 as its delivery. Another supplier's is always another delivery.
 */
bool receiving_import(Db *db, List *list, ImportOptions options, int *added, GError **error);
