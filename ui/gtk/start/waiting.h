/* The list of lots that were received or begun, and have no verdict yet. */
#pragma once

#include "ui/gtk/app.h"

void waiting_refresh(void);
/* Returns the receipt of the selected lot, or NULL. */
const Receipt *waiting_choice(void);
