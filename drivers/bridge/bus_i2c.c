/*
 * I2C. Three-phase clocking holds data for a third of the cycle after SCL falls, which meets the
 * controllers' 300 ns hold time. Acknowledge bits are collected and counted at the flush, so a
 * frame needs only one USB round trip.
 */
#include "drivers/bridge/bus_private.h"

enum { CONTROL_COMMANDS = 0x00, CONTROL_DATA = 0x40 };

static void i2c_open(Bus *bus)
{
    double phase = MAX(bus_limit(bus, TIMING_CYCLE) / 3,
                       MAX(bus_limit(bus, TIMING_DATA_HOLD), bus_limit(bus, TIMING_DATA_SETUP)));
    bus->half_period = mpsse_set_clock(bus->mpsse, phase, true);
    /* D/C# is the address's lowest bit. */
    bus_drive(bus, PIN_CLOCK | PIN_SERIAL | PIN_DC,
              PIN_CLOCK | PIN_SERIAL | (bus->setup.i2c_address & 1 ? PIN_DC : 0U));
}

static void set_lines(Bus *bus, unsigned levels, double then_wait)
{
    bus_drive(bus, PIN_CLOCK | PIN_SERIAL, levels);
    mpsse_pad(bus->mpsse, then_wait);
}

static void send(Bus *bus, unsigned byte)
{
    mpsse_shift_bits(bus->mpsse, byte, 8);
    mpsse_read_bit(bus->mpsse);
}

static void i2c_write(Bus *bus, bool is_data, const guint8 *bytes, size_t count)
{
    if (bus->in_transaction) {
        set_lines(bus, PIN_SERIAL, bus->half_period);
        set_lines(bus, PIN_CLOCK | PIN_SERIAL, bus_limit(bus, TIMING_START_SETUP));
    }
    bus->in_transaction = true;
    set_lines(bus, PIN_CLOCK, bus_limit(bus, TIMING_START_HOLD));
    set_lines(bus, 0, bus->half_period);
    send(bus, (unsigned)bus->setup.i2c_address << 1);
    send(bus, is_data ? CONTROL_DATA : CONTROL_COMMANDS);
    for (size_t i = 0; i < count; i++)
        send(bus, bytes[i]);
}

static void i2c_release(Bus *bus)
{
    set_lines(bus, 0, bus->half_period);
    set_lines(bus, PIN_CLOCK, bus_limit(bus, TIMING_STOP_SETUP));
    set_lines(bus, PIN_CLOCK | PIN_SERIAL, bus_limit(bus, TIMING_IDLE));
}

const BusOps bus_i2c_ops = {.open = i2c_open, .write = i2c_write, .release = i2c_release};
