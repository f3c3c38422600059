/*
 * Reads standard input from a person, a scanner or a pipe. While waiting, each function calls the
 * prompt's idle callback, which keeps the fixture serviced.
 */
#pragma once

#include "sequences/operator.h"

/*
 * Reads a line, which the caller frees. Returns NULL at the end of input or on a stop request, and
 * an empty string if the prompt became ready without input. A line longer than LIMIT_LINE_BYTES is
 * truncated just past that limit, and then ends in a control character, so that it is no answer.
 */
char *keyboard_line(const Prompt *prompt);

/* Like keyboard_line(), but first discards keys left from earlier prompts and prints @invitation.
 */
char *keyboard_text(const Prompt *prompt, const char *invitation);

/*
 * Waits for one of @keys or 'q', and returns that key. A barcode scan never counts as an answer.
 * From a pipe, each answer is a line of its own.
 */
int keyboard_key(const Prompt *prompt, const char *keys, const char *legend);
