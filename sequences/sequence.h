/* A sequence file: the steps that test one unit. docs/files.md describes the keys. */
#pragma once

#include "sequences/step.h"

struct Sequence {
    Ini *ini; /* Owns every string in this struct. */
    const char *name, *version, *description;
    bool every_bus, every_supply, corners;
    double audit_percent; /* The percentage of units on which the operator is audited. */
    GArray *steps;
};

/* @name is a sequence's name or a path. */
Sequence *sequence_load(const char *name, GError **error);
Sequence *sequence_parse(const char *text, const char *name, GError **error);
void sequence_free(Sequence *sequence);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sequence, sequence_free)

const Step *sequence_step(const Sequence *sequence, int index);
/* Returns NULL if no step has that name, or if @name is NULL. */
const Step *sequence_step_named(const Sequence *sequence, const char *name);
int sequence_length(const Sequence *sequence);
/* Whether the sequence needs an operator for at least some modules. */
bool sequence_asks(const Sequence *sequence);
