/*
 * Lets a program that drives the window, such as a test, wait until its input has been acted on.
 * The program deletes the window's X property OLEDQC_STATE. Once no key, typing pause or query
 * of the records is outstanding, the window sets it again, to what the station is doing: "idle",
 * "asking" or "working".
 */
#pragma once

#include <glib.h>

/* Call this before the main loop starts. The window must be shown by then. */
void settle_build(void);

/* Like g_timeout_add(), for a timer that finishes acting on input. The window waits for it. */
guint settle_timeout_add(guint interval_ms, GSourceFunc function);
