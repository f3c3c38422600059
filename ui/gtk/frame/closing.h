/*
 * Every way out of the window: its close button, a restart, a signal, and a display that is lost.
 * The GTK thread can block on the X server at any time, so a thread of its own closes the bench.
 * That thread also stops the test if the window stops responding.
 */
#pragma once

/* Closes the window. Call this on the GTK thread. */
void closing_request(void);

/* Runs the main loop until the window closes, and returns once the bench is closed too. */
void closing_run_main_loop(void);

/* Returns the program's exit status once the bench is closed. */
int closing_exit_status(void);
