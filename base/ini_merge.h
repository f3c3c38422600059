/* Merges an INI file with the base file that it overrides. */
#pragma once

#include "base/ini.h"

/*
 * Returns a new Ini in which the keys of @over replace those of @base. Its source is the complete
 * merged text, and its errors name the file that each key came from. Entries of either file that
 * are in the set @left_out are omitted. @blocks is the @group argument of ini_parse_blocks().
 */
Ini *ini_merge(const Ini *base, const Ini *over, GHashTable *left_out, const char *blocks,
               GError **error);
