/* A file that appears whole or not at all. */
#pragma once

#include "base/error.h"

#include <stdio.h>

typedef struct {
    char *path;
    char *temporary; /* Beside @path, for libraries that write by name. */
    FILE *stream;    /* Open on @temporary. */
} Outfile;

Outfile *outfile_open(const char *path, GError **error);
/* Flushes to the disk and moves the file into place. */
bool outfile_commit(Outfile *file, GError **error);
/* Removes the temporary file unless it was committed. */
void outfile_free(Outfile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Outfile, outfile_free)

/* Refuses an output @path that is the same file as @input. */
bool outfile_check_distinct(const char *path, const char *input, GError **error);

/* @name with whatever is unsafe in a file name replaced. */
char *outfile_safe_name(const char *name);
