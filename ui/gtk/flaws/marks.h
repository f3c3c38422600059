/* The symbol that is drawn for each kind of flaw. */
#pragma once

#include "fixtures/profiles/flaws.h"
#include "reports/charts/canvas.h"

/* Returns whether the flaw is on the flexible tail or the board, rather than on the glass. */
bool mark_is_on_tail(const FlawTable *table);
/* Draws the flaw's mark within @radius of @middle. */
void mark_draw(cairo_t *cairo, const FlawTable *table, Point middle, double radius);
