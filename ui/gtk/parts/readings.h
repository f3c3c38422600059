/* The measurements of the unit in the socket, each as a bar against its limits. */
#pragma once

#include "sequences/record.h"

#include <gtk/gtk.h>

/* Replaces the readings with a copy of @measurements. NULL clears them. */
void readings_set(const Rows *measurements);
/*
 * Adds a reading. If @is_judged is false, the reading is live and replaces the last reading of the
 * same name.
 */
void readings_add(const Measurement *measurement, bool is_judged);
/* Makes the drawing area @id show the currents, or the other readings if @currents is false. */
void readings_show_in(const char *id, bool currents);
