#include "drivers/bridge/mpsse.h"

#include "base/clock.h"
#include "drivers/bridge/mpsse_opcodes.h"

#include <libftdi1/ftdi.h>
#include <libusb.h>
#include <math.h>

enum { DEADLINE_MS = 1000, LATENCY_MS = 1, SHIFT_MAX_BYTES = 65536, PIN_OUT = 0x02 };

const char *const bridge_chip_names[] = {"FT2232H", "FT232H", NULL};
const BridgeModel bridge_models[] = {
    [CHIP_FT2232H] = {0x6010, 0x0700, 2, 4096, false},
    [CHIP_FT232H] = {0x6014, 0x0900, 1, 1024, true},
};

struct Mpsse {
    struct ftdi_context *ftdi;
    const BridgeModel *model;
    char *name;
    GByteArray *queue, *replies;
    unsigned replies_expected; /* Reply bytes that the queued commands will produce. */
    GError *error;
    unsigned levels, outputs;
    bool pins_known;
    double gpio_seconds, bit_seconds, elapsed;
};

static void fail(Mpsse *mpsse, const char *cause)
{
    qc_set_error(&mpsse->error, QC_ERROR_BENCH,
                 _("The USB bridge %s failed (%s). Check its cable, then test this unit again."),
                 mpsse->name, cause);
}

static void check(Mpsse *mpsse, int status)
{
    if (status < 0)
        fail(mpsse, ftdi_get_error_string(mpsse->ftdi));
}

static bool report(const Mpsse *mpsse, GError **error)
{
    return !mpsse->error || qc_fail(error, QC_ERROR_BENCH, "%s", mpsse->error->message);
}

enum { OPEN_NOT_FOUND = -3, OPEN_FORBIDDEN = -4, OPEN_BUSY = -5 }; /* libftdi1's return codes. */

static const char *open_advice(int status)
{
    if (status == OPEN_NOT_FOUND)
        return _("it is not attached. Check its cable and the serial number in the bench file; "
                 "\"oledqc devices\" lists what is there");
    if (status == OPEN_FORBIDDEN)
        return _("there is no permission to open it. Install the udev rule and plug it in again");
    if (status == OPEN_BUSY)
        return _("another station or program is using it");
    return _("it does not answer. Check its cable");
}

/* Searches here because libftdi1's search stops at the first bridge with no serial number. */
static int open_matching(Mpsse *mpsse, const char *wanted_serial)
{
    struct ftdi_device_list *all = NULL;
    int status = OPEN_NOT_FOUND;
    ftdi_usb_find_all(mpsse->ftdi, &all, FTDI_VENDOR_ID, mpsse->model->product_id);
    for (const struct ftdi_device_list *each = all; each; each = each->next) {
        struct libusb_device_descriptor descriptor = {0};
        char serial[128] = "";
        libusb_get_device_descriptor(each->dev, &descriptor);
        if (descriptor.bcdDevice != mpsse->model->release ||
            (wanted_serial && !descriptor.iSerialNumber))
            continue;
        if (wanted_serial && ftdi_usb_get_strings(mpsse->ftdi, each->dev, NULL, 0, NULL, 0, serial,
                                                  sizeof serial) == OPEN_FORBIDDEN)
            status = OPEN_FORBIDDEN;
        if (wanted_serial && !g_str_equal(serial, wanted_serial))
            continue;
        status = ftdi_usb_open_dev(mpsse->ftdi, each->dev);
        break;
    }
    ftdi_list_free(&all);
    return status;
}

Mpsse *mpsse_open(const BridgeSpec *spec, int channel, GError **error)
{
    Mpsse *mpsse = g_new0(Mpsse, 1);
    mpsse->model = &bridge_models[spec->chip];
    mpsse->name = g_strjoin(" ", bridge_chip_names[spec->chip], spec->serial, NULL);
    mpsse->queue = g_byte_array_new();
    mpsse->replies = g_byte_array_new();
    mpsse->gpio_seconds = spec->gpio_seconds;
    mpsse->ftdi = ftdi_new();
    int status = OPEN_NOT_FOUND;
    if (mpsse->ftdi) {
        mpsse->ftdi->usb_read_timeout = mpsse->ftdi->usb_write_timeout = DEADLINE_MS;
        ftdi_set_interface(mpsse->ftdi, channel ? INTERFACE_B : INTERFACE_A);
        status = open_matching(mpsse, spec->serial);
    }
    if (status < 0) {
        qc_set_error(error, QC_ERROR_BENCH, _("Cannot open the USB bridge %s: %s."), mpsse->name,
                     open_advice(status));
        mpsse_free(mpsse);
        return NULL;
    }
    return mpsse;
}

