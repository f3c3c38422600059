/*
 * Makes stored text safe for a document. XML cannot hold most control characters, and Cairo
 * abandons a whole PDF at a Unicode noncharacter such as U+FFFF.
 */
#pragma once

#include <glib.h>

/*
 * Returns a copy of @text with U+FFFD in place of each noncharacter, each byte that is not UTF-8,
 * and each control character other than tab and line feed.
 */
char *printable_text(const char *text);

/* Formats HTML or SVG. Every argument is escaped, and is changed as printable_text() changes it. */
char *printable_markup(const char *format, ...) G_GNUC_PRINTF(1, 2);
char *printable_markup_va(const char *format, va_list args) G_GNUC_PRINTF(1, 0);
