/* Runs a sequence on one unit, and gives the verdict. */
#pragma once

#include "sequences/operator.h"
#include "sequences/recipe.h"

/*
 * Runs the test and fills in @unit's results and verdict. A unit that had already failed when the
 * test was stopped gets a fail verdict and a message. The module is always unpowered on return.
 */
void engine_run(const Recipe *recipe, Fixture *fixture, const Operator *operator, Unit * unit);
