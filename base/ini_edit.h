/* Edits the text of an INI file, preserving its order and its comments. */
#pragma once

#include <glib.h>

/* Sets @key, adding the key and its section if they are missing. A NULL @value removes the key. */
void ini_edit_set(GString *text, const char *section, const char *key, const char *value);

/* Removes the section, with the comment just above it. */
void ini_edit_remove(GString *text, const char *section);
