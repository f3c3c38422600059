/* Writes the user's configuration files, such as bench files, profiles and settings. */
#pragma once

#include "base/error.h"

/*
 * Writes @text to @path. If @text is NULL, only checks that the file could be written. A missing
 * folder is created if it is inside the user's configuration directory.
 */
bool config_file_write(const char *path, const char *text, GError **error);
/* If @path exists, copies it to the first unused name of "bench.ini.1", "bench.ini.2", etc. */
bool config_file_keep_old(const char *path, GError **error);