void mpsse_free(Mpsse *mpsse)
{
    if (!mpsse)
        return;
    if (mpsse->ftdi) {
        ftdi_usb_close(mpsse->ftdi);
        ftdi_free(mpsse->ftdi);
    }
    g_byte_array_unref(mpsse->queue);
    g_byte_array_unref(mpsse->replies);
    g_clear_error(&mpsse->error);
    g_free(mpsse->name);
    g_free(mpsse);
}

bool mpsse_peek(Mpsse *mpsse, unsigned *levels, GError **error)
{
    unsigned char pins = 0xff;
    check(mpsse, ftdi_read_pins(mpsse->ftdi, &pins));
    *levels = pins;
    return report(mpsse, error);
}

/* ftdi_read_data() can return too few bytes with no error, so the timeout is enforced here. */
static void receive(Mpsse *mpsse)
{
    guint have = mpsse->replies->len;
    g_byte_array_set_size(mpsse->replies, have + mpsse->replies_expected);
    double deadline = clock_real() + DEADLINE_MS / 1e3;
    while (have < mpsse->replies->len && !mpsse->error) {
        bool last_try = clock_real() > deadline;
        int got = ftdi_read_data(mpsse->ftdi, mpsse->replies->data + have,
                                 (int)(mpsse->replies->len - have));
        check(mpsse, got);
        have += (guint)MAX(got, 0);
        if (got == 0 && last_try)
            fail(mpsse, _("no answer within 1 s"));
    }
}

static void transmit(Mpsse *mpsse)
{
    if (mpsse->replies_expected)
        g_byte_array_append(mpsse->queue, (const guint8[]){OP_SEND_NOW}, 1);
    if (mpsse->queue->len && !mpsse->error)
        check(mpsse, ftdi_write_data(mpsse->ftdi, mpsse->queue->data, (int)mpsse->queue->len));
    if (mpsse->replies_expected)
        receive(mpsse);
    g_byte_array_set_size(mpsse->queue, 0);
    mpsse->replies_expected = 0;
}

static void queue(Mpsse *mpsse, unsigned opcode, unsigned first, unsigned second, guint size)
{
    const guint8 bytes[] = {(guint8)opcode, (guint8)first, (guint8)second};
    g_byte_array_append(mpsse->queue, bytes, size);
}

/* Unread replies stall the MPSSE, so the queue is sent before its replies would fill the FIFO. */
static void expect_reply(Mpsse *mpsse)
{
    if (mpsse->replies_expected + 8 >= mpsse->model->fifo_bytes)
        transmit(mpsse);
    mpsse->replies_expected++;
}

bool mpsse_start(Mpsse *mpsse, GError **error)
{
    check(mpsse, ftdi_set_bitmode(mpsse->ftdi, 0, BITMODE_RESET));
    check(mpsse, ftdi_set_latency_timer(mpsse->ftdi, LATENCY_MS));
    check(mpsse, ftdi_set_bitmode(mpsse->ftdi, 0, BITMODE_MPSSE));
    check(mpsse, ftdi_tcioflush(mpsse->ftdi));
    static const guint8 setup[] = {OP_DIVIDE_5_OFF, OP_ADAPTIVE_OFF, OP_THREE_PHASE_OFF,
                                   OP_LOOPBACK_OFF, OP_BOGUS};
    g_byte_array_append(mpsse->queue, setup, sizeof setup);
    mpsse->replies_expected = 2;
    mpsse->pins_known = false;
    g_autoptr(GByteArray) echo = g_byte_array_new();
    if (!mpsse_flush(mpsse, echo, error))
        return false;
    if (echo->data[0] != REPLY_BAD_OPCODE || echo->data[1] != OP_BOGUS)
        fail(mpsse, _("it did not enter MPSSE mode"));
    return report(mpsse, error);
}

static void queue_pins(Mpsse *mpsse, bool high)
{
    int shift = high ? 8 : 0;
    queue(mpsse, high ? OP_SET_HIGH : OP_SET_LOW, mpsse->levels >> shift, mpsse->outputs >> shift,
          3);
    mpsse->elapsed += mpsse->gpio_seconds;
}

void mpsse_set_pins(Mpsse *mpsse, unsigned levels, unsigned outputs)
{
    unsigned changed = (levels ^ mpsse->levels) | (outputs ^ mpsse->outputs);
    changed = mpsse->pins_known ? changed : 0xffff;
    mpsse->levels = levels;
    mpsse->outputs = outputs;
    mpsse->pins_known = true;
    if (changed & 0x00ff)
        queue_pins(mpsse, false);
    if (changed & 0xff00)
        queue_pins(mpsse, true);
}

void mpsse_set_open_drain(Mpsse *mpsse, unsigned pins)
{
    if (mpsse->model->has_open_drain)
        queue(mpsse, OP_OPEN_DRAIN, pins, pins >> 8, 3);
}

