/* State and functions shared by the parts of the interview. */
#pragma once

#include "fixtures/benches/bench.h"
#include "station/setup/interview.h"

typedef struct {
    const Interviewer *interviewer;
    const Bench *model; /* The shipped bench that is used as a template. */
    GString *text;
    GStringChunk *answers;
    bool stopped; /* Once set, every question gets its default answer. */
} Interview;

/* Asks until the answer is valid. The returned string lasts as long as the interview. */
const char *interview_ask(Interview *interview, const char *usual, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
void interview_tell(Interview *interview, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Replaces the template bench's instruments with the user's own. */
void interview_instruments(Interview *interview);
