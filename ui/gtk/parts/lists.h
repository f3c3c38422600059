/* Lists are tree views with a hidden number for each row. Headings and cells are tab-separated. */
#pragma once

#include <gtk/gtk.h>

typedef enum { ROW_BAD, ROW_REPLACED } RowStyle;

/* Empties the list @id. The headings are set on the first call only. */
void list_begin(const char *id, const char *headings);
void list_add(const char *id, int number, const char *cells, ...) G_GNUC_PRINTF(3, 4);
/* Sets the appearance of the row that was added last. */
void list_set_row_style(const char *id, RowStyle look);
/* Returns the selected row's number, or -1. */
int list_choice(const char *id);
/* Selects the first row with this number, if there is one. */
void list_choose(const char *id, int number);
void list_on_choice(const char *id, void (*handler)(void));
/* Shows @text whenever the list is empty. Call this once per list. @text is not copied. */
void list_set_placeholder(const char *id, const char *text);
