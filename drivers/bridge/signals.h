/* The module's logic pins, its five buses, and their timing limits. */
#pragma once

#include "base/quantity.h"

typedef enum {
    SIGNAL_D0,
    SIGNAL_D1,
    SIGNAL_D2,
    SIGNAL_D7 = 7,
    SIGNAL_CS,
    SIGNAL_RES,
    SIGNAL_DC,
    SIGNAL_WR, /* R/W# on the 6800 bus. */
    SIGNAL_RD, /* E on the 6800 bus. */
    SIGNAL_BS0,
    SIGNAL_BS1,
    SIGNAL_BS2,
    SIGNAL_COUNT,
} Signal;

/* Each signal's bit in a mask of levels. */
enum {
    PIN_CLOCK = 1 << SIGNAL_D0,
    PIN_SERIAL = 1 << SIGNAL_D1,
    PIN_RETURN = 1 << SIGNAL_D2,
    PIN_DATA = 0xff,
    PIN_CS = 1 << SIGNAL_CS,
    PIN_RES = 1 << SIGNAL_RES,
    PIN_DC = 1 << SIGNAL_DC,
    PIN_WR = 1 << SIGNAL_WR,
    PIN_RD = 1 << SIGNAL_RD,
    PIN_STRAPS = 7 << SIGNAL_BS0,
};

typedef enum { BUS_SPI4, BUS_SPI3, BUS_I2C, BUS_8080, BUS_6800, BUS_COUNT } BusKind;

enum { I2C_ADDRESS = 0x3c };

typedef enum {
    TIMING_CYCLE,
    TIMING_CLOCK_LOW,
    TIMING_CLOCK_HIGH,
    TIMING_DATA_SETUP,
    TIMING_DATA_HOLD,
    TIMING_DATA_VALID,
    TIMING_ADDRESS_SETUP,
    TIMING_ADDRESS_HOLD,
    TIMING_CS_SETUP,
    TIMING_CS_HOLD,
    TIMING_CS_HOLD_READ,
    TIMING_WRITE_PULSE,
    TIMING_WRITE_GAP,
    TIMING_READ_PULSE,
    TIMING_READ_GAP,
    TIMING_READ_HOLD,
    TIMING_START_SETUP,
    TIMING_START_HOLD,
    TIMING_STOP_SETUP,
    TIMING_IDLE,
    TIMING_ACCESS,         /* This limit and those below are maxima. */
    TIMING_OUTPUT_DISABLE, /* A logic analyzer cannot measure this time or those below. */
    TIMING_RISE,
    TIMING_FALL,
    TIMING_COUNT,
} TimingParameter;

/* Limits in seconds; NAN where the datasheet gives none. */
typedef struct {
    double limit[TIMING_COUNT];
} Timing;

extern const char *const signal_names[];
extern const char *const bus_names[];
extern const char *const timing_names[];

bool bus_is_parallel(BusKind bus);

/* The signals that carry @bus's traffic. */
unsigned bus_signals(BusKind bus);

/* Whether @parameter means anything on @bus. */
bool timing_applies(TimingParameter parameter, BusKind bus);

/* The limit, or zero where there is none. */
double timing_or_zero(const Timing *timing, TimingParameter parameter);
/* Raises every minimum time so that an analyzer sampling at @rate_hz can resolve the bus. */
void timing_slow_for(Timing *timing, double rate_hz);
