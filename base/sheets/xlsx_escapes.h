/* A workbook may store any UTF-16 code unit as an escape such as _x000D_ (ECMA-376 §22.9.2.19). */
#pragma once

/* Returns printable_text() of @text, escaped so that a spreadsheet takes none of it for an escape.
 */
char *xlsx_escape(const char *text);
/* Returns a copy of @stored with its escapes decoded. U+FFFD replaces one that is no character. */
char *xlsx_unescape(const char *stored);
