/* The commands that several controllers share. */
#pragma once

#include "drivers/controllers/model.h"

/* The commands that every supported controller has. */
extern const CommandSpec common_commands[];
/* The additional commands of Solomon's controllers and the SPD0301. */
extern const CommandSpec solomon_commands[];
