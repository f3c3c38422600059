/*
 * Locates the program's files. The build tree is laid out like an installation, so the program runs
 * from either.
 */
#pragma once

#include "base/error.h"

/* A path below the installation's prefix, such as "lib/oledqc/oledqc-worker". */
char *paths_installed(const char *relative);

/* The database used when none is named. */
char *paths_default_database(void);

/* The path of the user's bench file, whether or not the file exists. */
char *paths_configured_bench(void);

/* The sorted names of the user's files and the shipped files in @folder, such as "modules". */
char **paths_list(const char *folder);

/* Returns the path of the user's file called @name, or else of the shipped file, or NULL. */
char *paths_named(const char *folder, const char *name, bool shipped_only);

/*
 * Returns the path of the user's or the shipped file called @name, in any letter case. Failing
 * that, returns a copy of @name if it is a path. @what names the kind of file in the error.
 */
char *paths_find(const char *folder, const char *what, const char *name, GError **error);
/* Whether @name is a file's path, and not the name of a profile, bench or sequence. */
bool paths_is_path(const char *name);
