/* Phrases that describe flaws and the rules that grade them. The caller frees each result. */
#pragma once

#include "fixtures/profiles/flaws.h"

/* Describes the flaw's dimensions. Returns NULL if the flaw has none. */
char *flaw_size_phrase(const Flaw *flaw);
/* Describes the sizes that @row applies to. */
char *flaw_row_phrase(const FlawRow *row);
/* Describes the limit that a flaw exceeds if it fits no row of @table. */
char *flaw_limit_phrase(const FlawTable *table);

/* Describes everything that @table allows. The result is translated text, not a stored phrase. */
char *flaw_limits_words(const GArray *tables, const FlawTable *table);
