/* Whether two suppliers' names could be one company's. A guess, for a person to settle. */
#pragma once

#include "base/error.h"

/* The words that tell a company from others: without legal form, accents or punctuation. */
char *similarity_key(const char *name);
/* Whether two cores are the same, a slip apart, or one a part of the other. */
bool similarity_is_close(const char *a, const char *b);
