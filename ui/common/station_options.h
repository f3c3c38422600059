/* The options of every command that tests units. */
#pragma once

#include "ui/common/command.h"
#include "ui/common/workplace.h"

extern StationOptions station;

extern const GOptionEntry station_option_entries[], virtual_option_entries[];

/* Checks the virtual bench's options, after parsing. */
bool virtual_options_finish(GError **error);

/* Checks both the station's options and the virtual bench's. */
bool station_options_check(bool simulated_by_default, GError **error);

/*
 * Checks the options and prepares the process to use the bench. For the virtual bench, this
 * re-executes the program with the stand-in libusb, so call it before anything that must not happen
 * twice.
 */
bool station_options_finish(bool simulated_by_default, GError **error);
