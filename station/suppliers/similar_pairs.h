/* Finds the close pairs among many supplier names, without comparing every pair. */
#pragma once

#include <glib.h>

/*
 * @keys holds results of similarity_key(). Returns a new array with a GArray of guint for each key:
 * the ascending indexes of the other keys for which similarity_is_close() is true.
 */
GPtrArray *similar_pairs_find(const GPtrArray *keys);
