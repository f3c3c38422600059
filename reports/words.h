/*
 * The text that a report prints for the names and codes in the records, in the current language.
 * The caller frees each result that is not const.
 */
#pragma once

#include "db/store.h"
#include "sequences/record.h"

/*
 * Like _(), for an English @text whose translation depends on @context. Both must be string
 * literals.
 */
#define C_(context, text) words_or(context "\004" text, text)
const char *words_or(const char *key, const char *untranslated) G_GNUC_FORMAT(2);

/*
 * Translates a stored name or a profile's text. Returns @name itself if it is NULL or has no
 * translation.
 */
const char *words_of(const char *name);
/* Returns a measurement's name, with its colour area and its phase. */
char *words_of_measurement(const char *name, Phase phase);
/* Translates conditions such as "all pixels on, spi4, VDD 3 V". Returns NULL for NULL. */
char *words_of_conditions(const char *conditions);
/*
 * Translates an instrument's section name in the bench file, such as "meter vcc". Returns NULL for
 * NULL.
 */
char *words_of_role(const char *role);
/*
 * Translates the stored description of a repeated failure, such as "missing-line, row 5 (step
 * scan)".
 */
char *words_of_failure(const char *failure);
/*
 * Returns a plan's code letter, and the letter that the sampling table's arrow leads to: "D → F".
 */
char *words_of_letters(const Plan *plan);

/*
 * Returns @text on one line, truncated with "…" if it is wider than @columns. A wide character
 * takes two columns.
 */
char *words_cut(const char *text, int columns);
