/* Code shared by the two manual control pages: the bench page and the camera page. */
#pragma once

#include "station/runs/manual.h"
#include "ui/gtk/link/tasks.h"

#include <gtk/gtk.h>

/* Fills the combo boxes @page-module, @page-bus and @page-supply. Both pages share one choice. */
void manual_page_fill_unit_choices(const char *page);
/*
 * Returns the chosen unit. Its profile is NULL until a module is chosen, and stays valid while the
 * bench is busy.
 */
ManualUnit manual_page_unit(void);
/* Calls @handler whenever the module is chosen, and whenever the bench becomes busy or free. */
void manual_page_on_change(void (*handler)(void));
/* Returns whether either page has powered a unit. Either page can power the unit down. */
bool manual_page_is_powered(void);
/* Updates the three combo boxes of @page and its button @page-power. */
void manual_page_show_controls(const char *page);

/* The first member of a task that powers the chosen unit. */
typedef struct {
    Task task;
    ManualUnit unit;
} ManualTask;

/*
 * Runs @work for the chosen unit on the station thread. @done must call manual_page_released()
 * first.
 */
void manual_page_power_up(void (*work)(Task *task), void (*done)(Task *task));
/* Puts the unit in the virtual socket, if there is one. Call this first in @work. */
bool manual_page_seat_unit(ManualTask *job);
/* Marks the bench as free. A stop request is the normal end, so it is not shown as an error. */
void manual_page_released(Task *task);

/* Whether @key asks to see a blanked picture again. */
bool manual_page_key_unblanks(unsigned key);
/* Draws a dark area, with @text in the middle unless @text is NULL. */
void manual_page_draw_no_picture(GtkWidget *widget, cairo_t *cairo, const char *text);
