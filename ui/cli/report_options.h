/* The options of the commands that write a report: the language and the company details. */
#pragma once

#include "reports/letterhead.h"
#include "ui/cli/cli.h"

extern const GOptionEntry report_options[];

/* Makes --language the current language, and sets @company from the options as typed. */
bool report_options_finish(Company *company, GError **error);
