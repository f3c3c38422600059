/*
 * A phrase is a sentence stored as a code and its values, such as ["too-large",0.3,0.25], so that
 * it can be put into words later and in any language.
 */
#pragma once

#include "base/error.h"

#include <stdarg.h>

/*
 * In @text, which is marked with N_(), {1} to {9} stand for the values. A value's kind follows a
 * colon: {1} is literal text, {1:word} is text to translate, {1:n} is an int, and {1:A} is a double
 * in that unit. {1:value} takes a double and then its unit, and {1:phrase} takes another phrase.
 * {1:list} and {1:choice} take a GPtrArray of phrases, joined by "and" and "or" respectively. Once
 * a @code has been released, the order and kinds of its values must never change.
 */
typedef struct {
    const char *code; /* NULL ends a list. */
    const char *text;
} PhraseForm;

/* Returns a new phrase. Pass the values in numerical order; @form's text must use every value. */
char *phrase_new(const PhraseForm *form, ...);
char *phrase_new_valist(const PhraseForm *form, va_list values);

/*
 * Returns @phrase as a new sentence in the current language. Returns NULL if @phrase is NULL or its
 * code is not in @forms.
 */
char *phrase_words(const PhraseForm *forms, const char *phrase);
/* As phrase_words(), but always in English, for machine-readable output. */
char *phrase_english(const PhraseForm *forms, const char *phrase);
