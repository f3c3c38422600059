/* The 8080 and 6800 buses, as pin commands padded to the datasheet's times. */
#include "drivers/bridge/bus_private.h"

enum { STROBES = PIN_WR | PIN_RD };

/* 8080: WR# or RD# pulses low. 6800: E (on RD) pulses high, and R/W# (on WR) sets the direction. */
static unsigned strobe_levels(const Bus *bus, bool reading, bool active)
{
    if (bus->setup.kind == BUS_6800)
        return (reading ? PIN_WR : 0U) | (active ? PIN_RD : 0U);
    return !active ? STROBES : reading ? PIN_WR : PIN_RD;
}

static void parallel_open(Bus *bus)
{
    bus_drive(bus, PIN_CS | STROBES, PIN_CS | strobe_levels(bus, false, false));
}

static double latest(double a, double b, double c)
{
    return MAX(a, MAX(b, c));
}

/* Sets up CS#, D/C# and the direction. Returns the earliest time for the first strobe. */
static double select_chip(Bus *bus, bool is_data, bool reading)
{
    mpsse_pad_until(bus->mpsse, bus->strobe_ended + MAX(bus_limit(bus, TIMING_ADDRESS_HOLD),
                                                        bus_limit(bus, TIMING_DATA_HOLD)));
    if (reading)
        bus->outputs &= ~(unsigned)PIN_DATA;
    bus->in_transaction = true;
    double now = bus_drive(bus, PIN_CS | PIN_DC | STROBES,
                           (is_data ? PIN_DC : 0U) | strobe_levels(bus, reading, false));
    return now + MAX(bus_limit(bus, TIMING_ADDRESS_SETUP), bus_limit(bus, TIMING_CS_SETUP));
}

static void begin_strobe(Bus *bus, bool reading, double earliest)
{
    double gap = MAX(bus_limit(bus, TIMING_WRITE_GAP), bus_limit(bus, TIMING_READ_GAP));
    mpsse_pad_until(bus->mpsse, latest(earliest, bus->strobe_ended + gap,
                                       bus->strobe_began + bus_limit(bus, TIMING_CYCLE)));
    bus->strobe_began = bus_drive(bus, STROBES, strobe_levels(bus, reading, true));
}

static void end_strobe(Bus *bus, bool reading, double earliest)
{
    double pulse = bus_limit(bus, reading ? TIMING_READ_PULSE : TIMING_WRITE_PULSE);
    mpsse_pad_until(bus->mpsse, MAX(earliest, bus->strobe_began + pulse));
    bus->strobe_ended = bus_drive(bus, STROBES, strobe_levels(bus, reading, false));
}

static void parallel_write(Bus *bus, bool is_data, const guint8 *bytes, size_t count)
{
    double ready = select_chip(bus, is_data, false);
    double setup = MAX(bus_limit(bus, TIMING_DATA_SETUP), bus_limit(bus, TIMING_DATA_VALID));
    for (size_t i = 0; i < count; i++) {
        mpsse_pad_until(bus->mpsse, bus->strobe_ended + bus_limit(bus, TIMING_DATA_HOLD));
        double valid = bus_drive(bus, PIN_DATA, bytes[i]);
        begin_strobe(bus, false, ready);
        end_strobe(bus, false, valid + setup);
    }
}

static void parallel_read(Bus *bus, bool is_data, size_t count)
{
    double ready = select_chip(bus, is_data, true);
    for (size_t i = 0; i < count; i++) {
        begin_strobe(bus, true, ready);
        mpsse_pad(bus->mpsse, bus_limit(bus, TIMING_ACCESS));
        mpsse_sample_low(bus->mpsse);
        end_strobe(bus, true, 0);
    }
    mpsse_pad_until(bus->mpsse, bus->strobe_ended + bus_limit(bus, TIMING_OUTPUT_DISABLE));
    bus->outputs |= PIN_DATA;
    bus_drive(bus, 0, 0);
}

static void parallel_release(Bus *bus)
{
    mpsse_pad_until(bus->mpsse, bus->strobe_ended + MAX(bus_limit(bus, TIMING_CS_HOLD),
                                                        bus_limit(bus, TIMING_CS_HOLD_READ)));
    bus_drive(bus, PIN_CS, PIN_CS);
}

const BusOps bus_parallel_ops = {parallel_open, parallel_write, parallel_read, parallel_release};
