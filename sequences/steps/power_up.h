/* The part of the power-up step that later steps call. */
#pragma once

#include "sequences/run.h"

/*
 * Lights the panel to check its contact, once per power-up. If there is no contact, asks the
 * operator to reseat the unit. If that does not help, fails the unit and sets run->halted.
 */
bool power_up_check_panel_contact(Run *run, GError **error);
