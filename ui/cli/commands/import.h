/* The "lots import" subcommand, whose options are parsed with those of "lots". */
#pragma once

#include "ui/common/command.h"

extern const GOptionEntry import_options[];

/* Imports the receiving list at @path. Returns the exit status. */
int import_list(const char *path, GError **error);
