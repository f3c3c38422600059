/* Supplies, meters and logic analyzers, each behind a worker. No answer is taken on trust. */
#pragma once

#include "drivers/bridge/signals.h"
#include "drivers/instruments/worker.h"

typedef struct {
    const char *title;  /* For messages, translated: "meter on VDD". */
    const char *unit;   /* What a meter is to measure, "A" or "V". NULL changes nothing. */
    const char *driver; /* libsigrok's, or an instrument file's name or path. */
    const char *conn, *serialcomm, *channel;
    const char *setup;       /* SCPI lines, separated by ";", sent as it is opened. */
    const char *other_ports; /* The bench's other serial ports, with ";" between, which it must not
                                probe. */
    double timeout_seconds, open_seconds;
} InstrumentSpec;

typedef struct {
    Worker *worker;
    double timeout_seconds, open_seconds;
    char *model, *serial;
    bool streams; /* A meter that sends unasked. */
    int lock_fd;
} Instrument;

/* For asking who is there: it changes no setting, and allows for the slowest driver. */
InstrumentSpec instrument_spec_to_probe(const char *driver, const char *conn);

/* Opening is in two halves, so that several instruments can open at once. */
Instrument *instrument_begin_open(const InstrumentSpec *spec, GError **error);
bool instrument_finish_open(Instrument *instrument, GError **error);
void instrument_free(Instrument *instrument);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Instrument, instrument_free)

typedef struct {
    double value;      /* Infinite for an overload; NAN if the meter shows something else. */
    double resolution; /* 0 if unknown. */
} Reading;

/* Has a meter that streams drop what it has sent so far, and the reading under way. */
bool meter_sync(Instrument *meter, GError **error);
bool meter_take(Instrument *meter, const char *unit, Reading *reading, GError **error);
/* Fails for an overload, another function, or a value over @ceiling. */
bool meter_check(Instrument *meter, const char *unit, double value, double ceiling, GError **error);
/* Holds a range with a small shunt, or lets the meter choose again. Needs an instrument file. */
bool meter_hold_high_range(Instrument *meter, bool hold, GError **error);

typedef struct {
    char **names; /* Empty for a supply with one output. */
    bool share_a_switch;
} Outputs;

bool supply_list_outputs(Instrument *supply, Outputs *outputs, GError **error);
/* Switches the output off, and sets it. */
bool supply_set(Instrument *supply, const char *output, double volts, double amps, GError **error);
bool supply_check_settings(Instrument *supply, const char *output, double volts, double amps,
                           GError **error);
/* Switches, and reads the switch back. */
bool supply_switch(Instrument *supply, const char *output, bool on, GError **error);
bool supply_is_on(Instrument *supply, const char *output, bool *on, GError **error);
/* By the supply's own voltmeter, which may lag. */
bool supply_measure(Instrument *supply, const char *output, double *volts, GError **error);
/* For a supply that does not give what it should. Returns false. */
bool supply_reject_voltage(Instrument *supply, const char *output, double volts, double wanted,
                           GError **error);

typedef struct {
    double rate_hz;
    gint64 samples;
    int sample_bytes;
    GArray *edges; /* guint64, as in worker/protocol.h */
} Capture;

void capture_clear(Capture *capture);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Capture, capture_clear)

/* Starts sampling. @channels names the analyzer's channel for each signal, or has NULL. */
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
