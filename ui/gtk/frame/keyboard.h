/* Routes each key to a shortcut, to the page as an answer, or to the focused widget. */
#pragma once

#include <stdbool.h>

void keyboard_build(void);
/* Keeps any key that was already pressed from answering the next question. */
void keyboard_forget(void);
/* Returns whether Esc would now cancel a form rather than stop the bench. */
bool keyboard_escape_cancels(void);
