/*
 * The draft is what the operator has entered for a question that is not answered yet. The station
 * thread can read it at any time, so it is recorded however the question ends, with no help from
 * the window.
 */
#pragma once

#include "sequences/operator.h"

/* Replaces the draft. Takes ownership of the contents of @findings. Call this at every change. */
void draft_set(Answer *findings);
/* Asks through the window. If the question is interrupted, @answer gets the draft's findings. */
void draft_ask(void *data, const Prompt *prompt, Answer *answer);
