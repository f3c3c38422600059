/*
 * One MPSSE channel, over libftdi1. Commands are queued and sent by one flush; the first error
 * is kept, and every later flush reports it. Pins are 16-bit masks: the low byte is xDBUS, the
 * high byte xCBUS.
 */
#pragma once

#include "base/error.h"

typedef enum { CHIP_FT2232H, CHIP_FT232H } BridgeChip;

typedef struct {
    /* USB product ID and bcdDevice. The FT2232D differs from the FT2232H only in @release. */
    int product_id, release;
    int channels;
    unsigned fifo_bytes;
    bool has_open_drain;
} BridgeModel;

enum { FTDI_VENDOR_ID = 0x0403 };
extern const char *const bridge_chip_names[];
extern const BridgeModel bridge_models[];

typedef struct {
    BridgeChip chip;
    const char *serial;  /* NULL takes the first bridge of this kind. */
    double gpio_seconds; /* The minimum time that one pin command takes. */
} BridgeSpec;

typedef struct Mpsse Mpsse;

/* Claims the channel and leaves its pins as they are. */
Mpsse *mpsse_open(const BridgeSpec *spec, int channel, GError **error);
void mpsse_free(Mpsse *mpsse);

/* Reads the low byte's pin levels without changing the mode that the chip was left in. */
bool mpsse_peek(Mpsse *mpsse, unsigned *levels, GError **error);
/* Resets the channel, which lets every pin idle high, and enters MPSSE mode. */
bool mpsse_start(Mpsse *mpsse, GError **error);

void mpsse_set_pins(Mpsse *mpsse, unsigned levels, unsigned outputs);
/* Makes @pins open-drain, if the chip supports that. */
void mpsse_set_open_drain(Mpsse *mpsse, unsigned pins);
/* Returns the half period achieved, which is never shorter than asked. */
double mpsse_set_clock(Mpsse *mpsse, double half_period_seconds, bool three_phase);

/* The minimum time, in seconds, that all the commands queued so far take to run. */
double mpsse_elapsed(const Mpsse *mpsse);
/* Queues a delay so that the next pin command takes effect no earlier than @elapsed. */
void mpsse_pad_until(Mpsse *mpsse, double elapsed);
/* Queues a delay of at least @seconds, made of pin commands that change nothing. */
void mpsse_pad(Mpsse *mpsse, double seconds);

/* Clocks data out, most significant bit first, valid on the rising edge. */
void mpsse_shift_bytes(Mpsse *mpsse, const guint8 *bytes, size_t count);
void mpsse_shift_bits(Mpsse *mpsse, unsigned top_aligned, int count);
/* Runs the clock alone for about @seconds. */
void mpsse_run_clock(Mpsse *mpsse, double seconds);
/*
 * Each of these queues one reply byte. mpsse_read_bit() clocks in one bit with the data output
 * high. mpsse_sample_low() reads the low byte's pins.
 */
void mpsse_read_bit(Mpsse *mpsse);
void mpsse_sample_low(Mpsse *mpsse);

/* Sends the queue. If any command expects a reply, waits and appends the replies to @replies. */
bool mpsse_flush(Mpsse *mpsse, GByteArray *replies, GError **error);
/* Clears the stored error, to allow a last attempt at powering down. */
void mpsse_clear_error(Mpsse *mpsse);
/* Flushes and reads the pins back: on return the chip has carried out every command. */
bool mpsse_sync(Mpsse *mpsse, unsigned *levels, GError **error);
