#include "drivers/instruments/instrument.h"

#include "base/outfile.h"
#include "base/text.h"
#include "drivers/instruments/request.h"

#include <errno.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#define FILE_TIMEOUT_SECONDS 120.0

static bool receive_number(Worker *worker, double timeout_seconds, double *value, GError **error)
{
    g_auto(GStrv) reply = worker_receive(worker, timeout_seconds, error);
    if (reply && value)
        *value = reply[0] ? g_ascii_strtod(reply[0], NULL) : NAN;
    return reply != NULL;
}

static bool ask(Instrument *instrument, const char *const *request, double *value, GError **error)
{
    worker_send(instrument->worker, request);
    return receive_number(instrument->worker, instrument->timeout_seconds, value, error);
}

/*
 * Locks @conn by binding an abstract socket. The lock applies across users, and is released even
 * after a crash. Returns the socket, or -1. @name is the instrument's name for messages.
 */
static int take_lock(const char *conn, const char *name, GError **error)
{
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, conn, -1);
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    g_snprintf(address.sun_path + 1, sizeof address.sun_path - 1, "oledqc-lock-%s", digest);
    int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (fd >= 0 && bind(fd, (struct sockaddr *)&address, sizeof address) == 0)
        return fd;
    int cause = errno;
    if (cause == EADDRINUSE)
        qc_set_error(error, QC_ERROR_BENCH, _("%s is in use by another station."), name);
    else
        qc_set_error(error, QC_ERROR_BENCH, _("%s cannot be reserved for this station: %s."), name,
                     g_strerror(cause));
    if (fd >= 0)
        close(fd);
    return -1;
}

InstrumentSpec instrument_spec_to_probe(const char *driver, const char *conn)
{
    return (InstrumentSpec){.title = "instrument",
                            .driver = driver,
                            .conn = conn,
                            .timeout_seconds = 2,
                            .open_seconds = 5};
}

Instrument *instrument_begin_open(const InstrumentSpec *spec, GError **error)
{
    const char *where = spec->conn ? spec->conn : spec->driver;
    /* A USB device needs no lock, because only one station can claim its interface. */
    bool needs_lock = strchr(where, '/') != NULL;
    g_autofree char *name = g_strdup_printf(_("The %s at %s"), spec->title, where);
    g_autoptr(Instrument) instrument = g_new0(Instrument, 1);
    instrument->timeout_seconds = spec->timeout_seconds;
    instrument->open_seconds = spec->open_seconds;
    instrument->lock_fd = needs_lock ? take_lock(where, name, error) : -1;
    if (needs_lock && instrument->lock_fd < 0)
        return NULL;
    instrument->worker = worker_start(name, QC_ERROR_BENCH, error);
    if (!instrument->worker)
        return NULL;
    worker_send(instrument->worker,
                FIELDS("open", spec->driver, spec->conn ? spec->conn : "",
                       spec->serialcomm ? spec->serialcomm : "", spec->setup ? spec->setup : "",
                       spec->channel ? spec->channel : "", spec->unit ? spec->unit : "",
                       spec->other_ports ? spec->other_ports : ""));
    return g_steal_pointer(&instrument);
}

bool instrument_finish_open(Instrument *instrument, GError **error)
{
    g_auto(GStrv) reply = worker_receive(
        instrument->worker, instrument->timeout_seconds + instrument->open_seconds + 1, error);
    if (!reply)
        return false;
    instrument->model = g_utf8_make_valid(reply[0] ? reply[0] : "", -1);
    instrument->serial = g_utf8_make_valid(reply[0] && reply[1] ? reply[1] : "", -1);
    instrument->streams = g_strv_length(reply) > 2;
    return true;
}

void instrument_free(Instrument *instrument)
{
    if (!instrument)
        return;
    worker_free(instrument->worker);
    if (instrument->lock_fd >= 0)
        close(instrument->lock_fd);
    g_free(instrument->model);
    g_free(instrument->serial);
    g_free(instrument);
}

bool meter_sync(Instrument *meter, GError **error)
{
    if (!meter->streams)
        return true;
    worker_send(meter->worker, FIELDS("sync"));
    return receive_number(meter->worker, meter->timeout_seconds + meter->open_seconds, NULL, error);
}

