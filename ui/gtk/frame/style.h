/* The window's appearance. It is designed for 1366×768, and scales up on larger screens. */
#pragma once

#include <gtk/gtk.h>

void style_apply(void);
/* Returns the number of screen pixels per design pixel; at least 1. */
double style_scale(void);
GdkRectangle style_work_area(void);
