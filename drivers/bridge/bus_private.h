/* Declarations shared by the bus back ends. Times are in seconds, as from mpsse_elapsed(). */
#pragma once

#include "drivers/bridge/bus.h"

typedef struct {
    void (*open)(Bus *bus);
    void (*write)(Bus *bus, bool is_data, const guint8 *bytes, size_t count);
    void (*read)(Bus *bus, bool is_data, size_t count);
    void (*release)(Bus *bus);
} BusOps;

struct Bus {
    const BusOps *ops;
    Mpsse *mpsse;
    BusSetup setup;
    unsigned levels, outputs; /* Masks with one bit per Signal. */
    double half_period;
    bool in_transaction;
    double strobe_began, strobe_ended;
    int missed_acks;
    GArray *log;
};

extern const BusOps bus_spi_ops, bus_i2c_ops, bus_parallel_ops;

/* Queues @levels for the signals in @mask. Returns the time at which the levels take effect. */
double bus_drive(Bus *bus, unsigned mask, unsigned levels);

double bus_limit(const Bus *bus, TimingParameter parameter);
