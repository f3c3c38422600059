/* What the two pages that power a unit by hand, the bench's and the camera's, have in common. */
#pragma once

#include "station/runs/manual.h"
#include "ui/gtk/link/tasks.h"

#include <gtk/gtk.h>

/* Has @page-module, @page-bus and @page-supply offer the one choice of unit. */
void manual_page_offer_unit(const char *page);
/* Its profile is NULL until a module is chosen, and lasts while the bench is busy. */
ManualUnit manual_page_unit(void);
/* Calls @handler whenever the module is chosen, and whenever the bench becomes busy or free. */
void manual_page_on_change(void (*handler)(void));
/* Whether either page has a unit on. Either can power it down. */
bool manual_page_is_powered(void);
/* Sets those three and @page-power. */
void manual_page_show_controls(const char *page);

/* The first member of a task that powers the chosen unit. */
typedef struct {
    Task task;
    ManualUnit unit;
} ManualTask;

/* Gives the station's thread @work for the chosen unit. @done must begin with
 * manual_page_released(). */
void manual_page_power_up(void (*work)(Task *task), void (*done)(Task *task));
/* On the station's thread, first of all. */
bool manual_page_seat_unit(ManualTask *order);
/* A stop is the usual end, and no error. */
void manual_page_released(Task *task);

/* Whether @key asks to see a blanked picture again. */
bool manual_page_key_unblanks(unsigned key);
/* A dark area, with @text in the middle unless that is NULL. */
void manual_page_draw_no_picture(GtkWidget *widget, cairo_t *cairo, const char *text);
