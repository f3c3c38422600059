/*
 * A view of the quality engineer's page. To add one: write its @name.c and @name.ui in this folder,
 * give quality.ui a button "view-@name", and list the view and its key in quality.c.
 */
#pragma once

#include "ui/gtk/records/browsing.h"

typedef struct {
    const char *name;
    const char *text; /* The scrolled window that Page Up and Page Down move. */
    void (*build)(void);
    /* Reloads off the GTK thread, then calls quality_show() or quality_show_nothing(). */
    void (*load)(void);
} QualityView;

extern const QualityView view_approvals, view_scorecards, view_control, view_inspectors;

/* Returns whether simulated lots are selected instead of real lots. */
bool quality_is_simulated(void);

/* Shows @view under the line @summary, if @view is still selected. */
void quality_show(const QualityView *view, const char *summary, const char *focus);
/* Shows that @view is empty, and explains what would appear in it. */
void quality_show_nothing(const QualityView *view, const char *title, const char *text);
