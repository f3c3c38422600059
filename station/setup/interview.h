/*
 * Builds a bench file from the user's answers. Only the instruments that the user names are
 * contacted.
 */
#pragma once

#include "base/error.h"

typedef struct {
    /*
     * Returns the answer as a new string, or NULL to stop. An empty answer means @usual, unless
     * that is NULL.
     */
    char *(*ask)(void *data, const char *question, const char *usual);
    void (*tell)(void *data, const char *text);
    void *data;
} Interviewer;

/*
 * Returns the text of a valid bench file, which the caller frees. Returns NULL if the user stops or
 * no bridge is attached.
 */
char *interview_bench(const Interviewer *interviewer, GError **error);
