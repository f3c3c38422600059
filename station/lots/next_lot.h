/* The severity of the supplier's next lot, as stored with each verdict. */
#pragma once

#include "station/sampling/switching.h"

/* Returns a new phrase (see base/phrase.h) for the switching states of the two classes. */
char *next_lot_phrase(const Switching *major, const Switching *minor);
/* Returns text such as "Major tightened, Minor normal" in the current language, or NULL for NULL.
 */
char *next_lot_words(const char *phrase);
