/* Supplies and meters with no libsigrok driver, run by the commands in their instrument files. */
#include "base/text.h"
#include "drivers/instruments/worker/scpi_link.h"
#include "drivers/instruments/worker/serve.h"

#include <math.h>

#define OVERLOAD 9e37 /* SCPI's infinity is 9.9e37. */

static const ScpiCommands *commands;

static void open_instrument(const OpenRequest *open_request)
{
    const InstrumentModel *model = &open_request->model;
    commands = &model->scpi;
    scpi_link_open(open_request->conn, open_request->serialcomm, commands->gap_seconds);
    g_autofree char *identity = g_strdup(scpi_ask("*IDN?"));
    if (model->identity && !strstr(identity, model->identity))
        die_with_identity(g_strdup_printf("it is no %s", model->title), identity);
    if (*open_request->unit) {
        scpi_send_checked(commands->setup, commands->error);
        scpi_send_checked(open_request->setup, commands->error);
    }
    g_auto(GStrv) fields = text_split(identity, ",");
    reply_opened(model->title, g_strv_length(fields) > 2 ? fields[2] : "", false);
}

static const char *need(const char *command)
{
    if (!command)
        die("its file is for another kind of instrument");
    return command;
}

static double ask_number(const char *query)
{
    const char *answer = scpi_ask(query);
    char *end = NULL;
    double value = g_ascii_strtod(answer, &end);
    if (end == answer || *end)
        die("it answered %s with \"%.60s\"", query, answer);
    return value;
}

static void sync_meter(void)
{
}

/* Someone may change the meter's function by hand, so check it again after any pause. */
static double read_meter(bool amps, double *resolution)
{
    static gint64 last_us;
    (void)resolution;
    if (!amps || (g_get_monotonic_time() - last_us > G_USEC_PER_SEC &&
                  !g_str_equal(scpi_ask(need(commands->function)), commands->is_amps)))
        return NAN;
    double value = ask_number(need(commands->read));
    last_us = g_get_monotonic_time();
    return fabs(value) > OVERLOAD ? INFINITY : value;
}

static void hold_high_range(bool hold)
{
    scpi_send_checked(need(hold ? commands->high_range : commands->auto_range), commands->error);
}

static char *list_outputs(bool *share_a_switch)
{
    *share_a_switch = false;
    return g_strdup(need(commands->outputs));
}

static char *fill_in(const char *command, const char *output, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    GString *text = g_string_new(need(command));
    g_string_replace(text, "{output}", output, 0);
    g_string_replace(text, "{value}", g_ascii_formatd(digits, sizeof digits, "%.3f", value), 0);
    return g_string_free(text, FALSE);
}

static void send_to(const char *command, const char *output, double value)
{
    g_autofree char *line = fill_in(command, output, value);
    scpi_send(line);
}

static void set_output(const char *output, double volts, double amps)
{
    send_to(commands->set_volts, output, volts);
    send_to(commands->set_amps, output, amps);
}

static void turn_output(const char *output, bool on)
{
    send_to(on ? commands->on : commands->off, output, 0);
}

static double get_setting(const char *output, Setting setting)
{
    const char *const queries[] = {commands->get_volts, commands->get_amps, commands->get_on,
                                   commands->get_measured, commands->get_measured_amps};
    if (setting == SETTING_MEASURED_AMPS && !commands->get_measured_amps)
        return NAN;
    g_autofree char *query = fill_in(queries[setting], output, 0);
    double value = ask_number(query);
    if (setting != SETTING_ON || commands->first_on_bit < 0)
        return value;
    g_auto(GStrv) outputs = text_split(commands->outputs, ",");
    int bit = commands->first_on_bit + MAX(text_index((const char *const *)outputs, output), 0);
    return (guint32)CLAMP(value, 0, G_MAXUINT32) >> bit & 1;
}

const Backend scpi_backend = {
    .open = open_instrument,
    .close = scpi_link_close,
    .meter = &(const MeterOps){sync_meter, read_meter, hold_high_range},
    .supply = &(const SupplyOps){list_outputs, set_output, turn_output, get_setting},
};
