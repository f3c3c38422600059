#include "drivers/decode/decoder.h"

/*
 * Allows for the difference between the bus's and the analyzer's crystals: a clock exactly at its
 * limit occasionally measures one tick short.
 */
#define TIMEBASE_ERROR 2e-4

const char *const timing_outcome_names[] = {"not seen", "met", "unresolved", "violated", NULL};

void decoder_init(Decoder *decoder, BusKind bus, BusListener listener, void *data)
{
    *decoder = (Decoder){.bus = bus, .listener = listener, .data = data};
    decoder->clock_rose = decoder->clock_fell = decoder->data_changed = TICK_NEVER;
    decoder->address_changed = decoder->selected = decoder->data_held = TICK_NEVER;
    decoder->address_held = decoder->select_held = TICK_NEVER;
    decoder->started_at = decoder->stopped_at = TICK_NEVER;
    for (int i = 0; i < TIMING_COUNT; i++)
        decoder->worst[i] = TICK_NEVER;
}

static inline void emit(Decoder *d, BusEventKind kind, unsigned byte)
{
    d->listener(d->data, kind, (guint8)byte, d->now);
}

/* Records the interval from @since to now, if it is the worst so far. */
static inline void measure(Decoder *d, TimingParameter parameter, gint64 since)
{
    if (since == TICK_NEVER)
        return;
    gint64 *worst = &d->worst[parameter];
    gint64 ticks = d->now - since;
    if (*worst == TICK_NEVER || (parameter >= TIMING_ACCESS ? ticks > *worst : ticks < *worst))
        *worst = ticks;
}

static inline void measure_once(Decoder *d, TimingParameter parameter, gint64 *since)
{
    measure(d, parameter, *since);
    *since = TICK_NEVER;
}

static inline void data_changes(Decoder *d)
{
    if (d->data_held != TICK_NEVER && !d->was_reading)
        measure(d, TIMING_DATA_VALID, d->data_changed);
    measure_once(d, d->was_reading ? TIMING_READ_HOLD : TIMING_DATA_HOLD, &d->data_held);
    d->data_changed = d->now;
}

static inline void address_changes(Decoder *d)
{
    measure_once(d, TIMING_ADDRESS_HOLD, &d->address_held);
    d->address_changed = d->now;
}

static void select_changes(Decoder *d, bool selected)
{
    if (selected)
        d->selected = d->now;
    else
        measure_once(d, d->was_reading ? TIMING_CS_HOLD_READ : TIMING_CS_HOLD, &d->select_held);
    emit(d, selected ? BUS_EVENT_BEGIN : BUS_EVENT_END, 0);
    d->bits = 0;
}

static void feed_spi(Decoder *d, unsigned changed)
{
    if (changed & PIN_SERIAL)
        data_changes(d);
    if (changed & PIN_DC)
        address_changes(d);
    if (changed & PIN_CS) {
        select_changes(d, !(d->levels & PIN_CS));
        d->clock_rose = d->clock_fell = TICK_NEVER;
    }
    if (!(changed & PIN_CLOCK) || d->levels & PIN_CS)
        return;
    if (!(d->levels & PIN_CLOCK)) {
        measure(d, TIMING_CLOCK_HIGH, d->clock_rose);
        d->clock_fell = d->now;
        return;
    }
    measure(d, TIMING_CYCLE, d->clock_rose);
    measure(d, TIMING_CLOCK_LOW, d->clock_fell);
    measure(d, TIMING_DATA_SETUP, d->data_changed);
    measure_once(d, TIMING_CS_SETUP, &d->selected);
    d->clock_rose = d->data_held = d->select_held = d->now;
    d->word = d->word << 1 | (d->levels & PIN_SERIAL ? 1 : 0);
    if (++d->bits < (d->bus == BUS_SPI3 ? 9 : 8))
        return;
    d->bits = 0;
    measure(d, TIMING_ADDRESS_SETUP, d->address_changed);
    d->address_held = d->now;
    bool is_data = d->bus == BUS_SPI3 ? d->word & 0x100 : d->levels & PIN_DC;
    emit(d, is_data ? BUS_EVENT_DATA : BUS_EVENT_COMMAND, d->word);
}

static void i2c_byte(Decoder *d)
{
    if (!d->addressed) {
        d->addressed = d->control_due = true;
        d->was_reading = d->word & 1;
        emit(d, BUS_EVENT_ADDRESS, d->word);
    } else if (d->was_reading) {
        emit(d, BUS_EVENT_READ, d->word);
    } else if (d->control_due) {
        d->control_due = false;
        d->one_byte = d->word & 0x80;
        d->is_data = d->word & 0x40;
        emit(d, BUS_EVENT_CONTROL, d->word);
    } else {
        d->control_due = d->one_byte;
        emit(d, d->is_data ? BUS_EVENT_DATA : BUS_EVENT_COMMAND, d->word);
    }
}

static void i2c_condition(Decoder *d, bool start)
{
    if (start) {
        if (d->in_transfer)
            measure(d, TIMING_START_SETUP, d->clock_rose);
        measure_once(d, TIMING_IDLE, &d->stopped_at);
        d->started_at = d->now;
    } else if (d->in_transfer) {
        measure(d, TIMING_STOP_SETUP, d->clock_rose);
        d->stopped_at = d->now;
    }
    if (start || d->in_transfer)
        emit(d, start ? BUS_EVENT_BEGIN : BUS_EVENT_END, 0);
    d->in_transfer = start;
    d->addressed = d->was_reading = false;
    d->bits = 0;
    d->clock_rose = d->data_changed = d->data_held = TICK_NEVER;
}

