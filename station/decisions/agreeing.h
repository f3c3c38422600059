/* Recording and ending a sampling plan agreed with a supplier. */
#pragma once

#include "db/store.h"
#include "station/people/signature.h"

/* Records @terms for @receipt's supplier and part. Empty @terms end the agreement. */
bool agreement_record(Db *db, const Receipt *receipt, const Rows *terms, const Change *change,
                      GError **error);
