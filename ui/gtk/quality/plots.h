/* The two charts that plot one point per lot. Each chart fills its widget. */
#pragma once

#include "station/control/current_charts.h"

#include <gtk/gtk.h>

/* Highlights the lot at index @chosen, unless @chosen is -1. */
void plot_control(GtkWidget *widget, cairo_t *cairo, const CurrentChart *chart, int chosen);
/* Plots the most recent of @lots, which are LotResult rows. */
void plot_defect_rates(GtkWidget *widget, cairo_t *cairo, const Rows *lots);
