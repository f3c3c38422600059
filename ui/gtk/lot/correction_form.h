/* The form for editing what the operator saw and typed for a unit, prefilled from the record. */
#pragma once

#include "station/lots/lot.h"

/* @changed is called whenever a person changes the form. */
void correction_form_build(void (*changed)(void));
/* @lot must have its profile and sequence loaded. */
void correction_form_fill(const Lot *lot, const Unit *unit);
/* Returns the form's contents as the items of a Correction. The caller frees them. */
char **correction_form_read(void);
/* Keys 1 to 6 toggle a defect. Other keys go to the flaw panel. */
void correction_form_answer(unsigned key);
