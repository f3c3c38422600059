/* Access to the widgets of the .ui files by ID. Text is set as plain text, never as markup. */
#pragma once

#include "base/error.h"

#include <gtk/gtk.h>

/* Declares @text and formats the variable arguments after @format into it. */
#define FORMATTED(text, format)                                                                    \
    va_list args;                                                                                  \
    va_start(args, format);                                                                        \
    g_autofree char *text = g_strdup_vprintf(format, args);                                        \
    va_end(args)

/* Loads @folder/@name.ui, and returns the widget whose ID is @name. */
GtkWidget *ui_load(const char *folder, const char *name);
void *ui(const char *id);

void ui_show(const char *id, bool shown);
void ui_enable(const char *id, bool enabled);
void ui_style(void *widget, const char *style, bool on);
void ui_on(const char *id, const char *signal, void (*handler)(void));

/* Sets the text of a label, button or entry, or selects a combo box item by ID. NULL clears. */
void ui_set(const char *id, const char *text);
void ui_printf(const char *id, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Like ui_set(), but hides the widget if @text is NULL or empty. */
void ui_set_or_hide(const char *id, const char *text);
/* Returns an entry's text, or the ID of a combo box's selected item; never NULL. */
const char *ui_get(const char *id);
/* Returns the index of a combo box's selected item, or -1. */
int ui_choice(const char *id);
bool ui_ticked(const char *id);
/* Adds @names to a combo box, each shown translated. */
void ui_fill(const char *id, const char *const *names);

void ui_offer(const char *id, const char *choice, const char *text);
void ui_focus(const char *id);
/*
 * Makes the Enter that ends a scan select the entry's text instead of answering, so that the next
 * scan replaces the text.
 */
void ui_take_scans(const char *id);
/* Whether an entry has the focus. */
bool ui_is_typing(void);
/* Sets the minimum size of @widget in design pixels; -1 means no minimum. */
void ui_size(void *widget, int width, int height);

/* @style may be NULL. A paragraph wraps, and fills its row. */
GtkWidget *ui_new_label(const char *text, const char *style);
GtkWidget *ui_new_paragraph(const char *text, const char *style);
/* Destroys a container's children. */
void ui_empty(const char *id);

/* Adds a row to a table, which is a grid of labels. @cells is tab-separated. @style may be NULL. */
void table_add(const char *id, const char *style, const char *cells, ...) G_GNUC_PRINTF(3, 4);
