/*
 * Translates the program's texts. It reads the catalogue itself, because the C library's gettext
 * translates nothing on a computer whose only locale is C.UTF-8.
 */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define _(text) translate(text)
/* Marks a text for the catalogue, where it is translated later. */
#define N_(text) text

typedef enum { LANGUAGE_ENGLISH, LANGUAGE_CHINESE } Language;

/*
 * Sets the language of the whole program, which starts in English. Call it before any thread
 * starts. Returns false, and changes nothing, if that language's catalogue cannot be read.
 */
bool translation_set_language(Language language);
/* The language that _() gives in this thread. */
Language translation_language(void);

/*
 * Returns @english itself if it has no translation. Never change or free the result: as with
 * gettext(), it is not const only so that it can be put in a record's fields.
 */
char *translate(const char *english) G_GNUC_FORMAT(1);

/* Each English text of the Chinese catalogue, followed by its translation. Do not free it. */
const GPtrArray *translation_pairs(void);

/* While one of these is in scope, _() gives English in this thread. Records are stored so. */
typedef struct {
    bool was_forced;
} English;

English english_begin(void);
void english_end(English *english);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(English, english_end)
