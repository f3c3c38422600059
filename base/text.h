/* Decoding, comparing and checking text from files and from the keyboard. */
#pragma once

#include "base/error.h"

/*
 * Converts @bytes to UTF-8 with LF line ends. If @encoding is NULL, detects it from the byte-order
 * mark or else the content, and fails if it is ambiguous. @name is used in error messages.
 */
char *text_decode(const char *bytes, size_t size, const char *encoding, const char *name,
                  GError **error);

/* The code page that text_decode() guesses for @bytes; NULL for Unicode or if it is ambiguous. */
const char *text_guessed_encoding(const char *bytes, size_t size);

/* Reads and decodes a file of at most @limit bytes. */
char *text_read_file(const char *path, size_t limit, const char *encoding, GError **error);

/* A copy without white space, no-break spaces or zero-width marks at either end. */
char *text_trim(const char *text);

/* A copy for comparing names: normalised, case-folded, with single spaces. */
char *text_key(const char *text);

/* Whether two names have the same text_key(). NULL counts as empty. */
bool text_same(const char *a, const char *b);

/* Checks that typed input is valid UTF-8, not blank, one line, and at most @max_chars long. */
bool text_check(const char *text, const char *what, int max_chars, GError **error);

/* The non-empty pieces of @text between any of @separators, trimmed. */
char **text_split(const char *text, const char *separators);

/* The index of @name in the NULL-terminated @names, in any letter case, or -1. */
int text_index(const char *const *names, const char *name);

/* text_index(), with an error that lists the choices. */
bool text_choose(const char *const *names, const char *name, const char *what, int *index,
                 GError **error);

/* Returns the entry of @names that @typo most likely misspells, or NULL if none is close. */
const char *text_nearest(const char *const *names, const char *typo);

/* Parses a whole number within @min and @max. */
bool text_to_int(const char *text, const char *what, int min, int max, int *value, GError **error);

/* Appends @item to @list, preceded by @separator unless @list is empty. */
void text_append_item(GString *list, const char *separator, const char *item);

/* @texts with @separator between them; NULL if there are none. */
char *text_join(const GPtrArray *texts, const char *separator);

/* Replaces the owned string at @field with a copy of @text. */
void text_set(char **field, const char *text);

/* The current time in UTC, as ISO 8601 with milliseconds. */
char *text_timestamp(void);

/* Shortens a text_timestamp() to "2026-03-25 14:07 UTC". Returns NULL if @timestamp is NULL. */
char *text_minute(const char *timestamp);

/* Today's local date as YYYY-MM-DD. */
char *text_today(void);
