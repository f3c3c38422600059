#include "ui/cli/report_options.h"

#include "ui/common/language_option.h"

static struct {
    char *language;
    Company company;
} given;

const GOptionEntry report_options[] = {
    OPTION("language", &given.language, "en|zh_CN", "Of a report that people read (default: en)"),
    OPTION("company", &given.company.name, "NAME",
           "Your company (default: from ~/.config/oledqc/company.ini)"),
    OPTION("address", &given.company.address, "TEXT", "Its address"),
    OPTION("logo", &given.company.logo_path, "FILE", "Its logo, a PNG or JPEG"),
    {0},
};

bool report_options_finish(Company *company, GError **error)
{
    *company = given.company;
    return !given.language || choose_language(given.language, error);
}
