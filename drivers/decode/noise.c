#include "drivers/decode/noise.h"

/*
 * A spike is at least this many times shorter than a normal pulse. Sampling alone can make two
 * equal pulses differ by a factor of two at most.
 */
enum { SHORTER_BY = 4 };

#define SAMPLE_ROUNDING 1.1 /* A VCD file rounds sample times to its timescale. */

void noise_init(Noise *noise, BusKind bus, double tick_seconds, double resolution)
{
    static const struct {
        unsigned clocks, others;
    } lines[BUS_COUNT] = {
        [BUS_SPI4] = {PIN_CLOCK, PIN_CS},       [BUS_SPI3] = {PIN_CLOCK, PIN_CS},
        [BUS_I2C] = {PIN_CLOCK, PIN_SERIAL},    [BUS_8080] = {PIN_WR | PIN_RD, PIN_CS},
        [BUS_6800] = {PIN_RD, PIN_CS | PIN_WR},
    };
    *noise = (Noise){
        .bus = bus, .clocks = lines[bus].clocks, .watched = lines[bus].clocks | lines[bus].others};
    double longest = fmax(SPIKE_SECONDS, resolution * SAMPLE_ROUNDING);
    if (tick_seconds > 0)
        noise->spike_ticks_max = (gint64)fmin(longest / tick_seconds, G_MAXINT32);
    for (int signal = 0; signal < SIGNAL_COUNT; signal++)
        noise->since[signal] = TICK_NEVER;
}

/*
 * Learns the normal pulse width. A fast bus repeats its short pulses, at one level at least,
 * whereas a spike has longer pulses on either side.
 */
static void learn_pulse(Noise *noise, PulseRun *run, gint64 width)
{
    if (noise->normal_pulse_ticks && width >= noise->normal_pulse_ticks) {
        *run = (PulseRun){0};
        return;
    }
    run->longest = MAX(run->longest, width);
    if (++run->count < NOISE_RUN)
        return;
    noise->normal_pulse_ticks = run->longest;
    *run = (PulseRun){0};
}

static bool is_strobed(BusKind bus, unsigned levels)
{
    return bus == BUS_6800 ? levels & PIN_RD : ~levels & (PIN_WR | PIN_RD);
}

/*
 * Sets @effect for a short pulse on a line other than a clock. Returns false if a host could
 * legitimately produce such a pulse.
 */
static bool find_effect(const Noise *noise, Signal signal, unsigned first, unsigned last,
                        SpikeEffect *effect)
{
    BusKind bus = noise->bus;
    if (bus == BUS_I2C) {
        *effect = SPIKE_STARTS_AND_STOPS;
        return first & last & PIN_CLOCK;
    }
    bool strobed = bus_is_parallel(bus) && is_strobed(bus, first) && is_strobed(bus, last);
    if (signal == SIGNAL_WR) {
        *effect = SPIKE_TURNS_ACCESS;
        return strobed && !(last & PIN_CS);
    }
    if (!(last & PIN_CS)) {
        *effect = strobed ? SPIKE_ADDS_ACCESS : SPIKE_HARMLESS;
        return true;
    }
    *effect = bus_is_parallel(bus) ? SPIKE_ADDS_ACCESS : SPIKE_CUTS_WORD;
    return bus_is_parallel(bus) ? strobed : noise->was_in_word;
}

static void add_spikes(Spikes *sum, const Spikes *more)
{
    Spikes first = !sum->count || more->first_tick < sum->first_tick ? *more : *sum;
    first.count = sum->count + more->count;
    first.longest = MAX(sum->longest, more->longest);
    *sum = first;
}

/* @last holds the levels just before the pulse ended. */
static void end_pulse(Noise *noise, Signal signal, gint64 tick, unsigned last)
{
    unsigned first = noise->levels_then[signal];
    gint64 width = tick - noise->since[signal];
    bool is_clock = noise->clocks >> signal & 1;
    if (is_clock && (first | last) & PIN_CS && noise->bus != BUS_I2C)
        return; /* The pulse is for another device on the bus. */
    if (is_clock)
        learn_pulse(noise, &noise->runs[signal][last >> signal & 1], width);
    if (width > noise->spike_ticks_max || width < 0 ||
        (noise->normal_pulse_ticks && width * SHORTER_BY > noise->normal_pulse_ticks))
        return;
    Spikes spike = {1, width, noise->since[signal], signal,
                    bus_is_parallel(noise->bus) ? SPIKE_ADDS_ACCESS : SPIKE_ADDS_BIT};
    if (!is_clock && !find_effect(noise, signal, first, last, &spike.effect))
        return;
    Spikes *tally = spike.effect == SPIKE_HARMLESS ? noise->harmless : noise->harmful;
    add_spikes(&tally[g_bit_storage((gulong)width)], &spike);
}

void noise_examine(Noise *noise, const Decoder *decoder, gint64 tick, unsigned levels)
{
    unsigned changed = decoder->started ? (levels ^ decoder->levels) & noise->watched : 0;
    for (; changed; changed &= changed - 1) {
        Signal signal = (Signal)__builtin_ctz(changed);
        if (noise->since[signal] != TICK_NEVER)
            end_pulse(noise, signal, tick, decoder->levels);
        noise->since[signal] = tick;
        noise->levels_then[signal] = levels;
        if (signal == SIGNAL_CS)
            noise->was_in_word = decoder->bits > 0;
    }
}

Spikes noise_spikes(const Noise *noise, bool harmful)
{
    const Spikes *tally = harmful ? noise->harmful : noise->harmless;
    Spikes sum = {0};
    for (int octave = 0; octave < NOISE_OCTAVES && noise->normal_pulse_ticks; octave++)
        if (tally[octave].count && tally[octave].longest * SHORTER_BY <= noise->normal_pulse_ticks)
            add_spikes(&sum, &tally[octave]);
    return sum;
}

const char *noise_line_name(BusKind bus, Signal signal)
{
    static const char *const serial[BUS_COUNT][2] = {[BUS_SPI4] = {"clk (d0)", "data (d1)"},
                                                     [BUS_SPI3] = {"clk (d0)", "data (d1)"},
                                                     [BUS_I2C] = {"scl (d0)", "sda (d1)"}};
    return signal <= SIGNAL_D1 && serial[bus][signal] ? serial[bus][signal] : signal_names[signal];
}
