/* Which sequences a bench can run on which modules. */
#pragma once

#include "base/fields.h"
#include "fixtures/benches/bench.h"

typedef struct {
    char *module;
    char *sequences; /* The sequences that can run, separated by commas; or NULL. */
    char *obstacle;  /* Why the first unusable sequence cannot run, or NULL. */
} Ability;

extern const Layout ability_layout;

/* Adds an Ability for each installed module, on its default bus and supply. */
void bench_abilities(const Bench *bench, Rows *abilities);