bool meter_take(Instrument *meter, const char *unit, Reading *reading, GError **error)
{
    worker_send(meter->worker, FIELDS("read", unit));
    g_auto(GStrv) reply = worker_receive(meter->worker, meter->timeout_seconds, error);
    if (reply)
        *reading = (Reading){g_ascii_strtod(reply[0], NULL), g_ascii_strtod(reply[1], NULL)};
    return reply != NULL;
}

bool meter_check(Instrument *meter, const char *unit, double value, double ceiling, GError **error)
{
    if (isnan(value))
        return worker_kill(meter->worker,
                           g_str_equal(unit, "A") ? _("it does not show a live DC current")
                                                  : _("it does not show a live DC voltage"),
                           error);
    if (isinf(value))
        return worker_kill(meter->worker, _("it shows an overload"), error);
    if (fabs(value) <= ceiling)
        return true;
    /* A truncated reply loses its exponent, and so reads as whole amperes. */
    g_autofree char *cause =
        g_strdup_printf(_("it read %s, which this bench cannot give"), QUANTITY(value, unit));
    return worker_kill(meter->worker, cause, error);
}

bool meter_hold_high_range(Instrument *meter, bool hold, GError **error)
{
    return ask(meter, FIELDS("range", hold ? "high" : "auto"), NULL, error);
}

bool supply_list_outputs(Instrument *supply, Outputs *outputs, GError **error)
{
    worker_send(supply->worker, FIELDS("outputs"));
    g_auto(GStrv) reply = worker_receive(supply->worker, supply->timeout_seconds, error);
    if (reply)
        *outputs = (Outputs){text_split(reply[0], ","), g_str_equal(reply[1], "shared")};
    return reply != NULL;
}

static bool reject_reading(Instrument *supply, const char *output, const char *unit, double value,
                           double wanted, GError **error)
{
    g_autofree char *cause = g_strdup_printf(_("channel %s reads back %s, not %s"), output,
                                             QUANTITY(value, unit), QUANTITY(wanted, unit));
    return worker_kill(supply->worker, cause, error);
}

static bool expect(Instrument *supply, const char *output, const char *what, const char *unit,
                   double wanted, double tolerance, GError **error)
{
    double value = NAN;
    return ask(supply, FIELDS("get", output, what), &value, error) &&
           (fabs(value - wanted) <= tolerance ||
            reject_reading(supply, output, unit, value, wanted, error));
}

bool supply_set(Instrument *supply, const char *output, double volts, double amps, GError **error)
{
    return ask(supply, FIELDS("output", output, "0"), NULL, error) &&
           ask(supply, FIELDS("set", output, digits(volts).text, digits(amps).text), NULL, error);
}

/* The tolerances allow for supplies that are set in steps of 10 mV and 10 mA. */
bool supply_check_settings(Instrument *supply, const char *output, double volts, double amps,
                           GError **error)
{
    double set_volts = NAN;
    if (!ask(supply, FIELDS("get", output, "volts"), &set_volts, error))
        return false;
    g_autofree char *cause =
        g_strdup_printf(_("channel %s reads back %s, not %s. That may be beyond its range"), output,
                        QUANTITY(set_volts, "V"), QUANTITY(volts, "V"));
    return (fabs(set_volts - volts) <= 0.011 || worker_kill(supply->worker, cause, error)) &&
           expect(supply, output, "amps", "A", amps, 0.0051, error);
}

bool supply_is_on(Instrument *supply, const char *output, bool *on, GError **error)
{
    double value = NAN;
    bool answered = ask(supply, FIELDS("get", output, "on"), &value, error);
    *on = value != 0;
    return answered;
}

bool supply_switch(Instrument *supply, const char *output, bool on, GError **error)
{
    double volts = 0;
    bool is_on = !on;
    if (!ask(supply, FIELDS("output", output, on ? "1" : "0"), NULL, error) ||
        !supply_is_on(supply, output, &is_on, error))
        return false;
    g_autofree char *cause = g_strdup_printf(on ? _("channel %s stays off when told to go on")
                                                : _("channel %s stays on when told to go off"),
                                             output);
    if (is_on != on)
        return worker_kill(supply->worker, cause, error);
    /* A dropped connection also reads as "off", so confirm that the voltage setting reads back. */
    return on ||
           (ask(supply, FIELDS("get", output, "volts"), &volts, error) &&
            (volts > 0 || worker_kill(supply->worker, _("it dropped the connection"), error)));
}

