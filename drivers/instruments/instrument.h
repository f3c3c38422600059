/* Supplies, meters and logic analyzers, each run by a worker process. Every reply is checked. */
#pragma once

#include "drivers/bridge/signals.h"
#include "drivers/instruments/worker.h"

typedef struct {
    const char *title; /* For messages, translated: "meter on VDD". */
    /* What a meter should measure, "A" or "V". NULL leaves the instrument's settings unchanged. */
    const char *unit;
    const char *driver; /* A libsigrok driver, or an instrument file's name or path. */
    const char *conn, *serialcomm, *channel;
    const char *setup; /* SCPI commands, separated by ";", to send on opening. */
    /* The bench's other serial ports, separated by ";". The driver must not probe them. */
    const char *other_ports;
    double timeout_seconds, open_seconds;
} InstrumentSpec;

typedef struct {
    Worker *worker;
    double timeout_seconds, open_seconds;
    char *model, *serial;
    bool streams; /* The meter sends readings continuously, without being queried. */
    int lock_fd;
} Instrument;

/*
 * Returns a spec for identifying an instrument. It changes no settings, and its timeouts allow for
 * the slowest driver.
 */
InstrumentSpec instrument_spec_to_probe(const char *driver, const char *conn);

/* Opening takes two calls, so that several instruments can be opened in parallel. */
Instrument *instrument_begin_open(const InstrumentSpec *spec, GError **error);
bool instrument_finish_open(Instrument *instrument, GError **error);
void instrument_free(Instrument *instrument);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Instrument, instrument_free)

typedef struct {
    double value;      /* Infinite for an overload; NAN if the meter is in another function. */
    double resolution; /* 0 if unknown. */
} Reading;

/* Discards a streaming meter's buffered readings, and the reading in progress. */
bool meter_sync(Instrument *meter, GError **error);
bool meter_take(Instrument *meter, const char *unit, Reading *reading, GError **error);
/* Fails if @value is an overload, comes from the wrong meter function, or exceeds @ceiling. */
bool meter_check(Instrument *meter, const char *unit, double value, double ceiling, GError **error);
/*
 * Selects a high range (a small shunt) if @hold, or else autoranging. Does nothing unless the meter
 * has an instrument file, or is driven by scpi-dmm over the network.
 */
bool meter_hold_high_range(Instrument *meter, bool hold, GError **error);

typedef struct {
    char **names; /* Empty for a supply with one output. */
    bool share_a_switch;
} Outputs;

bool supply_list_outputs(Instrument *supply, Outputs *outputs, GError **error);
/* Switches the output off, then sets its voltage and current limit. */
bool supply_set(Instrument *supply, const char *output, double volts, double amps, GError **error);
bool supply_check_settings(Instrument *supply, const char *output, double volts, double amps,
                           GError **error);
/* Switches the output on or off, and reads its state back to confirm. */
bool supply_switch(Instrument *supply, const char *output, bool on, GError **error);
bool supply_is_on(Instrument *supply, const char *output, bool *on, GError **error);
/* Reads the supply's built-in voltmeter, which may lag. */
bool supply_measure(Instrument *supply, const char *output, double *volts, GError **error);
/* Reads the supply's built-in ammeter, which is coarse. @amps is NAN if the supply has none. */
bool supply_measure_amps(Instrument *supply, const char *output, double *amps, GError **error);
/* Reports that the output is at @volts instead of @wanted, and kills the worker. Returns false. */
bool supply_reject_voltage(Instrument *supply, const char *output, double volts, double wanted,
                           GError **error);

typedef struct {
    double rate_hz;
    gint64 samples;
    int sample_bytes;
    GArray *edges; /* guint64 values, encoded as in worker/protocol.h. */
} Capture;

void capture_clear(Capture *capture);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Capture, capture_clear)

/* Starts sampling. @channels has the analyzer's channel name for each signal, or NULL. */
bool analyzer_arm(Instrument *analyzer, const char *const channels[SIGNAL_COUNT], double rate_hz,
                  double seconds, Capture *capture, GError **error);
bool analyzer_collect(Instrument *analyzer, Capture *capture, GError **error);

/* Writes a sigrok session file with the channels d0 to d7, cs, res, dc, wr and rd. */
bool capture_save(const Capture *capture, const char *path, GError **error);

typedef struct {
    Worker *worker;
    double tick_seconds, resolution_seconds;
} CaptureFile;

/* Opens a .sr or VCD file. capture_file_stream() then passes its edges to @sink. */
bool capture_file_open(CaptureFile *file, const char *path,
                       const char *const channels[SIGNAL_COUNT], GError **error);
bool capture_file_stream(CaptureFile *file, EdgeSink sink, void *data, GError **error);
void capture_file_clear(CaptureFile *file);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CaptureFile, capture_file_clear)
