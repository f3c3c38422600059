/*
 * Guesses whether two supplier names belong to the same company. A person makes the final decision.
 */
#pragma once

#include "base/error.h"

/* Returns a copy of @name without its legal form, accents or punctuation. */
char *similarity_key(const char *name);
/*
 * Returns whether two results of similarity_key() are equal, differ only by typing mistakes, or one
 * contains the other.
 */
bool similarity_is_close(const char *a, const char *b);
