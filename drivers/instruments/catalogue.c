#include "drivers/instruments/catalogue.h"

#include "base/paths.h"
#include "base/text.h"

#include <math.h>

enum { INSTRUMENT_FORMAT = 1 };
#define FOLDER "instruments"

const char *const role_names[] = {
    N_("supply"),      N_("meter"), N_("voltmeter"), N_("analyzer"), N_("camera"),
    N_("colorimeter"), NULL};

static void read_ranges(Ini *ini, InstrumentModel *model)
{
    g_auto(GStrv) ranges = text_split(ini_text(ini, "ranges"), ",");
    for (char **range = ranges; *range; range++)
        if (model->range_count == METER_RANGES_MAX ||
            !quantity_parse(*range, "A", &model->ranges[model->range_count++], NULL))
            ini_reject(ini, "ranges", "list up to %d full scales, as in 100 uA, 1 mA.",
                       METER_RANGES_MAX);
    if (!ini_has(ini, "dials"))
        return;
    model->dials = text_split(ini_text(ini, "dials"), ",");
    model->counts = ini_int(ini, "counts", 100, G_MAXINT);
    if ((int)g_strv_length(model->dials) != model->range_count)
        ini_reject(ini, "dials", "name one position for each range.");
}

static const char *read_setter(Ini *ini, const char *key)
{
    const char *command = ini_text(ini, key);
    if (!strstr(command, "{value}"))
        ini_reject(ini, key, "it needs {value}, where the setting goes.");
    return command;
}

static void read_commands(Ini *ini, Role role, ScpiCommands *scpi)
{
    scpi->setup = ini_text(ini, "setup");
    scpi->error = ini_text(ini, "error");
    scpi->gap_seconds = ini_quantity_or(ini, "gap", "s", 0);
    if (role == ROLE_METER) {
        scpi->read = ini_text(ini, "read");
        scpi->function = ini_text(ini, "function");
        scpi->is_amps = ini_text(ini, "is-amps");
        if (ini_has(ini, "high-range") || ini_has(ini, "auto-range")) {
            scpi->high_range = ini_text(ini, "high-range");
            scpi->auto_range = ini_text(ini, "auto-range");
        }
    } else if (role == ROLE_SUPPLY) {
        scpi->outputs = ini_text(ini, "outputs");
        scpi->set_volts = read_setter(ini, "set-volts");
        scpi->set_amps = read_setter(ini, "set-amps");
        scpi->on = ini_text(ini, "on");
        scpi->off = ini_text(ini, "off");
        scpi->get_volts = ini_text(ini, "get-volts");
        scpi->get_amps = ini_text(ini, "get-amps");
        scpi->get_on = ini_text(ini, "get-on");
        scpi->get_measured = ini_text(ini, "get-measured");
        scpi->get_measured_amps = ini_text_or(ini, "get-measured-amps", NULL);
        scpi->first_on_bit = ini_int_or(ini, "first-on-bit", 0, 24, -1);
    } else {
        ini_reject(ini, NULL, "only a supply or a meter can be driven by commands.");
    }
}

static void read_model(Ini *ini, InstrumentModel *model)
{
    ini_enter(ini, "instrument");
    ini_check_format(ini, INSTRUMENT_FORMAT);
    model->role = (Role)ini_choice(ini, "role", role_names);
    model->title = ini_text(ini, "title");
    ini_text(ini, "source");
    model->identity = ini_text_or(ini, "identity", NULL);
    model->serialcomm = ini_text_or(ini, "serialcomm", NULL);
    model->open_seconds = ini_quantity_or(ini, "open-time", "s", 0);
    model->limit_error_amps = ini_quantity_or(ini, "limit-error", "A", NAN);
    model->integration_seconds = ini_quantity_or(ini, "integration", "s", NAN);
    model->interval_seconds = ini_quantity_or(ini, "interval", "s", NAN);
    model->start_seconds = ini_quantity_or(ini, "start-time", "s", NAN);
    model->bytes_per_second = ini_quantity_or(ini, "bytes-a-second", "", NAN);
    model->block_bytes = ini_quantity_or(ini, "block-bytes", "", NAN);
    if (model->role == ROLE_METER)
        read_ranges(ini, model);
    if (ini_enter(ini, "commands"))
        read_commands(ini, model->role, &model->scpi);
}

bool instrument_model_load(const char *driver, InstrumentModel *model, GError **error)
{
    *model = (InstrumentModel){.limit_error_amps = NAN,
                               .integration_seconds = NAN,
                               .interval_seconds = NAN,
                               .start_seconds = NAN,
                               .bytes_per_second = NAN,
                               .block_bytes = NAN};
    g_autofree char *path = paths_find(FOLDER, "instrument", driver, NULL);
    if (!path)
        return true;
    model->ini = ini_load(path, error);
    if (model->ini)
        read_model(model->ini, model);
    return model->ini && ini_finish(model->ini, error);
}

void instrument_model_clear(InstrumentModel *model)
{
    g_clear_pointer(&model->ini, ini_free);
    g_clear_pointer(&model->dials, g_strfreev);
}

char *instrument_model_near(const char *driver)
{
    g_auto(GStrv) names = paths_list(FOLDER);
    for (char **name = names; *name; name++)
        if (g_ascii_strncasecmp(*name, driver, strlen(driver)) == 0)
            return g_strdup(*name);
    return g_strdup(text_nearest((const char *const *)names, driver));
}

char *instrument_model_for(const char *identity)
{
    g_auto(GStrv) names = paths_list(FOLDER);
    for (char **name = names; *name; name++) {
        g_auto(InstrumentModel) model = {0};
        if (instrument_model_load(*name, &model, NULL) && model.identity &&
            strstr(identity, model.identity))
            return g_strdup(*name);
    }
    return NULL;
}
