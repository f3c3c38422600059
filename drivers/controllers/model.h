/*
 * Describes a type of controller: its commands, its RAM and its drivers. Each type has a file in
 * models/ and an entry in model.c.
 */
#pragma once

#include "base/error.h"

/* Room for the largest controller. */
enum { RAM_PAGES_MAX = 16, RAM_COLUMNS_MAX = 132, COMMONS_MAX = 128, PAGE_BITS = 8 };

/* What a command does, whatever its opcode. */
typedef enum {
    OP_OTHER, /* A command whose effect is not modelled. */
    /* Not a command of this controller, but driver software copies it from another controller. */
    OP_STRAY,
    OP_COLUMN_LOW,
    OP_COLUMN_HIGH,
    OP_PAGE,
    OP_ADDRESS_MODE,  /* An AddressMode. */
    OP_ADVANCE_PAGES, /* 0 for page addressing, 1 for MODE_ONE_COLUMN. */
    OP_COLUMN_WINDOW,
    OP_PAGE_WINDOW,
    OP_START_LINE,
    OP_CONTRAST,
    OP_PUMP,
    OP_PUMP_LEVEL,
    OP_DRIVE_WIDTHS,
    OP_SEGMENT_ORDER,
    OP_SHOW_RAM,
    OP_ALL_ON,
    OP_NORMAL,
    OP_INVERT,
    OP_MULTIPLEX, /* The number of rows minus one. */
    OP_DISPLAY_OFF,
    OP_DISPLAY_ON,
    OP_SCAN_ORDER, /* 0 or SCAN_REVERSED. */
    OP_OFFSET,
    OP_CLOCK,
    OP_PRECHARGE,
    OP_COM_LAYOUT,
    OP_VCOMH,
    OP_START_SCROLLING,
    OP_LOCK,
} Operation;

enum { SCAN_REVERSED = 0x08, LAYOUT_ALTERNATE = 0x10, LAYOUT_SWAPPED = 0x20, LOCKED = 0x04 };

/* A command's value is its first argument or, if it has no arguments, its opcode minus @first. */
typedef struct {
    guint8 first, last;
    const char *name; /* NULL ends a list. */
    int arguments;
    Operation operation;
} CommandSpec;

enum { COMMAND_LISTS = 3 };

typedef struct {
    const char *name;
    /* Searched in order; the first list that has the opcode is used. */
    const CommandSpec *commands[COMMAND_LISTS];

    int ram_columns, ram_pages;
    /* False on most controllers, where a column drives a segment and a page holds eight commons. */
    bool columns_are_commons;
    int least_rows;        /* The minimum multiplex ratio. */
    int rotation_mode_bit; /* The addressing mode bit that rotates the RAM, or 0 if there is none.
                            */

    int reset_contrast, reset_clock, reset_vcomh, reset_com_layout, reset_pump, reset_pump_level;
    double oscillator_hz; /* At the reset setting. */
    int drive_clocks;
    int vcomh_high;                           /* The highest listed setting; the lowest is 0. */
    double vcomh_low_ratio, vcomh_high_ratio; /* VCOMH / VCC at those settings. */

    /*
     * Returns the pump voltage for these OP_PUMP and OP_PUMP_LEVEL values. NULL if there is no
     * pump.
     */
    double (*pump_volts)(int setting, int level);
    int pump_on, pump_off; /* Values of OP_PUMP. */
} ControllerModel;

/* A pixel's location in RAM. */
typedef struct {
    int page, column, bit;
} RamCell;

/* Ends with NULL. */
extern const ControllerModel *const controller_models[];
/* Returns NULL if no controller has that name. */
const ControllerModel *model_find(const char *name);

int model_segments(const ControllerModel *model);
int model_commons(const ControllerModel *model);
/* These convert a segment and a RAM row (the line that one common shows) to a cell, and back. */
RamCell model_cell(const ControllerModel *model, int segment, int row);
void model_cell_place(const ControllerModel *model, RamCell cell, int *segment, int *row);

/* NULL if @opcode is unknown. */
const CommandSpec *model_command(const ControllerModel *model, guint8 opcode);
enum { ENCODED_MAX = 2 };
/* Encodes @operation into @bytes. Returns the size, or 0 if the controller has no such command. */
size_t model_encode(const ControllerModel *model, Operation operation, int value, guint8 *bytes);
