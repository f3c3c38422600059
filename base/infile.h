/* Reads a whole binary file. */
#pragma once

#include "base/error.h"

/* Returns the file's contents. Fails if @path is not a regular file or is over @limit bytes. */
GBytes *infile_read(const char *path, size_t limit, GError **error);
