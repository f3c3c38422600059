/* Imports the deliveries of a receiving list into the database. */
#pragma once

#include "station/receiving/lists/list.h"

typedef struct {
    /* Treat a row whose lot is already stored with different details as a new delivery. */
    bool new_deliveries;
    bool dry_run; /* Report the same result, but store nothing. */
} ImportOptions;

/*
 * Stores all of the list's receipts or none. A receipt that is already stored with the same details
 * is skipped, and its delivery number is set to 0. The same lot number from another supplier is
 * always a new delivery.
 */
bool receiving_import(Db *db, List *list, ImportOptions options, int *added, GError **error);
