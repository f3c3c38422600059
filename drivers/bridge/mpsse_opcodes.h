/* The MPSSE command set, from FTDI's application note AN_108. */
#pragma once

enum {
    /* An opcode below 0x80 shifts data, and is a combination of these flags. */
    OP_OUT_ON_FALL = 0x01,
    OP_BITS = 0x02,
    OP_IN_ON_FALL = 0x04,
    OP_LSB_FIRST = 0x08,
    OP_OUT = 0x10,
    OP_IN = 0x20,
    OP_TMS = 0x40,

    OP_SET_LOW = 0x80,
    OP_GET_LOW = 0x81,
    OP_SET_HIGH = 0x82,
    OP_GET_HIGH = 0x83,
    OP_LOOPBACK_ON = 0x84,
    OP_LOOPBACK_OFF = 0x85,
    OP_DIVISOR = 0x86,
    OP_SEND_NOW = 0x87,
    OP_DIVIDE_5_OFF = 0x8a,
    OP_DIVIDE_5_ON = 0x8b,
    OP_THREE_PHASE_ON = 0x8c,
    OP_THREE_PHASE_OFF = 0x8d,
    OP_CLOCK_BYTES = 0x8f, /* Clocks without transferring data. */
    OP_ADAPTIVE_ON = 0x96,
    OP_ADAPTIVE_OFF = 0x97,
    OP_OPEN_DRAIN = 0x9e, /* FT232H only. */
    OP_BOGUS = 0xaa,
    REPLY_BAD_OPCODE = 0xfa,
};

#define MPSSE_BASE_HZ 60e6
