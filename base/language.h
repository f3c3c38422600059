/* Text that is stored is English, and is put into the reader's language when it is shown. */
#pragma once

#include "base/error.h"

/*
 * Puts a message that was made from a text of the catalogue, in English or in Chinese, into the
 * language of the moment. Any other text is copied as it is. NULL for NULL.
 */
char *language_retranslate(const char *message);
/* The same, for a message whose values are people's text: a man named Max keeps his name. */
char *language_retranslate_keeping_values(const char *message);
/* As language_retranslate(), into English. */
char *language_in_english(const char *message);
