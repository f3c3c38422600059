/*
 * Translates the sentences that the station stored in a lot's records, in whichever language was
 * selected then, into the current language.
 */
#pragma once

#include "station/lots/lot.h"

/*
 * Returns a copy of @reason, in the current language if the station wrote it. A reason that a
 * person typed is unchanged.
 */
char *reason_retranslate(const char *reason);

/* Translates the reasons in @lot's plans and events into the current language. */
void lot_retranslate(Lot *lot);
