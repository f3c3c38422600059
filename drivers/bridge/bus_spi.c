/* 4-wire and 3-wire SPI, mode 0. Data changes as the clock falls, half a period from each rise. */
#include "drivers/bridge/bus_private.h"

static void spi_open(Bus *bus)
{
    double half = MAX(bus_limit(bus, TIMING_CYCLE), bus_limit(bus, TIMING_DATA_VALID)) / 2;
    for (TimingParameter each = TIMING_CLOCK_LOW; each <= TIMING_DATA_HOLD; each++)
        half = MAX(half, bus_limit(bus, each));
    bus->half_period = mpsse_set_clock(bus->mpsse, half, false);
    bus_drive(bus, PIN_CS, PIN_CS);
}

/* Packs the nine-bit words into bytes (eight words fill nine), and shifts any remainder as bits. */
static void shift_nine_bit_words(Bus *bus, bool is_data, const guint8 *bytes, size_t count)
{
    g_autoptr(GByteArray) packed = g_byte_array_new();
    unsigned pending = 0;
    int bits = 0;
    for (size_t i = 0; i < count; i++) {
        pending = pending << 9 | (is_data ? 0x100U : 0) | bytes[i];
        for (bits += 9; bits >= 8; bits -= 8)
            g_byte_array_append(packed, (const guint8[]){(guint8)(pending >> (bits - 8))}, 1);
    }
    mpsse_shift_bytes(bus->mpsse, packed->data, packed->len);
    if (bits)
        mpsse_shift_bits(bus->mpsse, pending << (8 - bits) & 0xff, bits);
}

static void spi_write(Bus *bus, bool is_data, const guint8 *bytes, size_t count)
{
    bool four_wire = bus->setup.kind == BUS_SPI4;
    bus_drive(bus, PIN_CS | PIN_DC, four_wire && is_data ? PIN_DC : 0);
    bus->in_transaction = true;
    double setup = MAX(bus_limit(bus, TIMING_CS_SETUP), bus_limit(bus, TIMING_ADDRESS_SETUP));
    mpsse_pad(bus->mpsse, setup - bus->half_period);
    if (four_wire)
        mpsse_shift_bytes(bus->mpsse, bytes, count);
    else
        shift_nine_bit_words(bus, is_data, bytes, count);
    double hold = MAX(bus_limit(bus, TIMING_CS_HOLD), bus_limit(bus, TIMING_ADDRESS_HOLD));
    mpsse_pad_until(bus->mpsse, mpsse_elapsed(bus->mpsse) + hold - bus->half_period);
}

static void spi_release(Bus *bus)
{
    bus_drive(bus, PIN_CS, PIN_CS);
}

const BusOps bus_spi_ops = {.open = spi_open, .write = spi_write, .release = spi_release};
