/* The options of the commands that write a report: its language, and whose it is. */
#pragma once

#include "reports/letterhead.h"
#include "ui/cli/cli.h"

extern const GOptionEntry report_options[];

/* Makes --language the language of the moment, and gives the company as it was typed. */
bool report_options_finish(Company *company, GError **error);
