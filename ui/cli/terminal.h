/* The operator at a terminal. Prompts and progress go to standard error. */
#pragma once

#include "sequences/operator.h"
#include "station/lots/lot.h"

Operator terminal_operator(void);
/* Returns whether standard input and standard error are both terminals, so a person can answer. */
bool terminal_has_person(void);
/*
 * Asks for the inspector's name, and sets @name unless the answer is empty. Fails on a stop request
 * or at the end of input.
 */
bool terminal_ask_inspector(char **name, GError **error);
/* Reads a line outside any test. Returns NULL on a stop request or at the end of input. */
char *terminal_read_line(void);
/* A Session's on_unit callback. Shows the progress, and each unit that did not pass. */
void terminal_show_unit(const Unit *unit, const Lot *lot);
/* Clears the progress bar. */
void terminal_clear_progress(void);