/* Rounds up, ignoring floating-point error in a quotient that should be a whole number. */
static double whole_steps(double quotient)
{
    return ceil(quotient - 1e-4);
}

double mpsse_set_clock(Mpsse *mpsse, double half_period_seconds, bool three_phase)
{
    double ticks = CLAMP(whole_steps(half_period_seconds * MPSSE_BASE_HZ), 1, 65536);
    unsigned divisor = (unsigned)ticks - 1;
    queue(mpsse, three_phase ? OP_THREE_PHASE_ON : OP_THREE_PHASE_OFF, 0, 0, 1);
    queue(mpsse, OP_DIVISOR, divisor, divisor >> 8, 3);
    mpsse->bit_seconds = (three_phase ? 3 : 2) * ticks / MPSSE_BASE_HZ;
    return ticks / MPSSE_BASE_HZ;
}

double mpsse_elapsed(const Mpsse *mpsse)
{
    return mpsse->elapsed;
}

void mpsse_pad(Mpsse *mpsse, double seconds)
{
    for (int i = (int)whole_steps(seconds / mpsse->gpio_seconds); i > 0; i--)
        queue_pins(mpsse, true);
}

void mpsse_pad_until(Mpsse *mpsse, double elapsed)
{
    mpsse_pad(mpsse, elapsed - mpsse->elapsed - mpsse->gpio_seconds);
}

/* The data pin stays at the last bit shifted. */
static void note_shift(Mpsse *mpsse, size_t bits, unsigned last_bit)
{
    mpsse->elapsed += (double)bits * mpsse->bit_seconds;
    mpsse->levels = (mpsse->levels & ~(unsigned)PIN_OUT) | (last_bit ? PIN_OUT : 0U);
}

void mpsse_shift_bytes(Mpsse *mpsse, const guint8 *bytes, size_t count)
{
    for (size_t done = 0; done < count;) {
        guint size = (guint)MIN(count - done, (size_t)SHIFT_MAX_BYTES);
        queue(mpsse, OP_OUT | OP_OUT_ON_FALL, size - 1, (size - 1) >> 8, 3);
        g_byte_array_append(mpsse->queue, bytes + done, size);
        done += size;
        note_shift(mpsse, 8 * (size_t)size, bytes[done - 1] & 1U);
    }
}

void mpsse_run_clock(Mpsse *mpsse, double seconds)
{
    enum { BYTES_PER_COMMAND = 65536 };
    for (int left = (int)ceil(seconds / (8 * mpsse->bit_seconds)); left > 0;
         left -= BYTES_PER_COMMAND) {
        unsigned count = (unsigned)MIN(left, BYTES_PER_COMMAND) - 1;
        queue(mpsse, OP_CLOCK_BYTES, count, count >> 8, 3);
    }
    mpsse->elapsed += seconds;
}

void mpsse_shift_bits(Mpsse *mpsse, unsigned top_aligned, int count)
{
    queue(mpsse, OP_OUT | OP_OUT_ON_FALL | OP_BITS, (unsigned)count - 1, top_aligned, 3);
    note_shift(mpsse, (size_t)count, top_aligned >> (8 - count) & 1U);
}

void mpsse_read_bit(Mpsse *mpsse)
{
    expect_reply(mpsse);
    queue(mpsse, OP_OUT | OP_IN | OP_OUT_ON_FALL | OP_BITS, 0, 0xff, 3);
    note_shift(mpsse, 1, 1);
}

void mpsse_sample_low(Mpsse *mpsse)
{
    expect_reply(mpsse);
    queue(mpsse, OP_GET_LOW, 0, 0, 1);
}

bool mpsse_flush(Mpsse *mpsse, GByteArray *replies, GError **error)
{
    transmit(mpsse);
    if (replies && !mpsse->error)
        g_byte_array_append(replies, mpsse->replies->data, mpsse->replies->len);
    g_byte_array_set_size(mpsse->replies, 0);
    return report(mpsse, error);
}

void mpsse_clear_error(Mpsse *mpsse)
{
    if (mpsse && mpsse->error) {
        g_clear_error(&mpsse->error);
        mpsse->pins_known = false;
    }
}

bool mpsse_sync(Mpsse *mpsse, unsigned *levels, GError **error)
{
    mpsse_sample_low(mpsse);
    expect_reply(mpsse);
    queue(mpsse, OP_GET_HIGH, 0, 0, 1);
    g_autoptr(GByteArray) replies = g_byte_array_new();
    if (!mpsse_flush(mpsse, replies, error))
        return false;
    if (levels)
        *levels = replies->data[replies->len - 2] | (unsigned)replies->data[replies->len - 1] << 8;
    return true;
}
