/* Models how command and data bytes change a display controller's state. */
#pragma once

#include "drivers/controllers/model.h"

enum { STATUS_OFF = 0x40 };

/* How the RAM pointer advances. In MODE_ONE_COLUMN it steps through the pages of one column. */
typedef enum { MODE_HORIZONTAL, MODE_VERTICAL, MODE_PAGE, MODE_ONE_COLUMN } AddressMode;

typedef struct {
    AddressMode mode;
    int column, page, column_start, column_end, page_start, page_end;
    int start_line, offset, rows, contrast, clock, precharge, com_layout, vcomh, drive_clocks;
    int pump, pump_level;
    bool on, all_on, inverted, segments_reversed, scan_reversed, locked;
} Registers;

typedef struct {
    guint8 bytes[8];
    int size;
    const char *name; /* NULL for an opcode that this controller does not have. */
    Operation operation;
    int value;
} Command;

typedef struct {
    const ControllerModel *model;
    Registers reg;
    /* In the order that the segment drivers read it: see model_cell(). */
    guint8 ram[RAM_PAGES_MAX][RAM_COLUMNS_MAX];
    bool written[RAM_PAGES_MAX][RAM_COLUMNS_MAX];
    Command pending;
    int arguments_due;
    guint8 read_latch;
} Controller;

/* Power-on: registers at their reset values, RAM zero and marked unwritten. */
void controller_init(Controller *controller, const ControllerModel *model);
/* Models a RES# pulse, which resets the registers but not the RAM. */
void controller_reset(Controller *controller);

/* Takes a command byte. Returns the command that it completes, or NULL. */
const Command *controller_command(Controller *controller, guint8 byte);
void controller_data(Controller *controller, guint8 byte);
/* Models a RAM read. Returns the byte that the previous read fetched, so the first is a dummy. */
guint8 controller_read(Controller *controller);

/* Moves the picture in RAM to where the other segment order would have put it. */
void controller_mirror_ram(Controller *controller);

/* The voltage that the charge pump is set to make, or 0 if it is off. */
double controller_pump_volts(const Controller *controller);
/* VCOMH as a fraction of VCC. */
double controller_vcomh_ratio(const Controller *controller);
/* The fraction of each row period during which the segments are driven. */
double controller_drive_share(const Controller *controller);
/* The nominal frame rate. Each oscillator step is assumed to change the frequency by 5%. */
double controller_frame_hz(const Controller *controller);
