/* Wraps text to a terminal's width. */
#pragma once

#include <glib.h>
#include <stdio.h>

/* The width of @text in terminal cells: 2 per Chinese character, and 0 per combining mark. */
int wrap_columns(const char *text);

/*
 * Returns a copy of @text in lines of at most @width cells, broken at spaces and between Chinese
 * characters. Wrapped lines keep their indent, a "[key]" stays with the word after it, and a word
 * longer than a line is not split. The copy is unchanged if @width is 0 or @text is not UTF-8.
 */
char *wrap_text(const char *text, int width);

/* Returns the terminal's width, or 0 if @stream is not a terminal of known size. */
int wrap_width_of(FILE *stream);
/* As fprintf(), but wrapped to the width of @stream. The output must start on a new line. */
void wrap_print(FILE *stream, const char *format, ...) G_GNUC_PRINTF(2, 3);
