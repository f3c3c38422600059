/*
 * An Operator for the virtual bench. Nobody can touch a virtual socket, so it does there whatever
 * the person says was done: it takes units out, puts them in, and works the lid.
 */
#pragma once

#include "fixtures/virtual/launch.h"
#include "sequences/operator.h"

typedef struct {
    VirtualBench *bench;
    Operator person;
    bool instruments_only; /* The bench is another command's, and so is its socket. */
    bool answers;          /* The simulated operator answers, and the person only listens. */

    /* The unit in hand. */
    const Profile *profile;
    Seating seating;
} VirtualLoader;

/* @loader must outlive it, and have its bench by the first prompt. */
Operator virtual_loader_operator(VirtualLoader *loader);
