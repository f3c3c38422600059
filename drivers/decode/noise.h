/* Finds spikes on a bus's clock and control lines: pulses far shorter than the normal pulses. */
#pragma once

#include "drivers/decode/decoder.h"

#define SPIKE_SECONDS 50e-9 /* I2C fast mode requires inputs to ignore shorter pulses. */

/* The effect of a spike on an input that responds to it. */
typedef enum {
    SPIKE_ADDS_BIT,
    SPIKE_CUTS_WORD,
    SPIKE_ADDS_ACCESS,
    SPIKE_TURNS_ACCESS,
    SPIKE_STARTS_AND_STOPS,
    SPIKE_HARMLESS,
} SpikeEffect;

typedef struct {
    gint64 count;
    gint64 longest; /* In ticks. */
    gint64 first_tick;
    Signal signal;      /* The line that had the first spike. */
    SpikeEffect effect; /* The effect of the first spike. */
} Spikes;

enum { NOISE_RUN = 4, NOISE_OCTAVES = 48 };

typedef struct {
    gint64 longest;
    int count; /* Consecutive pulses at one level that were shorter than the normal pulse. */
} PulseRun;

/*
 * The bus's normal pulse width is known only at the end of the capture. Until then, short pulses
 * are counted by octave of width.
 */
typedef struct {
    BusKind bus;
    unsigned clocks, watched;
    gint64 spike_ticks_max;
    /*
     * The normal pulse width: the smallest width that NOISE_RUN consecutive pulses at one level all
     * stayed within. 0 if unknown.
     */
    gint64 normal_pulse_ticks;
    gint64 since[SIGNAL_COUNT];
    unsigned levels_then[SIGNAL_COUNT];
    bool was_in_word;
    PulseRun runs[SIGNAL_COUNT][2];
    Spikes harmful[NOISE_OCTAVES], harmless[NOISE_OCTAVES];
} Noise;

/* @resolution is the time between samples, which may be many ticks. */
void noise_init(Noise *noise, BusKind bus, double tick_seconds, double resolution);
/* The part of noise_feed() that is not inline. */
void noise_examine(Noise *noise, const Decoder *decoder, gint64 tick, unsigned levels);

/*
 * Call before decoder_feed(), with the same arguments. The inline path handles the most common
 * edge, which ends a normal clock pulse.
 */
static inline void noise_feed(Noise *noise, const Decoder *decoder, gint64 tick, unsigned levels)
{
    unsigned changed = (levels ^ decoder->levels) & noise->watched;
    gint64 since = noise->since[SIGNAL_D0];
    if (changed == PIN_CLOCK && noise->normal_pulse_ticks &&
        since <= tick - noise->normal_pulse_ticks) {
        noise->runs[SIGNAL_D0][decoder->levels & PIN_CLOCK] = (PulseRun){0};
        noise->since[SIGNAL_D0] = tick;
        noise->levels_then[SIGNAL_D0] = levels;
    } else if (changed) {
        noise_examine(noise, decoder, tick, levels);
    }
}

/* Summarises the spikes so far that would corrupt bytes or, if !@harmful, those that would not. */
Spikes noise_spikes(const Noise *noise, bool harmful);

/* Returns the line's name for messages, such as "clk (d0)". */
const char *noise_line_name(BusKind bus, Signal signal);
