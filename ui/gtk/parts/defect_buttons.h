/* A row of buttons, one for each defect that an operator can see, with its sketch and its key. */
#pragma once

#include "fixtures/profiles/defects.h"

/* Fills the box @id. Clicking a button calls @press with that button's key. */
void defect_buttons_build(const char *id, void (*press)(unsigned key));
void defect_buttons_show(const char *id, DefectSet chosen);
/* Returns the code of the defect that @key selects, or -1. */
int defect_of_key(unsigned key);