static void feed_i2c(Decoder *d, unsigned changed)
{
    bool clock_high = d->levels & PIN_CLOCK;
    if (changed & PIN_SERIAL && clock_high && !(changed & PIN_CLOCK)) {
        i2c_condition(d, !(d->levels & PIN_SERIAL));
        return;
    }
    if (!d->in_transfer)
        return;
    if (changed & PIN_CLOCK && !clock_high) {
        measure_once(d, TIMING_START_HOLD, &d->started_at);
        /* Around the ninth bit and during a read, the module drives SDA, with zero hold time. */
        d->data_held = d->bits > 0 && d->bits < 8 && !d->was_reading ? d->now : TICK_NEVER;
    }
    if (changed & PIN_SERIAL) {
        measure_once(d, TIMING_DATA_HOLD, &d->data_held);
        d->data_changed = d->now;
    }
    if (!(changed & PIN_CLOCK) || !clock_high)
        return;
    measure(d, TIMING_CYCLE, d->clock_rose);
    measure(d, TIMING_DATA_SETUP, d->data_changed);
    d->clock_rose = d->now;
    d->word = d->word << 1 | (d->levels & PIN_SERIAL ? 1 : 0);
    d->bits = (d->bits + 1) % 9;
    if (d->bits == 8)
        i2c_byte(d);
    else if (d->bits == 0)
        emit(d, BUS_EVENT_ACK, d->word & 1);
}

static bool strobed(const Decoder *d, unsigned levels)
{
    if (levels & PIN_CS)
        return false;
    return d->bus == BUS_6800 ? levels & PIN_RD : (levels & (PIN_WR | PIN_RD)) != (PIN_WR | PIN_RD);
}

/* Reads the byte from before the edge, because hold times are far shorter than set-up times. */
static void strobe_ends(Decoder *d, unsigned before)
{
    measure(d, d->was_reading ? TIMING_READ_PULSE : TIMING_WRITE_PULSE, d->clock_rose);
    if (!d->was_reading) {
        measure(d, TIMING_DATA_SETUP, d->data_changed);
    } else if (d->clock_rose != TICK_NEVER && d->data_changed >= d->clock_rose) {
        gint64 *access = &d->worst[TIMING_ACCESS];
        *access = MAX(*access, d->data_changed - d->clock_rose);
    }
    d->clock_fell = d->data_held = d->address_held = d->select_held = d->now;
    emit(d,
         d->was_reading    ? BUS_EVENT_READ
         : before & PIN_DC ? BUS_EVENT_DATA
                           : BUS_EVENT_COMMAND,
         before & PIN_DATA);
}

static void strobe_begins(Decoder *d)
{
    measure(d, TIMING_CYCLE, d->clock_rose);
    measure(d, d->was_reading ? TIMING_READ_GAP : TIMING_WRITE_GAP, d->clock_fell);
    measure(d, TIMING_ADDRESS_SETUP, d->address_changed);
    measure_once(d, TIMING_CS_SETUP, &d->selected);
    d->clock_rose = d->now;
    d->data_held = TICK_NEVER;
    d->was_reading = d->levels & PIN_WR;
    if (d->was_reading)
        emit(d, BUS_EVENT_READ_BEGIN, d->levels & PIN_DC ? 1 : 0);
}

static void feed_parallel(Decoder *d, unsigned changed)
{
    unsigned before = d->levels ^ changed;
    bool was = strobed(d, before);
    bool is = strobed(d, d->levels);
    if (was && !is)
        strobe_ends(d, before);
    if (changed & PIN_DATA)
        data_changes(d);
    if (changed & (d->bus == BUS_6800 ? PIN_DC | PIN_WR : PIN_DC))
        address_changes(d);
    if (changed & PIN_CS)
        select_changes(d, !(d->levels & PIN_CS));
    if (is && !was)
        strobe_begins(d);
}

void decoder_feed(Decoder *decoder, gint64 tick, unsigned levels)
{
    unsigned changed = decoder->started ? levels ^ decoder->levels : 0;
    decoder->started = true;
    decoder->levels = levels;
    decoder->now = tick;
    if (!changed)
        return;
    if (decoder->bus == BUS_I2C)
        feed_i2c(decoder, changed);
    else if (decoder->bus == BUS_SPI4 || decoder->bus == BUS_SPI3)
        feed_spi(decoder, changed);
    else
        feed_parallel(decoder, changed);
}

TimingOutcome decoder_judge(const Decoder *decoder, const Timing *timing, TimingParameter parameter,
                            double tick_seconds, double resolution, double *measured)
{
    *measured = NAN;
    if (decoder->worst[parameter] == TICK_NEVER)
        return TIMING_UNSEEN;
    *measured = (double)decoder->worst[parameter] * tick_seconds;
    double margin = *measured - timing->limit[parameter];
    if (parameter >= TIMING_ACCESS)
        margin = -margin;
    if (margin >= resolution * (1 - 1e-6)) /* Allow for floating-point rounding. */
        return TIMING_MET;
    return -margin >= resolution + TIMEBASE_ERROR * *measured ? TIMING_VIOLATED : TIMING_UNRESOLVED;
}
