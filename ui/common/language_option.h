/* The --language option of the window and of reports. */
#pragma once

#include "base/error.h"

/*
 * Makes _() translate into @given, "en" or "zh_CN", even if that locale is not installed. NULL
 * selects the desktop's language. Numbers keep a decimal point. Call this before any other thread
 * starts.
 */
bool choose_language(const char *given, GError **error);
