/* The station's own sentences in a lot's records, which it stored in its language of that day. */
#pragma once

#include "station/lots/lot.h"

/* In the language of the moment if the station gave it; a person's stays as it was typed. */
char *reason_retranslate(const char *reason);

/* Puts the reasons of @lot's plans and events into the language of the moment. */
void lot_retranslate(Lot *lot);
