/*
 * Decodes edges into bus events, and measures timing as it goes. The decoder keeps no history. It
 * is used for capture files, analyzer captures and the virtual module's pins.
 */
#pragma once

#include "drivers/bridge/signals.h"

typedef enum {
    BUS_EVENT_BEGIN,   /* CS# fell, or an I2C start. */
    BUS_EVENT_END,     /* CS# rose, or an I2C stop. */
    BUS_EVENT_ADDRESS, /* The I2C address byte, with its direction bit. */
    BUS_EVENT_CONTROL, /* An I2C control byte. */
    BUS_EVENT_COMMAND,
    BUS_EVENT_DATA,
    BUS_EVENT_ACK,        /* The ninth I2C bit: the byte is 0 for ACK, 1 for NACK. */
    BUS_EVENT_READ_BEGIN, /* A read strobe began: the byte is the level of D/C#. */
    BUS_EVENT_READ,
} BusEventKind;

typedef void (*BusListener)(void *data, BusEventKind kind, guint8 byte, gint64 tick);

typedef enum { TIMING_UNSEEN, TIMING_MET, TIMING_UNRESOLVED, TIMING_VIOLATED } TimingOutcome;
extern const char *const timing_outcome_names[];

#define TICK_NEVER G_MININT64

typedef struct {
    BusKind bus;
    BusListener listener;
    void *data;
    bool started;
    unsigned levels;
    gint64 now;
    /* The worst interval seen, in ticks: the shortest, or the longest for a maximum limit. */
    gint64 worst[TIMING_COUNT];

    unsigned word;
    int bits;
    /* When each event last happened. A _held tick is cleared once its hold time is measured. */
    gint64 clock_rose, clock_fell, data_changed, address_changed, selected;
    gint64 data_held, address_held, select_held;
    bool was_reading;
    /* I2C */
    gint64 started_at, stopped_at;
    bool in_transfer, addressed, control_due, one_byte, is_data;
} Decoder;

void decoder_init(Decoder *decoder, BusKind bus, BusListener listener, void *data);

/* Gives the decoder the levels of all signals from @tick on. @tick must never decrease. */
void decoder_feed(Decoder *decoder, gint64 tick, unsigned levels);

/*
 * Judges @parameter against its limit, and sets @measured to the worst interval. An interval
 * between two sampled edges is uncertain by ±@resolution. The limit counts as met or violated only
 * if that holds over the whole range of uncertainty.
 */
TimingOutcome decoder_judge(const Decoder *decoder, const Timing *timing, TimingParameter parameter,
                            double tick_seconds, double resolution, double *measured);