bool supply_measure(Instrument *supply, const char *output, double *volts, GError **error)
{
    return ask(supply, FIELDS("get", output, "measured"), volts, error);
}

bool supply_measure_amps(Instrument *supply, const char *output, double *amps, GError **error)
{
    return ask(supply, FIELDS("get", output, "measured-amps"), amps, error);
}

bool supply_reject_voltage(Instrument *supply, const char *output, double volts, double wanted,
                           GError **error)
{
    return reject_reading(supply, output, "V", volts, wanted, error);
}

void capture_clear(Capture *capture)
{
    g_clear_pointer(&capture->edges, g_array_unref);
}

static void send_with_channels(Worker *worker, const char *const *head,
                               const char *const channels[SIGNAL_COUNT])
{
    const char *fields[SIGNAL_COUNT + 4] = {0};
    size_t count = 0;
    for (; head[count]; count++)
        fields[count] = head[count];
    for (int signal = 0; signal < SIGNAL_COUNT; signal++)
        fields[count++] = channels[signal] ? channels[signal] : "";
    worker_send(worker, fields);
}

static void keep_edges(void *data, const guint64 *edges, size_t count)
{
    g_array_append_vals(data, edges, (guint)count);
}

bool analyzer_arm(Instrument *analyzer, const char *const channels[SIGNAL_COUNT], double rate_hz,
                  double seconds, Capture *capture, GError **error)
{
    capture->samples = (gint64)(rate_hz * seconds);
    capture->edges = g_array_new(FALSE, FALSE, sizeof(guint64));
    worker_set_sink(analyzer->worker, keep_edges, capture->edges);
    send_with_channels(analyzer->worker,
                       FIELDS("arm", digits(rate_hz).text, digits((double)capture->samples).text),
                       channels);
    g_auto(GStrv) reply = worker_receive(analyzer->worker, analyzer->timeout_seconds, error);
    if (!reply)
        return false;
    capture->rate_hz = g_ascii_strtod(reply[0], NULL);
    capture->sample_bytes = (int)g_ascii_strtod(reply[1], NULL);
    return true;
}

bool analyzer_collect(Instrument *analyzer, Capture *capture, GError **error)
{
    double samples = 0;
    if (!receive_number(analyzer->worker, analyzer->timeout_seconds, &samples, error))
        return false;
    return samples >= (double)capture->samples ||
           worker_kill(analyzer->worker, _("it delivered too few samples"), error);
}

bool capture_save(const Capture *capture, const char *path, GError **error)
{
    g_autoptr(Outfile) file = outfile_open(path, error);
    g_autoptr(Worker) worker = file ? worker_start(path, QC_ERROR_STORAGE, error) : NULL;
    if (!worker)
        return false;
    worker_send(worker,
                FIELDS("save", file->temporary, digits(capture->rate_hz).text,
                       digits((double)capture->samples).text, digits(capture->edges->len).text));
    worker_send_edges(worker, (const guint64 *)(void *)capture->edges->data, capture->edges->len,
                      FILE_TIMEOUT_SECONDS);
    return receive_number(worker, FILE_TIMEOUT_SECONDS, NULL, error) && outfile_commit(file, error);
}

bool capture_file_open(CaptureFile *file, const char *path,
                       const char *const channels[SIGNAL_COUNT], GError **error)
{
    file->worker = worker_start(path, QC_ERROR_INPUT, error);
    if (!file->worker)
        return false;
    send_with_channels(file->worker, FIELDS("file", path), channels);
    g_auto(GStrv) reply = worker_receive(file->worker, FILE_TIMEOUT_SECONDS, error);
    if (!reply)
        return false;
    file->tick_seconds = 1 / g_ascii_strtod(reply[0], NULL);
    file->resolution_seconds = g_ascii_strtod(reply[1], NULL);
    return true;
}

bool capture_file_stream(CaptureFile *file, EdgeSink sink, void *data, GError **error)
{
    worker_set_sink(file->worker, sink, data);
    return receive_number(file->worker, FILE_TIMEOUT_SECONDS, NULL, error);
}

void capture_file_clear(CaptureFile *file)
{
    g_clear_pointer(&file->worker, worker_free);
}
