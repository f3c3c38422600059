/*
 * Distinguishes a scanned label from a name. A scanner types into whichever field has the cursor.
 */
#pragma once

#include "base/error.h"

/* A regular expression for GS, RS or EOT, including the substitutes that scanners send. */
extern const char scan_separator[];

/*
 * Returns whether @text is all or part of a label, even in a format that label_read() cannot read.
 */
bool scan_is_label(const char *text);

/* Checks an ID, a serial or a name with text_check(), and also rejects a scanned label. */
bool scan_check_name(const char *text, const char *what, GError **error);
