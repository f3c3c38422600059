/* Messages are stored in English, and translated into the current language when shown. */
#pragma once

#include "base/error.h"

/*
 * Translates an already formatted English or Chinese message into the current language, by matching
 * it against the translation catalogue. Other text is copied unchanged. Returns a new string, or
 * NULL if @message is NULL.
 */
char *language_retranslate(const char *message);
/*
 * As language_retranslate(), but the values within the message are not translated. Use this when
 * they are text that a user typed, so that a name such as "Max" is left alone.
 */
char *language_retranslate_keeping_values(const char *message);
/* As language_retranslate(), into English. */
char *language_in_english(const char *message);
