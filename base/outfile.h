/* Atomic file output: the file appears complete or not at all. */
#pragma once

#include "base/error.h"

#include <stdio.h>

typedef struct {
    char *path;
    char *temporary; /* In @path's folder; for libraries that need a file name. */
    FILE *stream;    /* Open on @temporary. */
} Outfile;

Outfile *outfile_open(const char *path, GError **error);
/* Flushes to the disk and moves the file into place. */
bool outfile_commit(Outfile *file, GError **error);
/* Removes the temporary file unless it was committed. */
void outfile_free(Outfile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Outfile, outfile_free)

/* Fails if the output @path is the same file as @input. */
bool outfile_check_distinct(const char *path, const char *input, GError **error);

/* Returns a copy of @name in which characters that are unsafe in a file name become "_". */
char *outfile_safe_name(const char *name);
