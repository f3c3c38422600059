/*
 * Guesses whether two supplier names belong to the same company. A person makes the final decision.
 */
#pragma once

#include "base/error.h"

/*
 * The shortest name that matches as a part of another. In bytes, so that two Chinese characters
 * count as much as a short word.
 */
enum { SIMILARITY_PART_MIN_BYTES = 4 };

/* Returns a copy of @name without its legal form, accents or punctuation. */
char *similarity_key(const char *name);
/*
 * Returns whether two results of similarity_key() are equal, differ only by typing mistakes, or one
 * contains the other.
 */
bool similarity_is_close(const char *a, const char *b);

/* Returns the letters of @key without its spaces, as a new zero-terminated array, and sets @count.
 */
gunichar *similarity_letters(const char *key, glong *count);
/* Returns how many typing mistakes are allowed if the longer name has this many @letters. */
int similarity_edits(glong letters);
