/* GTK's file dialog. It is not modal, so that the Stop button stays usable. */
#pragma once

#include <gtk/gtk.h>

/* Calls @take with the chosen path, unless the person cancels. */
void file_dialog_open(const char *title, void (*take)(const char *path));
/* Shows a Save dialog. The caller handles its "response" signal and destroys it. */
GtkWidget *file_dialog_save(const char *title);
