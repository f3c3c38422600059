/* Answers a prompt using only what a person at the virtual bench could see. */
#pragma once

#include "fixtures/virtual/launch.h"
#include "sequences/operator.h"

void simulated_operator_answer(VirtualBench *bench, const Prompt *prompt, Answer *answer);
