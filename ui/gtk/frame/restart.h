/*
 * The window restarts to change its language or its bench. GTK reads its texts only once, and the
 * virtual bench needs a different libusb, which only a new process can load.
 */
#pragma once

#include "base/error.h"

/* Saves the environment for the restart. Call this before anything changes the environment. */
void restart_prepare(void);

/*
 * The next three functions close the window for a restart, unless the bench is busy. @page is a
 * value of --page.
 */
void restart_in_other_language(const char *page);
/* @bench is a value of --bench, or NULL for the configured bench. */
void restart_on_bench(const char *bench, const char *page);
void restart_as_before(void);

/* Call this after the window closes. Returns only if no restart was requested, or on an error. */
bool restart_if_asked(GError **error);

/* Returns the language last chosen in the window, or NULL. The caller frees it. */
char *restart_remembered_language(void);
