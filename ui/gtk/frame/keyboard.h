/* Routes each key to a shortcut, to the page as an answer, or to the focused widget. */
#pragma once

#include <stdbool.h>

void keyboard_build(void);
/* Keeps any key that was already pressed from answering the next question. */
void keyboard_forget(void);
/* Returns whether Esc would now cancel a form rather than stop the bench. */
bool keyboard_escape_cancels(void);

/*
 * Returns when the key or click that is being acted on was made, by the display's clock. A busy
 * window acts late, so its own clock could take a bounce for a second, deliberate press.
 */
double keyboard_input_seconds(void);
/* Returns whether that input came less than @seconds after the input at the time @earlier. */
bool keyboard_input_is_within(double seconds, double earlier);
