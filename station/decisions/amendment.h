/* Putting right, or striking out, a lot that was entered wrongly. Each leaves @lot as it then is.
 */
#pragma once

#include "station/lots/lot.h"
#include "station/people/signature.h"

/* What is not given is NULL, or -1, and stays as it is. */
typedef struct {
    const char *module, *supplier, *po, *date_code;
    int size;
} LotDetails;

/*
 * Another plan reopens the lot, and the units tested stay in its sample. Another part begins a new
 * inspection, which takes an approver if anything has failed.
 */
bool lot_amend(Db *db, Lot *lot, const LotDetails *details, const Change *change, GError **error);

/* It takes an approver if anything has failed. The records stay, and count for nothing. */
bool lot_void(Db *db, Lot *lot, const Change *change, GError **error);
