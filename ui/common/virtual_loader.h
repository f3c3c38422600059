/*
 * An Operator for the virtual bench. Nobody can touch a virtual socket, so the loader performs each
 * action that the person confirms: removing units, inserting units, and moving the lid.
 */
#pragma once

#include "fixtures/virtual/launch.h"
#include "sequences/operator.h"

typedef struct {
    VirtualBench *bench;
    Operator person;
    bool instruments_only; /* Another command owns the bench and its socket. */
    bool answers;          /* The simulated operator answers. @person only gets notices. */

    /* The current unit. */
    const Profile *profile;
    Seating seating;
} VirtualLoader;

/* @loader must outlive the returned Operator, and its bench must be set before the first prompt. */
Operator virtual_loader_operator(VirtualLoader *loader);
