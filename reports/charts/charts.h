/* The charts in reports. Each fills its canvas, and has its title along the top. */
#pragma once

#include "reports/charts/canvas.h"
#include "reports/summary.h"

typedef void (*Chart)(Canvas *canvas, const void *data);

/* @data is a Series. */
void chart_histogram(Canvas *canvas, const void *data);
void chart_control(Canvas *canvas, const void *data);

/* @data is a Summary. */
void chart_pareto(Canvas *canvas, const void *data);
void chart_map(Canvas *canvas, const void *data);
void chart_operating_characteristic(Canvas *canvas, const void *data);
void chart_trend(Canvas *canvas, const void *data);

/*
 * These two are for a page that has its own headings. @counts are DefectCounts, and the bars begin
 * at @top.
 */
void chart_pareto_bars(Canvas *canvas, double top, const Rows *counts);
void chart_control_titled(Canvas *canvas, const char *title, const Series *series);
/* Draws @text in the centre of a chart that has no data. */
void chart_say_empty(Canvas *canvas, const char *text);
