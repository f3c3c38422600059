#include "drivers/bridge/bus_private.h"

static const BusOps *const back_ends[BUS_COUNT] = {
    [BUS_SPI4] = &bus_spi_ops,      [BUS_SPI3] = &bus_spi_ops,      [BUS_I2C] = &bus_i2c_ops,
    [BUS_8080] = &bus_parallel_ops, [BUS_6800] = &bus_parallel_ops,
};

static unsigned to_pins(const Bus *bus, unsigned signals)
{
    unsigned pins = 0;
    for (int signal = 0; signal < SIGNAL_COUNT; signal++)
        if (signals >> signal & 1 && bus->setup.pin[signal] >= 0)
            pins |= 1U << bus->setup.pin[signal];
    return pins;
}

double bus_drive(Bus *bus, unsigned mask, unsigned levels)
{
    bus->levels = (bus->levels & ~mask) | (levels & mask);
    mpsse_set_pins(bus->mpsse, to_pins(bus, bus->levels), to_pins(bus, bus->outputs));
    return mpsse_elapsed(bus->mpsse);
}

double bus_limit(const Bus *bus, TimingParameter parameter)
{
    return timing_or_zero(&bus->setup.timing, parameter);
}

Bus *bus_new(Mpsse *mpsse, const BusSetup *setup)
{
    Bus *bus = g_new0(Bus, 1);
    bus->ops = back_ends[setup->kind];
    bus->mpsse = mpsse;
    bus->setup = *setup;
    bus->levels = setup->straps;
    /* Unused module inputs are held low. On the serial buses, D2 is an output of the module. */
    bus->outputs = bus_is_parallel(setup->kind) ? 0xffffU : 0xffffU & ~(unsigned)PIN_RETURN;
    mpsse_set_open_drain(mpsse, setup->kind == BUS_I2C ? PIN_CLOCK | PIN_SERIAL : 0);
    bus->ops->open(bus);
    return bus;
}

void bus_free(Bus *bus)
{
    g_free(bus);
}

BusKind bus_kind(const Bus *bus)
{
    return bus->setup.kind;
}

void bus_reset(Bus *bus, double pulse_seconds)
{
    bus_release(bus);
    bus_drive(bus, PIN_RES, 0);
    mpsse_pad(bus->mpsse, pulse_seconds);
    bus_drive(bus, PIN_RES, PIN_RES);
    mpsse_pad(bus->mpsse, pulse_seconds);
}

void bus_write(Bus *bus, bool is_data, const guint8 *bytes, size_t count)
{
    for (size_t i = 0; bus->log && i < count; i++) {
        int entry = bytes[i] | (is_data ? 0x100 : 0);
        g_array_append_val(bus->log, entry);
    }
    if (count)
        bus->ops->write(bus, is_data, bytes, count);
}

void bus_read(Bus *bus, bool is_data, size_t count)
{
    g_return_if_fail(bus->ops->read);
    bus->ops->read(bus, is_data, count);
}

void bus_exercise(Bus *bus, double seconds)
{
    const double half_period = 0.5e-6; /* 1 MHz, or the bus's own clock if that is slower. */
    bool is_i2c = bus->setup.kind == BUS_I2C;
    bus_release(bus);
    /*
     * On SPI, zero bytes are a harmless set-column command. On other buses the module is
     * deselected.
     */
    if (!is_i2c && !bus_is_parallel(bus->setup.kind))
        bus_drive(bus, PIN_CS | PIN_DC | PIN_SERIAL, 0);
    unsigned idle = bus->levels & PIN_CLOCK;
    mpsse_set_clock(bus->mpsse, MAX(half_period, bus->half_period), is_i2c);
    bus_drive(bus, PIN_CLOCK, 0);
    mpsse_pad(bus->mpsse, 4 * half_period);
    mpsse_run_clock(bus->mpsse, seconds);
    mpsse_pad(bus->mpsse, 4 * half_period);
    bus_drive(bus, PIN_CLOCK | PIN_CS, is_i2c ? idle : idle | PIN_CS);
    mpsse_pad(bus->mpsse, 4 * half_period);
    mpsse_set_clock(bus->mpsse, bus->half_period, is_i2c);
}

void bus_release(Bus *bus)
{
    if (bus->in_transaction)
        bus->ops->release(bus);
    bus->in_transaction = false;
}

bool bus_flush(Bus *bus, GByteArray *read, GError **error)
{
    bus_release(bus);
    if (bus->setup.kind != BUS_I2C)
        return mpsse_flush(bus->mpsse, read, error);
    g_autoptr(GByteArray) acks = g_byte_array_new();
    if (!mpsse_flush(bus->mpsse, acks, error))
        return false;
    for (guint i = 0; i < acks->len; i++)
        bus->missed_acks += acks->data[i] & 1;
    return true;
}

bool bus_sync(Bus *bus, GError **error)
{
    return bus_flush(bus, NULL, error) && mpsse_sync(bus->mpsse, NULL, error);
}

int bus_missed_acks(const Bus *bus)
{
    return bus->missed_acks;
}

void bus_log_writes(Bus *bus, GArray *log_of_int)
{
    bus->log = log_of_int;
}
