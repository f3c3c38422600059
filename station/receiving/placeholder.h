/*
 * Placeholders that people and ERPs write for a missing value. Used as a name, a placeholder would
 * be shared by unrelated goods.
 */
#pragma once

#include "base/error.h"

/* Returns whether @text is "N/A", "TBD", a dash or the like. Returns false for NULL. */
bool is_placeholder(const char *text);
