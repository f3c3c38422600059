/* Declarations shared within the worker program, which is the only code that calls libsigrok. */
#pragma once

#include "drivers/bridge/signals.h"
#include "drivers/instruments/catalogue.h"
#include "drivers/instruments/worker/protocol.h"

#include <libsigrok/libsigrok.h>
#include <stdio.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FILE, fclose)

extern struct sr_context *sigrok;

void reply(const char *first, const char *second);
void reply_numbers(double first, double second);
void reply_three(double first, double second, double third);
/* Replies with an error and exits. */
G_NORETURN void die(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* Calls die() unless @status is SR_OK. */
void must(int status, const char *doing);

/* The arguments of an "open" request, and the instrument file that they name. */
typedef struct {
    const char *driver, *conn, *serialcomm, *setup, *channel, *unit,
        *other_ports; /* Empty if not given. */
    InstrumentModel model;
} OpenRequest;

typedef enum {
    SETTING_VOLTS,
    SETTING_AMPS,
    SETTING_ON,
    SETTING_MEASURED,
    SETTING_MEASURED_AMPS
} Setting;

typedef struct {
    void (*sync)(void);
    double (*read)(bool amps, double *resolution);
    void (*hold_high_range)(bool hold);
} MeterOps;

typedef struct {
    char *(*outputs)(bool *share_a_switch);
    void (*set)(const char *output, double volts, double amps);
    void (*turn)(const char *output, bool on);
    double (*get)(const char *output, Setting setting);
} SupplyOps;

/*
 * A way of driving instruments: libsigrok, an instrument file's commands, libv4l2 or spotread.
 * Operations that a back end does not support are NULL.
 */
typedef struct {
    /* Opens the instrument, and replies with its model and serial number. @open_request stays
     * valid. */
    void (*open)(const OpenRequest *open_request);
    void (*close)(void);
    const MeterOps *meter;
    const SupplyOps *supply;
    /* Each of these takes the request's fields after the verb, and replies. */
    void (*capture)(char **args);
    void (*stream)(char **args);
    void (*control)(char **args);
    void (*frame)(char **args);
    void (*colour)(char **args);
} Backend;

extern const Backend sigrok_backend, scpi_backend, v4l2_backend, spotread_backend;

void reply_opened(const char *model, const char *serial, bool streams);
/* Calls die(), naming the instrument file that matches @identity if there is one. */
G_NORETURN void die_with_identity(const char *what_failed, const char *identity);
/* Collects libsigrok's log after keep_messages(). Errors are not fatal during collection. */
typedef struct {
    char *identity, *last, *first_warning;
} Messages;
void keep_messages(Messages *messages);

/* Each takes the request's fields after the verb. */
void serve_file(char **args);
void serve_save(char **args);

/* Starts converting samples to blocks of edges. @channels has a name, or "", for each signal. */
void edges_begin(const struct sr_dev_inst *source, char **channels);
void edges_add(const struct sr_datafeed_logic *logic);
/* Call after edges_begin() for unevenly spaced samples. @ticks has a guint64 time per sample. */
void edges_use_ticks(const GArray *ticks);
/* Sends the remaining edges, then replies with the number of samples. */
void edges_end(void);

void read_session(const char *path, char **channels);
void read_vcd(const char *path, char **channels);
void read_saleae(const char *path, char **channels);
