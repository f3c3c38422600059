/* One interface to the five buses. Calls only queue commands; bus_flush() sends them. */
#pragma once

#include "drivers/bridge/mpsse.h"
#include "drivers/bridge/signals.h"

typedef struct {
    BusKind kind;
    Timing timing;
    int pin[SIGNAL_COUNT]; /* The bridge pin of each signal, or -1. */
    unsigned straps;       /* The levels of BS0 to BS2, as a signal mask. */
    int i2c_address;
} BusSetup;

typedef struct Bus Bus;

/* Queues the bus's clock and idle levels, with RES# low. @mpsse must outlive the bus. */
Bus *bus_new(Mpsse *mpsse, const BusSetup *setup);
void bus_free(Bus *bus);

BusKind bus_kind(const Bus *bus);

/* Pulses RES# low for @pulse_seconds, then waits for the same time. */
void bus_reset(Bus *bus, double pulse_seconds);

/* Writes commands and their arguments, or display data. */
void bus_write(Bus *bus, bool is_data, const guint8 *bytes, size_t count);
/* Reads the status or display data, on the parallel buses. bus_flush() delivers the bytes. */
void bus_read(Bus *bus, bool is_data, size_t count);
/* Toggles the module's inputs for @seconds, with traffic that does not change the display. */
void bus_exercise(Bus *bus, double seconds);
/* Ends the transaction, so that the next write starts another. */
void bus_release(Bus *bus);

bool bus_flush(Bus *bus, GByteArray *read, GError **error);
/* Flushes, and waits until the bridge has output the last edge. */
bool bus_sync(Bus *bus, GError **error);

/* The number of I2C bytes that were not acknowledged since bus_new(). */
int bus_missed_acks(const Bus *bus);

/* Appends each byte written to @log_of_int, adding 0x100 to data bytes. NULL stops the logging. */
void bus_log_writes(Bus *bus, GArray *log_of_int);
